// Names that are made by rule (The Unicode Standard, section 4.8): Hangul syllables, names that end in
// the code point, and the labels of code points that have no name.
import { Noncharacter_Code_Point } from '../../data/generated/unicode/binary.js'
import {
  LEADING_JAMO,
  NUMBERED_NAMES,
  TRAILING_JAMO,
  VOWEL_JAMO,
} from '../../data/generated/unicode/names.js'
import { generalCategory } from '../char/general-category.js'
import { predicate } from '../char/reader.js'
import * as Hangul from '../normalize/hangul.js'
import { toHex } from '../support/ascii.js'
import { item } from '../support/read.js'
import { isLead } from '../support/utf16.js'

const isNoncharacter = /* @__PURE__ */ predicate(Noncharacter_Code_Point)

export const syllableName = (syllable: number): string =>
  'HANGUL SYLLABLE ' +
  item(LEADING_JAMO, Hangul.leadingIndex(syllable)) +
  item(VOWEL_JAMO, Hangul.vowelIndex(syllable)) +
  item(TRAILING_JAMO, Hangul.trailingIndex(syllable))

export const algorithmicName = (codePoint: number): string | undefined => {
  if (Hangul.isSyllable(codePoint)) return syllableName(codePoint)
  const range = NUMBERED_NAMES.find(([first, last]) => codePoint >= first && codePoint <= last)
  return range === undefined ? undefined : range[2] + toHex(codePoint, 4)
}

const kindOf = (codePoint: number): string => {
  switch (generalCategory(codePoint)) {
    case 'Control':
      return 'control'
    case 'Private_Use':
      return 'private use area'
    case 'Surrogate':
      return isLead(codePoint) ? 'lead surrogate' : 'trail surrogate'
    default:
      return isNoncharacter(codePoint) ? 'noncharacter' : 'unassigned'
  }
}

/** The label of a code point that has no name, as ICU spells it. */
export const label = (codePoint: number): string => `<${kindOf(codePoint)}-${toHex(codePoint, 4)}>`
