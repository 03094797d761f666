// Normalizing is scanning for stretches of text that may need work, and rewriting only those.
import { appendCodePoint, finishText, startText } from '../support/text-builder.js'
import { codePointAt, codePointBefore, unitCount } from '../support/utf16.js'
import { lookup } from '../table/trie.js'
import { compose, order, pushDecomposed } from './cells.js'
import {
  CELL_SHIFT,
  CLASS_MASK,
  COMBINES_BACK,
  composePair,
  DECOMPOSES,
  LEADS_WITH_MARK,
  NEVER_COMPOSED,
  type NormalizationData,
} from './data.js'
import { HANGUL_FIRST, HANGUL_LAST, isSyllable } from './hangul.js'

export interface Form {
  readonly data: NormalizationData
  readonly composes: boolean
  /** The traits of code points that never occur in this form. */
  readonly forbidden: number
  /** The traits of code points that have no boundary before them. */
  readonly attached: number
  /** For each code unit, 0 if it is a whole code point that is neither forbidden nor attached. */
  readonly suspects: Uint8Array
}

const UNIT_COUNT = 0x10000
const [FIRST_LEAD, FIRST_TRAIL] = [0xd800, 0xdc00]

/** A stretch ends after this many code points that need no work; ending it sooner costs more than it saves. */
const CALM_LENGTH = 24
/** A stretch also ends at the first boundary after this many cells, which bounds the memory in use. */
const LONGEST_STRETCH = 2048

export const makeForm = (data: NormalizationData, composes: boolean): Form => {
  const forbidden = composes ? NEVER_COMPOSED : DECOMPOSES
  const attached = CLASS_MASK | LEADS_WITH_MARK | (composes ? COMBINES_BACK : 0)
  const suspects = new Uint8Array(UNIT_COUNT).fill(1, FIRST_LEAD, FIRST_TRAIL)
  if (!composes) suspects.fill(1, HANGUL_FIRST, HANGUL_LAST + 1)
  for (const codePoint of data.notable)
    if (codePoint < UNIT_COUNT && lookup(data.traits, codePoint) & (forbidden | attached))
      suspects[codePoint] = 1
  return { data, composes, forbidden, attached, suspects }
}

/** Whether a character that can combine back certainly does not, after text that is in this form. */
const staysApart = ({ data }: Form, previous: number, codePoint: number, traits: number): boolean => {
  if (traits & DECOMPOSES) return false
  const isMark = (traits & CLASS_MASK) !== 0
  if (isMark && lookup(data.traits, previous) & (CLASS_MASK | DECOMPOSES) && !isSyllable(previous))
    return false
  return composePair(data, previous, codePoint) === 0
}

/** The offset of the first code point from the boundary `start` on that may need work, or the length. */
export const firstDoubt = (form: Form, text: string, start: number): number => {
  const { suspects, forbidden, attached, data } = form
  let markEnd = -1
  let markClass = 0
  for (let at = start; at < text.length; at++) {
    if (suspects[text.charCodeAt(at)] === 0) continue
    const codePoint = codePointAt(text, at)
    const traits = lookup(data.traits, codePoint)
    const combiningClass = traits & CLASS_MASK
    if (traits & forbidden) return at
    if (combiningClass !== 0 && markEnd === at && combiningClass < markClass) return at
    if (traits & attached & COMBINES_BACK && !staysApart(form, codePointBefore(text, at), codePoint, traits))
      return at
    markEnd = at + unitCount(codePoint)
    markClass = combiningClass
    at = markEnd - 1
  }
  return text.length
}

export const hasBoundaryBefore = ({ data, attached }: Form, codePoint: number): boolean =>
  (lookup(data.traits, codePoint) & attached) === 0

const boundaryAtOrBefore = (form: Form, text: string, offset: number): number => {
  let at = offset
  while (at > 0 && !hasBoundaryBefore(form, codePointAt(text, at))) at -= unitCount(codePointBefore(text, at))
  return at
}

/** Decomposes a stretch that goes beyond `doubt` and ends at a boundary, and returns its end. */
const readStretch = (form: Form, cells: number[], text: string, start: number, doubt: number): number => {
  const { suspects, data } = form
  let at = start
  for (let calm = 0; at < text.length;) {
    const unit = text.charCodeAt(at)
    calm = suspects[unit] === 0 ? calm + 1 : 0
    const codePoint = calm > 0 ? unit : codePointAt(text, at)
    const isLongEnough = calm > CALM_LENGTH || cells.length > LONGEST_STRETCH
    if (isLongEnough && at > doubt && hasBoundaryBefore(form, codePoint)) break
    pushDecomposed(data, cells, codePoint)
    at += unitCount(codePoint)
  }
  return at
}

/** Orders decomposed cells, composes them if the form does, and gives their text. */
export const cellsToText = ({ data, composes }: Form, cells: number[], contiguous = false): string => {
  order(cells)
  const length = composes ? compose(data, cells, contiguous) : cells.length
  const builder = startText()
  for (let at = 0; at < length; at++) appendCodePoint(builder, (cells[at] ?? 0) >> CELL_SHIFT)
  return finishText(builder)
}

/** Text that is in the form already is returned as it is. */
export const toForm = (form: Form, text: string): string => {
  let result = ''
  let copied = 0
  for (let doubt = firstDoubt(form, text, 0); doubt < text.length;) {
    const cells: number[] = []
    const start = boundaryAtOrBefore(form, text, doubt)
    const end = readStretch(form, cells, text, start, doubt)
    const stretch = cellsToText(form, cells)
    if (stretch.length !== end - start || stretch !== text.slice(start, end)) {
      result += text.slice(copied, start) + stretch
      copied = end
    }
    doubt = firstDoubt(form, text, end)
  }
  return copied === 0 ? text : result + text.slice(copied)
}
