// Lists what is in one of ICU's string tries, which come in two layouts: of bytes, and of 16-bit units.

/**
 * How a layout writes an integer: the size of its first unit says how many more follow. A row gives the least
 * first unit of a form, and that count. What the first unit has above that least is the integer's top digit.
 */
type Forms = readonly (readonly [least: number, following: number])[]

interface Layout {
  readonly radix: number
  /** A node that starts below this is a branch. From here on it is a run of units, and from `values` on, a value. */
  readonly runs: number
  readonly values: number
  /** Takes the first unit of a value apart. */
  readonly valueLead: (unit: number) => readonly [lead: number, isLast: boolean]
  readonly valueForms: Forms
  readonly jumpForms: Forms
  /** Where a value that more keys pass through shares its first unit with the next node: the bits of that node. */
  readonly shared?: { readonly nodeMask: number; readonly forms: Forms }
}

// prettier-ignore
export const BYTE_TRIE: Layout = {
  radix: 0x100,
  runs: 0x10,
  values: 0x20,
  valueLead: (unit) => [unit >> 1, unit % 2 === 1],
  valueForms: [[0x10, 0], [0x51, 1], [0x6c, 2], [0x7e, 3], [0x7f, 4]],
  jumpForms: [[0, 0], [0xc0, 1], [0xf0, 2], [0xfe, 3], [0xff, 4]],
}

// prettier-ignore
export const UNIT_TRIE: Layout = {
  radix: 0x10000,
  runs: 0x30,
  values: 0x40,
  valueLead: (unit) => [unit & 0x7fff, unit > 0x7fff],
  valueForms: [[0, 0], [0x4000, 1], [0x7fff, 2]],
  jumpForms: [[0, 0], [0xfc00, 1], [0xffff, 2]],
  shared: { nodeMask: 0x3f, forms: [[1, 0], [0x101, 1], [0x1ff, 2]] },
}

/** A branch with more edges than this is stored as two halves. */
const LONGEST_LIST = 5

type Key = readonly number[]

export const entriesOf = (layout: Layout, units: ArrayLike<number>): [key: Key, value: number][] => {
  const { radix, runs, values, valueLead, valueForms, jumpForms, shared } = layout
  const entries: [Key, number][] = []

  const integerAt = (at: number, lead: number, forms: Forms): [value: number, end: number] => {
    const [least, following] = forms.findLast(([first]) => first <= lead) ?? forms[0]
    let value = lead - least
    for (let digit = 1; digit <= following; digit++) value = value * radix + units[at + digit]
    return [value, at + 1 + following]
  }

  const visitEdges = (at: number, count: number, key: Key): void => {
    if (count === 1) return visit(at + 1, [...key, units[at]])
    if (count > LONGEST_LIST) {
      const [jump, end] = integerAt(at + 1, units[at + 1], jumpForms)
      visitEdges(end + jump, count >> 1, key)
      return visitEdges(end, count - (count >> 1), key)
    }
    const [lead, isLast] = valueLead(units[at + 1])
    const [value, end] = integerAt(at + 1, lead, valueForms)
    if (isLast) entries.push([[...key, units[at]], value])
    else visit(end + value, [...key, units[at]])
    visitEdges(end, count - 1, key)
  }

  const visitNode = (node: number, at: number, key: Key): void => {
    if (node === 0) return visitEdges(at + 1, units[at] + 1, key)
    if (node < runs) return visitEdges(at, node + 1, key)
    const run = Array.from({ length: node - runs + 1 }, (_, index) => units[at + index])
    visit(at + run.length, [...key, ...run])
  }

  const visit = (at: number, key: Key): void => {
    if (units[at] < values) return visitNode(units[at], at + 1, key)
    const [lead, isLast] = valueLead(units[at])
    const sharing = isLast ? undefined : shared
    const [value, end] = sharing
      ? integerAt(at, Math.floor(lead / (sharing.nodeMask + 1)), sharing.forms)
      : integerAt(at, lead, valueForms)
    entries.push([key, value])
    if (sharing) visitNode(lead & sharing.nodeMask, end, key)
    else if (!isLast) visit(end, key)
  }

  visit(0, [])
  return entries
}
