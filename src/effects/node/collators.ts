import type { IOEither } from 'fp-ts/lib/IOEither.js'
import type { Collator } from '../../data/collator/types.js'
import type { IcuError } from '../../data/error.js'
import { collator, collatorFromRules, collatorIds } from '../load/collators.js'
import { run } from './run.js'

/** Loads a locale's order, with the variant and settings that its `-u-` keys name: `de-u-co-phonebk-kn`. */
export const loadCollator = (tag: string): IOEither<IcuError, Collator> => run(() => collator(tag))

/** Makes a collator from rules, loading those that they `[import]`. */
export const loadCollatorFromRules = (rules: string): IOEither<IcuError, Collator> =>
  run(() => collatorFromRules(rules))

/** Loads the tags of CLDR's collations, each of which is also a ready value. */
export const loadCollatorIds = (): IOEither<IcuError, readonly string[]> => run(collatorIds)
