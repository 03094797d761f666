import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { IcuError } from '../../data/error.js'
import type { NumberLocale } from '../../data/number-format/types.js'
import type { Plural } from '../../data/plural/types.js'
import type { Spellout } from '../../data/spellout/types.js'
import { numberLocale, plural } from '../load/numbers.js'
import { numberingSystemRules, spellout } from '../load/spellout.js'
import { run, type WebOptions } from './run.js'

/** Loads a locale's digits, symbols and standard patterns, heeding `-u-nu-`, `-u-cu-` and `-u-rg-`. */
export const loadNumberLocale = (tag: string, options?: WebOptions): TaskEither<IcuError, NumberLocale> =>
  run(() => numberLocale(tag), options)

/** Loads a language's cardinal and ordinal plural rules. */
export const loadPlural = (tag: string, options?: WebOptions): TaskEither<IcuError, Plural> =>
  run(() => plural(tag), options)

/** Loads a locale's rule sets for numbers in words, ordinals, durations and numbering systems. */
export const loadSpellout = (tag: string, options?: WebOptions): TaskEither<IcuError, Spellout> =>
  run(() => spellout(tag), options)

/** Loads an algorithmic numbering system, such as `roman` or `jpanfin`, as the default set of its rules. */
export const loadNumberingSystem = (id: string, options?: WebOptions): TaskEither<IcuError, Spellout> =>
  run(() => numberingSystemRules(id), options)
