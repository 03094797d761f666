import type { IOEither } from 'fp-ts/lib/IOEither.js'
import type { IcuError } from '../../data/error.js'
import type { NumberLocale } from '../../data/number-format/types.js'
import type { Plural } from '../../data/plural/types.js'
import type { Spellout } from '../../data/spellout/types.js'
import { numberLocale, plural } from '../load/numbers.js'
import { numberingSystemRules, spellout } from '../load/spellout.js'
import { run } from './run.js'

/** Loads a locale's digits, symbols and standard patterns, heeding `-u-nu-`, `-u-cu-` and `-u-rg-`. */
export const loadNumberLocale = (tag: string): IOEither<IcuError, NumberLocale> =>
  run(() => numberLocale(tag))

/** Loads a language's cardinal and ordinal plural rules. */
export const loadPlural = (tag: string): IOEither<IcuError, Plural> => run(() => plural(tag))

/** Loads a locale's rule sets for numbers in words, ordinals, durations and numbering systems. */
export const loadSpellout = (tag: string): IOEither<IcuError, Spellout> => run(() => spellout(tag))

/** Loads an algorithmic numbering system, such as `roman` or `jpanfin`, as the default set of its rules. */
export const loadNumberingSystem = (id: string): IOEither<IcuError, Spellout> =>
  run(() => numberingSystemRules(id))
