/** How many of some ascending numbers are less than `value`. */
export const countBelow = (ascending: ArrayLike<number>, value: number): number => {
  let low = 0
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >> 1
    if ((ascending[middle] ?? 0) < value) low = middle + 1
    else high = middle
  }
  return low
}
