import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { onTestFinished } from 'vitest'

/** The value of an `Either` that must be a `Right`. */
export const right = (result) => {
  if (result._tag !== 'Right') throw new Error(`expected a Right, got: ${result.left?.message ?? result}`)
  return result.right
}

/** The error of an `Either` that must be a `Left`. */
export const left = (result) => {
  if (result._tag !== 'Left') throw new Error('expected a Left')
  return result.left
}

export const CLI = resolve('dist/bundled/cli/main.js')

/** Runs the built command, and gives its `status`, `stdout` and `stderr`. */
export const cli = (args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', ...options })

/** An empty folder that lasts as long as the current test. */
export const scratchFolder = () => {
  const folder = mkdtempSync(join(tmpdir(), 'icu-ts-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}
