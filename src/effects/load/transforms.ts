import type {
  Catalog,
  Romanizer,
  TransformNames,
  TransformRegistry,
  Transliterator,
} from '../../data/transliterator/types.js'
import { asciiIdOf, latinRulesOf } from '../../pure/romanize/schemes.js'
import { item } from '../../pure/support/read.js'
import { builtIn } from '../../pure/transform-registry/built-in.js'
import { fileOf } from '../../pure/transform-registry/id.js'
import {
  assemble,
  type Definitions,
  linker,
  type Plan,
  referencesOf,
  referencesOfPlan,
} from '../../pure/transform-registry/link.js'
import { allIds } from '../../pure/transform-registry/lookup.js'
import { type DirectionOptions, planId, planRules } from '../../pure/transform-registry/plan.js'
import type { Unlinked } from '../../pure/transliterator/steps.js'
import { asset, assets, fromEither, type Load } from './load.js'
import { resolveLocale } from './locale.js'

const catalog = (): Load<Catalog> => asset('transforms/catalog')

export function* transformIds(): Load<readonly string[]> {
  return allIds(yield* catalog())
}

/** The definitions of some IDs, and of all that those refer to. */
function* definitionsOf(ids: readonly string[]): Load<Definitions> {
  const definitions: Record<string, Unlinked> = { ...builtIn.definitions }
  const lacking = (wanted: readonly string[]): string[] =>
    [...new Set(wanted)].filter((id) => !Object.hasOwn(definitions, id))
  for (let missing = lacking(ids); missing.length > 0;) {
    const steps = yield* assets<Unlinked>(missing.map((id) => `transforms/${fileOf(id)}`))
    for (const [index, id] of missing.entries()) definitions[id] = item(steps, index)
    missing = lacking(steps.flatMap(referencesOf))
  }
  return definitions
}

function* carriedOut(plan: Plan): Load<Transliterator> {
  return assemble(plan, yield* definitionsOf(referencesOfPlan(plan)))
}

export function* transliterator(id: string, options: DirectionOptions = {}): Load<Transliterator> {
  return yield* carriedOut(yield* fromEither(planId(id, yield* catalog(), options)))
}

export function* transliteratorFromRules(
  rules: string,
  options: DirectionOptions = {},
): Load<Transliterator> {
  return yield* carriedOut(yield* fromEither(planRules(rules, yield* catalog(), options)))
}

export function* transformRegistry(): Load<TransformRegistry> {
  const listings = yield* catalog()
  const unlinked = yield* definitionsOf(Object.values(listings).map(({ id, aliasOf }) => aliasOf ?? id))
  const link = linker(unlinked)
  const definitions = Object.fromEntries(Object.entries(unlinked).map(([id, step]) => [id, link(step)]))
  return { _tag: 'TransformRegistry', version: 1, catalog: listings, definitions }
}

/** The locales that have names, and the code for each English name that IDs use. */
export interface NamesIndex {
  readonly locales: readonly string[]
  readonly codes: Readonly<Record<string, string>>
}

export function* transformNames(tag: string): Load<TransformNames> {
  const { locales, codes } = yield* asset<NamesIndex>('transforms/names/index')
  const { locale, chain } = yield* resolveLocale(tag, locales)
  const layers = yield* assets<TransformNames['names']>(chain.map((name) => `transforms/names/${name}`))
  const byCode = new Map(layers.toReversed().flatMap((layer) => Object.entries(layer)))
  const byEnglishName = Object.entries(codes).flatMap(([name, code]) =>
    [byCode.get(code) ?? []].flat().map((text) => [name, text] as const),
  )
  return {
    _tag: 'TransformNames',
    version: 1,
    locale,
    names: Object.fromEntries([...byEnglishName, ...byCode]),
  }
}

export function* romanizer(tag: string): Load<Romanizer> {
  const { language } = (yield* resolveLocale(tag, ['und'], { allowRoot: true })).requested
  const [toLatin, toAscii] = [
    yield* transliteratorFromRules(latinRulesOf(language)),
    yield* transliterator(asciiIdOf(language)),
  ]
  return { _tag: 'Romanizer', version: 1, locale: language, toLatin, toAscii }
}
