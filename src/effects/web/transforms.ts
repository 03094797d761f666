import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { IcuError } from '../../data/error.js'
import type {
  Romanizer,
  TransformNames,
  TransformRegistry,
  Transliterator,
} from '../../data/transliterator/types.js'
import type { DirectionOptions } from '../../pure/transform-registry/plan.js'
import * as load from '../load/transforms.js'
import { run, type WebOptions } from './run.js'

/** Loads a transform by its ID, which may be a compound such as `Any-Latin; Latin-ASCII`. */
export const loadTransliterator = (
  id: string,
  options?: DirectionOptions & WebOptions,
): TaskEither<IcuError, Transliterator> => run(() => load.transliterator(id, options), options)

/** Compiles rules, and loads the shipped transforms that they name. */
export const loadTransliteratorFromRules = (
  rules: string,
  options?: DirectionOptions & WebOptions,
): TaskEither<IcuError, Transliterator> => run(() => load.transliteratorFromRules(rules, options), options)

/** Loads the IDs of the shipped transforms, sorted. */
export const loadTransformIds = (options?: WebOptions): TaskEither<IcuError, readonly string[]> =>
  run(load.transformIds, options)

/** Loads every shipped transform, so that IDs can be listed and resolved purely. */
export const loadTransformRegistry = (options?: WebOptions): TaskEither<IcuError, TransformRegistry> =>
  run(() => load.transformRegistry(), options)

/** Loads what `TransformRegistry.displayName` needs for a locale. */
export const loadTransformNames = (tag: string, options?: WebOptions): TaskEither<IcuError, TransformNames> =>
  run(() => load.transformNames(tag), options)

/** Loads the romanization for text in a language; `und` goes by script alone. */
export const loadRomanizer = (tag: string, options?: WebOptions): TaskEither<IcuError, Romanizer> =>
  run(() => load.romanizer(tag), options)
