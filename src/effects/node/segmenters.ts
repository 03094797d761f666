import type { IOEither } from 'fp-ts/lib/IOEither.js'
import type { IcuError } from '../../data/error.js'
import type { Kind, Segmenter } from '../../data/segment/types.js'
import type { SegmenterOptions } from '../../pure/segment/plan.js'
import { segmenter } from '../load/segmenters.js'
import { run } from './run.js'

/** Loads a locale's rules for one kind of boundary, with the dictionary of its script if there is one. */
export const loadSegmenter = (
  kind: Kind,
  tag: string,
  options?: SegmenterOptions,
): IOEither<IcuError, Segmenter> => run(() => segmenter(kind, tag, options))
