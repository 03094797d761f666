import { spawnSync } from 'node:child_process'

const LEAST_ROUNDS = 5
const LEAST_MILLISECONDS = 700

/** The best round is the one that the engine's warm-up and the machine's other work disturbed least. */
const overRounds = (round: () => number, milliseconds = LEAST_MILLISECONDS): number => {
  const end = performance.now() + milliseconds
  let best = Infinity
  for (let count = 0; count < LEAST_ROUNDS || performance.now() < end; count++) best = Math.min(best, round())
  return best
}

/** Results go here, so that the engine cannot skip the work. */
export const sink: { last?: unknown; units: number } = { units: 0 }

/** Microseconds a call: that of the best pass over `inputs`. */
export const microseconds = <A>(
  work: (input: A) => unknown,
  inputs: readonly A[],
  milliseconds?: number,
): number =>
  overRounds(() => {
    const start = performance.now()
    for (const input of inputs) {
      const result = work(input)
      // Reading a string makes the engine join its pieces.
      if (typeof result === 'string') sink.units += result.charCodeAt(0) | 0
      else sink.last = result
    }
    return ((performance.now() - start) * 1000) / inputs.length
  }, milliseconds)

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
