import type { Kind, Segmenter } from '../../data/segment/types.js'
import type { Spacing } from '../../data/transliterator/types.js'
import { spacingAssetOf } from '../../pure/segment/dictionary/shipped.js'
import { unknownChoice } from '../../pure/icu-error/unknown-name.js'
import { type Catalogue, KINDS, planSegmenter, type SegmenterOptions } from '../../pure/segment/plan.js'
import { asset, assets, failure, fromEither, type Load } from './load.js'
import { resolveLocale } from './locale.js'

export function* segmenter(kind: Kind, tag: string, options: SegmenterOptions = {}): Load<Segmenter> {
  const fault = unknownChoice('kind of boundary', kind, KINDS)
  if (fault !== undefined) return yield* failure(fault)
  const catalogue = yield* asset<Catalogue>('segmenters/index')
  const { requested, locale } = yield* resolveLocale(tag, catalogue[kind], {
    component: 'segmentations',
    allowRoot: true,
  })
  const plan = yield* fromEither(planSegmenter(kind, locale, requested, options))
  const steps = yield* assets<Spacing>(plan.scripts.map(spacingAssetOf))
  return {
    ...plan.segmenter,
    ...(steps.length > 0 ? { dictionaries: steps.map(({ dictionary }) => dictionary) } : {}),
    ...(plan.hasAbbreviations
      ? { abbreviations: yield* asset<readonly string[]>(`segmenters/abbreviations/${locale}`) }
      : {}),
  }
}
