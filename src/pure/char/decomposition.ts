import * as O from '#fp/Option'
import type { Option } from 'fp-ts/lib/Option.js'
import { excludedDecompositions, primaryComposites } from '../normalize/canonical.js'
import { compatibilityDecompositions } from '../normalize/compatibility.js'
import * as Hangul from '../normalize/hangul.js'
import { isCodePoint } from './reader.js'

const syllableParts = (syllable: number): readonly number[] => {
  const trailing = Hangul.trailingIndex(syllable)
  return trailing > 0
    ? [syllable - trailing, Hangul.TRAILING_BASE + trailing]
    : [Hangul.LEADING_FIRST + Hangul.leadingIndex(syllable), Hangul.VOWEL_FIRST + Hangul.vowelIndex(syllable)]
}

/** One step of decomposition, of the kind that `decompositionType` gives. */
export const decomposition = (codePoint: number): Option<string> => {
  const parts =
    isCodePoint(codePoint) && Hangul.isSyllable(codePoint)
      ? syllableParts(codePoint)
      : (primaryComposites().get(codePoint) ??
        excludedDecompositions().get(codePoint) ??
        compatibilityDecompositions().get(codePoint))
  return parts === undefined ? O.none : O.some(String.fromCodePoint(...parts))
}
