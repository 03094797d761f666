// Times the system's ICU4C through the small drivers in icu4c/.
import { execFileSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'

/** Microseconds a call, for the driver's arguments and one input a line. */
export type Driver = (args: readonly string[], inputs: readonly (string | number)[]) => number | undefined

/** Compiles icu4c/NAME.cc. Where that cannot be done, it says so and the driver gives no figures. */
export const icu4c = (name: string): Driver => {
  const program = `.scratch/icu4c-${name}`
  try {
    const flags = execFileSync('pkg-config', ['--cflags', '--libs', 'icu-i18n', 'icu-uc'], {
      encoding: 'utf8',
    })
    const version = execFileSync('pkg-config', ['--modversion', 'icu-uc'], { encoding: 'utf8' })
    mkdirSync('.scratch', { recursive: true })
    execFileSync('g++', [
      '-std=c++17',
      '-O2',
      `bench/icu4c/${name}.cc`,
      '-o',
      program,
      ...flags.trim().split(/\s+/),
    ])
    console.log(`\nICU4C ${version.trim()}`)
  } catch {
    console.log('\nICU4C is skipped: it needs g++, pkg-config and libicu-dev.')
    return () => undefined
  }
  return (args, inputs) => Number(execFileSync(program, args, { input: inputs.join('\n'), encoding: 'utf8' }))
}
