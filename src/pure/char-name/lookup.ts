import type { UnknownName } from '../../data/error.js'
import { NAME_ALIASES, NAMES } from '../../data/generated/unicode/names.js'
import { isCodePoint } from '../char/reader.js'
import { unknownName } from '../icu-error/unknown-name.js'
import { HANGUL_FIRST, HANGUL_LAST } from '../normalize/hangul.js'
import { asciiUpper } from '../support/ascii.js'
import { lazy } from '../support/memo.js'
import { algorithmicName, label, syllableName } from './algorithmic.js'
import { unpackNames } from './packed.js'

export const listedNames = /* @__PURE__ */ lazy(() => unpackNames(NAMES))

export const nameOf = (codePoint: number): string | undefined =>
  isCodePoint(codePoint) ? (algorithmicName(codePoint) ?? listedNames().get(codePoint)) : undefined

export const extendedNameOf = (codePoint: number): string | undefined =>
  isCodePoint(codePoint) ? (nameOf(codePoint) ?? label(codePoint)) : undefined

const IGNORED = /[\t-\r _]+|(?<=[A-Z\d])-(?=[A-Z\d])/g
/** The one name whose hyphen tells it from another, HANGUL JUNGSEONG OE. */
const O_E = 'HANGULJUNGSEONGO-E'

/** What is compared when names match loosely (UAX #44, rule LM2). */
export const nameKey = (name: string): string => {
  const upper = asciiUpper(name)
  const key = upper.replace(IGNORED, '')
  return key === 'HANGULJUNGSEONGOE' && upper.includes('O-E') ? O_E : key
}

const byKey = /* @__PURE__ */ lazy(() => {
  const codePoints = new Map<string, number>()
  listedNames().forEach((name, codePoint) => codePoints.set(nameKey(name), codePoint))
  for (const [codePoint, alias] of NAME_ALIASES) codePoints.set(nameKey(alias), codePoint)
  for (let syllable = HANGUL_FIRST; syllable <= HANGUL_LAST; syllable++)
    codePoints.set(nameKey(syllableName(syllable)), syllable)
  return codePoints
})

const DIGIT_COUNTS = [4, 5, 6]

/** Without its hyphen, a key does not show where its number starts, so each length is tried. */
const fromNumberedKey = (key: string): number | undefined =>
  DIGIT_COUNTS.map((count) => parseInt(key.replace(/>$/, '').slice(-count), 16)).find(
    (codePoint) => isCodePoint(codePoint) && nameKey(extendedNameOf(codePoint) ?? '') === key,
  )

/** The code point with a name, an alias or a label, loosely matched. */
export const findByName = (name: string): number | undefined => {
  const key = nameKey(name)
  return byKey().get(key) ?? fromNumberedKey(key)
}

export const unknownCharacter = (name: string): UnknownName =>
  unknownName('character name', name, listedNames().values())
