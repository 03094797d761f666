// How every command writes its result.
import { rmSync } from 'node:fs'
import { chmod, realpath, rename, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { print } from './command.js'
import { fileError } from './file-error.js'

type Piece = string | Uint8Array

export type Content = Piece | AsyncIterable<Piece>

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

const replaceFile = async (file: string, content: Content): Promise<void> => {
  const existing = await stat(file).catch(() => undefined)
  // A device or a pipe, such as /dev/null, cannot be replaced.
  if (existing !== undefined && !existing.isFile()) return writeFile(file, content)
  const target = existing === undefined ? file : await realpath(file)
  const draft = join(dirname(target), `.icu-ts-${process.pid}-${Date.now()}.tmp`)
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true })
    process.kill(process.pid, signal)
  }
  for (const signal of INTERRUPTS) process.once(signal, abandon)
  try {
    await writeFile(draft, content, { flag: 'wx', mode: existing?.mode })
    if (existing !== undefined) await chmod(draft, existing.mode)
    await rename(draft, target)
  } finally {
    for (const signal of INTERRUPTS) process.off(signal, abandon)
    rmSync(draft, { force: true })
  }
}

/**
 * Writes to standard output if `file` is absent or `-`. A file is replaced only when the new one is complete,
 * so it may also be the input. Strings are written as UTF-8.
 */
export const writeOutput = async (file: string | undefined, content: Content): Promise<void> => {
  if (file === undefined || file === '-') {
    if (typeof content === 'string' || content instanceof Uint8Array) return print(content)
    for await (const piece of content) await print(piece)
    return
  }
  await replaceFile(file, content).catch((thrown: unknown) => {
    throw thrown instanceof Error && 'syscall' in thrown ? fileError('write', file, thrown) : thrown
  })
}
