// Where genrb and derb read and write.
import { existsSync } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { delimiter, isAbsolute, join, resolve } from 'node:path'
import { reasonOf } from '../load/load.js'
import { print, reportFailure } from './command.js'
import { fileError } from './file-error.js'
import { readBytes } from './input.js'
import { writeOutput } from './output.js'

export interface FolderOptions {
  readonly sourcedir?: string
  readonly destdir?: string
  readonly icudatadir?: string
  readonly verbose?: true
}

export interface Output {
  readonly name: string
  readonly content: string | Uint8Array
}

/** An output, and the path that it was made from. */
interface Result extends Output {
  readonly source: string
}

/** The first folder that `ICU_DATA` lists. */
export const icuData = (): string | undefined =>
  process.env['ICU_DATA']?.split(delimiter).find((folder) => folder !== '')

const sourcePath = (file: string, { sourcedir }: FolderOptions): string => {
  const folder = sourcedir ?? (existsSync(file) ? undefined : icuData())
  return folder === undefined || file === '-' || isAbsolute(file) ? file : join(folder, file)
}

const readAll = async (file: string): Promise<Uint8Array> => {
  const chunks: Uint8Array[] = []
  for await (const chunk of readBytes(file)) chunks.push(chunk)
  return Buffer.concat(chunks)
}

/** Reports every file that fails, and then gives no result, so that old and new output are never mixed. */
export const convertAll = async (
  files: readonly string[],
  options: FolderOptions,
  convert: (path: string, bytes: Uint8Array) => readonly Output[],
): Promise<readonly Result[]> => {
  const results: Result[] = []
  let hasFailed = false
  for (const source of new Set(files.map((file) => sourcePath(file, options)))) {
    try {
      results.push(...convert(source, await readAll(source)).map((output) => ({ ...output, source })))
    } catch (thrown) {
      reportFailure(reasonOf(thrown))
      hasFailed = true
    }
  }
  return hasFailed ? [] : results
}

const checkTargets = (results: readonly Result[], folder: string): void => {
  const sources = new Set(results.map(({ source }) => resolve(source)))
  const writers = new Map<string, string>()
  for (const { name, source } of results) {
    const [target, earlier] = [join(folder, name), writers.get(name)]
    if (earlier !== undefined) throw new Error(`${earlier} and ${source} would both be written to ${target}`)
    if (sources.has(resolve(target)))
      throw new Error(`${target} is an input, and would be overwritten; name another folder with -d`)
    writers.set(name, source)
  }
}

export const writeAll = async (results: readonly Result[], options: FolderOptions): Promise<void> => {
  if (results.length === 0) return
  const folder = options.destdir ?? icuData() ?? '.'
  checkTargets(results, folder)
  await mkdir(folder, { recursive: true }).catch((thrown: unknown) => {
    throw fileError('write', folder, thrown)
  })
  for (const { name, content, source } of results) {
    await writeOutput(join(folder, name), content)
    if (options.verbose) await print(`${source} → ${join(folder, name)}\n`)
  }
}
