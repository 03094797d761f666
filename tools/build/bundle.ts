// Node takes about a millisecond to import each module, and an entry point has up to 300. So Node gets each entry
// point as one file. Bundlers get the separate modules, and both use the same generated tables.
import { build, type BuildOptions } from 'esbuild'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { modules } from '../package/entries.js'
import { BUNDLES, requiredDependencies, sharedTables } from './bundle-plugins.js'

const LOADERS = 'dist/effects/node'

const REQUIRE = `import { createRequire as $createRequire } from 'node:module'
const require = $createRequire(import.meta.url)`

const COMMON: BuildOptions = {
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  banner: { js: REQUIRE },
  plugins: [sharedTables, requiredDependencies],
}

/** esbuild turns each top-level `const` into a `var`, which V8 cannot fold; that costs a seventh of the speed. */
const write = async (options: BuildOptions): Promise<void> => {
  const { outputFiles } = await build({ ...COMMON, ...options, write: false })
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text.replace(/^var (?=[\w$]+ = )/gm, 'const '), {
      mode: text.startsWith('#!') ? 0o755 : 0o644,
    })
  }
}

const matchesIn = (file: string, pattern: RegExp): string[] =>
  Array.from(readFileSync(join(LOADERS, file), 'utf8').matchAll(pattern), ([, found]) => found)

/** `icu-ts/node` spans all services, so it reads the loaders of each only when one of them is called. */
const writeLoaders = async (): Promise<void> => {
  const files = matchesIn('index.js', /from "\.\/(.*)"/g)
  await write({ entryPoints: files.map((file) => join(LOADERS, file)), outdir: join(BUNDLES, 'loaders') })
  const forwarders = files.flatMap((file) =>
    matchesIn(file, /^export const (load[A-Z]\w*)/gm).map(
      (name) => `export const ${name} = (...parts) => require('../loaders/${file}').${name}(...parts)`,
    ),
  )
  writeFileSync(join(BUNDLES, 'modules/node.js'), [REQUIRE, ...forwarders, ''].join('\n'))
}

export const bundle = async (): Promise<void> => {
  rmSync(BUNDLES, { recursive: true, force: true })
  const entryPoints = modules
    .filter(({ name }) => name !== 'node')
    .map(({ name, types }) => ({ in: types.replace('.d.ts', '.js'), out: name }))
  await write({ entryPoints, outdir: join(BUNDLES, 'modules') })
  await writeLoaders()
  await write({ entryPoints: ['dist/effects/cli/main.js'], outdir: join(BUNDLES, 'cli'), splitting: true })
}
