import { readFileSync } from 'node:fs'

export interface Entry {
  /** What follows `icu-ts/`. */
  readonly name: string
  readonly types: string
}

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, string | { types: string }>
}

/** Everything that users can import. */
export const entries: readonly Entry[] = Object.entries(exports).flatMap(([path, target]) =>
  typeof target === 'string' ? [] : [{ name: path.slice('./'.length), types: target.types }],
)

/** The entries that are code, not ready values. */
export const modules: readonly Entry[] = entries.filter(({ name }) => !name.endsWith('*'))
