import { spawnSync } from 'node:child_process'

const WARM_UP_ROUNDS = 2
/** Long enough for the engine's optimizing compiler to finish. */
const WARM_UP_MILLISECONDS = 300
const ROUNDS = 7

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]

const overRounds = (round: () => number): number => {
  const warm = performance.now() + WARM_UP_MILLISECONDS
  for (let count = 0; count < WARM_UP_ROUNDS || performance.now() < warm; count++) round()
  return median(Array.from({ length: ROUNDS }, round))
}

/** Results go here, so that the engine cannot skip the work. */
export const sink: { last?: unknown; units: number } = { units: 0 }

/** Microseconds a call: the median of seven passes over `inputs`, after warming up. */
export const microseconds = <A>(work: (input: A) => unknown, inputs: readonly A[]): number =>
  overRounds(() => {
    const start = performance.now()
    for (const input of inputs) {
      const result = work(input)
      // Reading a string makes the engine join its pieces.
      if (typeof result === 'string') sink.units += result.charCodeAt(0) | 0
      else sink.last = result
    }
    return ((performance.now() - start) * 1000) / inputs.length
  })

/** Milliseconds for a new Node process to run an ES module given as text. */
export const processMilliseconds = (source: string): number =>
  overRounds(() => {
    const start = performance.now()
    const { status } = spawnSync(process.execPath, ['--input-type=module', '-e', source], {
      stdio: 'inherit',
    })
    if (status !== 0) throw new Error(`failed: ${source}`)
    return performance.now() - start
  })

type Cell = string | number | undefined

const show = (cell: Cell): string =>
  typeof cell === 'number'
    ? String(cell >= 100 ? Math.round(cell) : Number(cell.toPrecision(3)))
    : (cell ?? '–')

export const printTable = (
  title: string,
  head: readonly string[],
  rows: readonly (readonly Cell[])[],
): void => {
  const lines = [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(show).join(' | ')} |`)
  console.log(`\n### ${title}\n\n${lines.join('\n')}`)
}
