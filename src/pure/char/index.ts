/**
 * The properties of characters, by code point. A getter gives the long name of a value.
 *
 * Laws:
 *
 * - Every function is total. A number that is not a code point has the values of an unassigned one that no
 *   block reserves, and fails every test.
 * - `property(name)` agrees with the getter of that property, and with `ranges(name)`.
 * - `digit(radix)` undoes `forDigit(radix)`.
 *
 * @example
 * ```ts
 * import * as O from 'fp-ts/lib/Option.js'
 * import * as Char from 'icu-ts/Char'
 *
 * Char.generalCategory(0x3a9) // => 'Uppercase_Letter'
 * Char.script(0x3a9) // => 'Greek'
 * Char.numericValue(0xbe) // => O.some(0.75)
 * ```
 *
 * @module
 */

// Model

export type { BidiClass, BidiPairedBracketType, JoiningGroup, JoiningType } from './bidi.js'
export type {
  EastAsianWidth,
  GraphemeClusterBreak,
  IndicConjunctBreak,
  LineBreak,
  SentenceBreak,
  WordBreak,
} from './breaks.js'
export type { Aliases, PropertyValue, ValueRange } from './by-name.js'
export type { BinaryProperty } from './catalogue.js'
export type { GeneralCategory } from './general-category.js'
export type { Fraction, NumericType } from './numeric.js'
export type { Script } from './script.js'
export { unicode as unicodeVersion } from '../version/index.js'

// Properties

export { bidiClass, bidiPairedBracketType, joiningGroup, joiningType, mirror, pairedBracket } from './bidi.js'
export {
  eastAsianWidth,
  graphemeClusterBreak,
  indicConjunctBreak,
  lineBreak,
  sentenceBreak,
  wordBreak,
} from './breaks.js'
export { combiningClass } from './combining-class.js'
export { decomposition } from './decomposition.js'
export * from './descriptive.js'
export { generalCategory } from './general-category.js'
export { digit, forDigit, numericFraction, numericType, numericValue } from './numeric.js'
export { script, scriptCode, scriptExtensions } from './script.js'

// Tests

export * from './binary.js'
export {
  isBaseForm,
  isControl,
  isDefined,
  isDigit,
  isIdentifierIgnorable,
  isJavaIdentifierPart,
  isJavaIdentifierStart,
  isJavaWhiteSpace,
  isLegal,
  isLegalText,
  isLetter,
  isLetterOrDigit,
  isLower,
  isMark,
  isPrintable,
  isPunctuation,
  isSeparator,
  isTitle,
  isUpper,
} from './predicates.js'
export { isCodePoint } from './reader.js'

// Properties by name

export {
  hasProperty,
  property,
  propertyAliases,
  propertyNames,
  propertyValues,
  ranges,
  valueAliases,
} from './by-name.js'

// UTF-16

export * from './utf16.js'
