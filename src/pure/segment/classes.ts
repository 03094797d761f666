// What the rules for each kind of boundary have in common: they see characters as bits.

/** Makes sets of a property's values, a bit each. There must be no more than 31 values. */
export const bitsOf =
  <Value>(all: readonly Value[]) =>
  (...values: readonly Value[]): number =>
    values.reduce((bits, value) => bits | (1 << all.indexOf(value)), 0)

/** The first two planes hold the letters and emoji of nearly all text. */
const REMEMBERED = 0x20000

/** Saves asking several properties each time. `classOf` never gives 0. */
export const remembering = (classOf: (codePoint: number) => number): ((codePoint: number) => number) => {
  let known: Int32Array | undefined
  return (codePoint) =>
    codePoint >= 0 && codePoint < REMEMBERED
      ? ((known ??= new Int32Array(REMEMBERED))[codePoint] ||= classOf(codePoint))
      : classOf(codePoint)
}
