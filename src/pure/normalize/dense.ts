// Where most words change, as in Korean or Vietnamese, writing code units is cheaper than joining strings.
// These loops deal with what is common, and stop before a segment that holds anything else.
import { isLead } from '../support/utf16.js'
import { lookup } from '../table/trie.js'
import { CELL_SHIFT, CLASS_MASK, composePair, LEADS_WITH_MARK, OFFSET_SHIFT } from './data.js'
import type { Form } from './form.js'
import * as Hangul from './hangul.js'

/** A stretch ends after this many code units that need no work. */
const CALM_LENGTH = 64
/** It also ends once it is this long, which is far below the number of arguments that any engine accepts. */
const LONGEST_STRETCH = 2048
const LAST_UNIT = 0xffff

/** The normal form of the text from one boundary to the boundary `end`. */
export interface Stretch {
  readonly text: string
  readonly end: number
}

/** `units` is room to work in. */
type Rewrite = (form: Form, units: number[], text: string, start: number) => Stretch

const stretchOf = (units: readonly number[], count: number, end: number): Stretch => ({
  text: String.fromCharCode.apply(null, units.slice(0, count)),
  end,
})

/** Gives the new count. */
const putJamo = (units: number[], count: number, syllable: number): number => {
  const trailing = Hangul.trailingIndex(syllable)
  units[count] = Hangul.LEADING_FIRST + Hangul.leadingIndex(syllable)
  units[count + 1] = Hangul.VOWEL_FIRST + Hangul.vowelIndex(syllable)
  units[count + 2] = Hangul.TRAILING_BASE + trailing
  return count + (trailing > 0 ? 3 : 2)
}

export const decomposeStretch: Rewrite = ({ suspects: { flags }, data }, units, text, start) => {
  const { decompositions } = data
  const { length } = text
  // The latest boundary, in the text and in the output.
  let end = start
  let kept = 0
  let count = 0
  for (let at = start, latest = start; at < length; at++) {
    const unit = text.charCodeAt(at)
    if (flags[unit] === 0) {
      if (at - latest > CALM_LENGTH || count > LONGEST_STRETCH) return stretchOf(units, count, at)
      end = at
      kept = count
      units[count++] = unit
      continue
    }
    const traits = lookup(data.traits, unit)
    if (traits & (CLASS_MASK | LEADS_WITH_MARK) || isLead(unit) || count > LONGEST_STRETCH)
      return stretchOf(units, kept, end)
    latest = end = at
    kept = count
    const offset = traits >> OFFSET_SHIFT
    if (offset === 0) count = putJamo(units, count, unit)
    for (let index = offset + 1, last = offset + (decompositions[offset] ?? 0); index <= last; index++) {
      const part = (decompositions[index] ?? 0) >> CELL_SHIFT
      if (part > LAST_UNIT) return stretchOf(units, kept, end)
      units[count++] = part
    }
  }
  return stretchOf(units, count, length)
}

export const composeStretch: Rewrite = ({ suspects: { flags }, data }, units, text, start) => {
  const { length } = text
  let end = start
  let count = 0
  for (let at = start, latest = start, previous = 0; at < length; at++) {
    const unit = text.charCodeAt(at)
    if (flags[unit] === 0) {
      if (at - latest > CALM_LENGTH || count > LONGEST_STRETCH) return stretchOf(units, count, at)
      end = at
      units[count++] = previous = unit
      continue
    }
    previous = composePair(data, previous, unit)
    if (previous === 0 || previous > LAST_UNIT) return stretchOf(units, Math.max(count - 1, 0), end)
    units[count - 1] = previous
    latest = at
  }
  return stretchOf(units, count, length)
}
