import * as t from 'io-ts'
import { stepCodec } from '../../data/transliterator/codec.js'
import type { ByScript, Step, Transliterator } from '../../data/transliterator/types.js'
import { unpackNames } from '../char-name/packed.js'
import { isSoundDictionary } from '../segment/dictionary/check.js'
import { MAX_CODE_POINT } from '../support/utf16.js'
import { unpackRuns } from '../table/runs.js'
import { boundsOf } from './character-set.js'
import { FIRST_BRANCH } from './engine/splitters.js'

const isAscending = (bounds: ArrayLike<number>): boolean =>
  Array.from(bounds).every((bound, index) => bound > (bounds[index - 1] ?? -1) && bound <= MAX_CODE_POINT + 1)

const isSet = (members: string): boolean => {
  const bounds = boundsOf({ _tag: 'Set', members })
  return bounds.length % 2 === 0 && isAscending(bounds)
}

const isScriptTable = ({ scripts, branches }: ByScript): boolean => {
  const { ends, values } = unpackRuns(scripts)
  return isAscending(ends) && Array.from(values).every((value) => value < FIRST_BRANCH + branches.length)
}

const isNameTable = (names: string): boolean =>
  [...unpackNames(names).keys()].every((codePoint) => codePoint <= MAX_CODE_POINT)

export const StepCodec: t.Type<Step> = /* @__PURE__ */ stepCodec({
  isSet,
  isScriptTable,
  isNameTable,
  isDictionary: isSoundDictionary,
})

const makeCodec = (): t.Type<Transliterator> =>
  t.type(
    {
      _tag: t.literal('Transliterator'),
      version: t.literal(1),
      forward: StepCodec,
      backward: t.union([t.null, StepCodec]),
    },
    'Transliterator',
  )

/** Checks a transliterator that was stored as JSON. */
export const Codec: t.Type<Transliterator> = /* @__PURE__ */ makeCodec()
