import type { IOEither } from 'fp-ts/lib/IOEither.js'
import type { IcuError } from '../../data/error.js'
import type {
  Romanizer,
  TransformNames,
  TransformRegistry,
  Transliterator,
} from '../../data/transliterator/types.js'
import type { DirectionOptions } from '../../pure/transform-registry/plan.js'
import * as load from '../load/transforms.js'
import { run } from './run.js'

/** Loads a transform by its ID, which may be a compound such as `Any-Latin; Latin-ASCII`. */
export const loadTransliterator = (
  id: string,
  options?: DirectionOptions,
): IOEither<IcuError, Transliterator> => run(() => load.transliterator(id, options))

/** Compiles rules, and loads the shipped transforms that they name. */
export const loadTransliteratorFromRules = (
  rules: string,
  options?: DirectionOptions,
): IOEither<IcuError, Transliterator> => run(() => load.transliteratorFromRules(rules, options))

/** Loads the IDs of the shipped transforms, sorted. */
export const loadTransformIds = (): IOEither<IcuError, readonly string[]> => run(load.transformIds)

/** Loads every shipped transform, so that IDs can be listed and resolved purely. */
export const loadTransformRegistry = (): IOEither<IcuError, TransformRegistry> =>
  run(() => load.transformRegistry())

/** Loads what `TransformRegistry.displayName` needs for a locale. */
export const loadTransformNames = (tag: string): IOEither<IcuError, TransformNames> =>
  run(() => load.transformNames(tag))

/** Loads the romanization for text in a language; `und` goes by script alone. */
export const loadRomanizer = (tag: string): IOEither<IcuError, Romanizer> => run(() => load.romanizer(tag))
