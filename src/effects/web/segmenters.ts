import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { IcuError } from '../../data/error.js'
import type { Kind, Segmenter } from '../../data/segment/types.js'
import type { SegmenterOptions } from '../../pure/segment/plan.js'
import { segmenter } from '../load/segmenters.js'
import { run, type WebOptions } from './run.js'

/** Loads a locale's rules for one kind of boundary, with the dictionary of its script if there is one. */
export const loadSegmenter = (
  kind: Kind,
  tag: string,
  options?: SegmenterOptions & WebOptions,
): TaskEither<IcuError, Segmenter> => run(() => segmenter(kind, tag, options), options)
