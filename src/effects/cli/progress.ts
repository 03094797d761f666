// A line on the terminal that says how far a long job has come.
import { statSync } from 'node:fs'

const QUIET_MILLISECONDS = 500
const REDRAW_MILLISECONDS = 100
const MEGABYTE = 1e6
const CLEAR_LINE = '\r\u001b[K'

const sizeOf = (file: string): number =>
  file === '-' ? 0 : (statSync(file, { throwIfNoEntry: false })?.size ?? 0)

/** Passes on a file's text. It shows nothing if the job is short, or the output is on the terminal too. */
export async function* withProgress(
  file: string,
  chunks: AsyncIterable<string>,
  toTerminal: boolean,
): AsyncIterable<string> {
  if (!process.stderr.isTTY || toTerminal) {
    yield* chunks
    return
  }
  const size = sizeOf(file)
  let [bytes, nextDraw, drawn] = [0, performance.now() + QUIET_MILLISECONDS, false]
  try {
    for await (const chunk of chunks) {
      yield chunk
      bytes += Buffer.byteLength(chunk)
      if (performance.now() < nextDraw) continue
      const share = size > 0 ? ` (${Math.min(100, Math.floor((100 * bytes) / size))}%)` : ''
      process.stderr.write(`${CLEAR_LINE}${(bytes / MEGABYTE).toFixed(1)} MB${share}`)
      ;[nextDraw, drawn] = [performance.now() + REDRAW_MILLISECONDS, true]
    }
  } finally {
    if (drawn) process.stderr.write(CLEAR_LINE)
  }
}
