import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Collator } from '../../data/collator/types.js'
import type { IcuError } from '../../data/error.js'
import { collator, collatorFromRules, collatorIds } from '../load/collators.js'
import { run, type WebOptions } from './run.js'

/** Loads a locale's order, with the variant and settings that its `-u-` keys name: `de-u-co-phonebk-kn`. */
export const loadCollator = (tag: string, options?: WebOptions): TaskEither<IcuError, Collator> =>
  run(() => collator(tag), options)

/** Makes a collator from rules, loading those that they `[import]`. */
export const loadCollatorFromRules = (rules: string, options?: WebOptions): TaskEither<IcuError, Collator> =>
  run(() => collatorFromRules(rules), options)

/** Loads the tags of CLDR's collations, each of which is also a ready value. */
export const loadCollatorIds = (options?: WebOptions): TaskEither<IcuError, readonly string[]> =>
  run(collatorIds, options)
