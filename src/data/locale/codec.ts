import * as t from 'io-ts'
import type { Locale } from './locale.js'

const Subtags = t.readonlyArray(t.string)
const Fields = t.record(t.string, t.string)

/** The shape of a locale. Whether its subtags are well formed is for the parser to say. */
export const LocaleShape: t.Type<Locale> = t.intersection([
  t.type({
    _tag: t.literal('Locale'),
    version: t.literal(1),
    language: t.string,
    variants: Subtags,
    keywords: Fields,
    attributes: Subtags,
    extensions: Fields,
  }),
  t.partial({
    script: t.string,
    region: t.string,
    transform: t.intersection([t.type({ fields: Fields }), t.partial({ source: t.string })]),
  }),
])
