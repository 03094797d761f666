import type { Catalogue, Collator, Section } from '../../data/collator/types.js'
import { assemble } from '../../pure/collator/assemble.js'
import { type Collation, findCollation, findImport, idsOf } from '../../pure/collator/catalogue.js'
import { link } from '../../pure/collator/link.js'
import { applyOptions, fromKeywords } from '../../pure/collator/options.js'
import { parseRules } from '../../pure/collator/parse.js'
import { invalidSyntax } from '../../pure/icu-error/make.js'
import { memoize } from '../../pure/support/memo.js'
import { asset, assets, failure, fromEither, type Load } from './load.js'
import { resolveLocale } from './locale.js'

const catalogue = (): Load<Catalogue> => asset<Catalogue>('collators/index')

const sectionsOf = ({ sections }: Collation): Load<readonly Section[]> =>
  assets<Section>(sections.map((name) => `collators/rules/${name}`))

/** Loading the same rules again gives the same array of them, so they are compiled once. */
const slotOf = /* @__PURE__ */ memoize<readonly string[], { collator?: Collator }>(() => ({}))

export function* collator(tag: string): Load<Collator> {
  const known = yield* catalogue()
  const { requested, chain } = yield* resolveLocale(tag, Object.keys(known.locales), {
    component: 'collations',
    allowRoot: true,
  })
  const options = yield* fromEither(fromKeywords(requested.keywords))
  const collation = yield* fromEither(findCollation(known, chain, requested.keywords['co']))
  const sections = yield* sectionsOf(collation)
  const plain = (slotOf(collation.sections).collator ??= assemble(collation.locale, collation.type, sections))
  return yield* fromEither(applyOptions(options, plain))
}

export function* collatorFromRules(rules: string): Load<Collator> {
  const statements = yield* fromEither(parseRules(rules))
  const imports = new Map<string, readonly Section[]>()
  for (const statement of statements) {
    if (statement._tag !== 'Import') continue
    const found = findImport(yield* catalogue(), statement.tag)
    if (found._tag === 'Left')
      return yield* failure(invalidSyntax(rules, statement.offset, found.left.message))
    imports.set(statement.tag, yield* sectionsOf(found.right))
  }
  return yield* fromEither(link(rules, statements, imports))
}

export function* collatorIds(): Load<readonly string[]> {
  return idsOf(yield* catalogue())
}
