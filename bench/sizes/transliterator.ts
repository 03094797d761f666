import type { App } from '../check-sizes.js'

export default [
  {
    title: 'Cyrillic-Latin',
    budget: 45,
    source: `
      import * as T from 'icu-ts/Transliterator'
      import cyrillicLatin from 'icu-ts/transforms/Cyrillic-Latin'
      export const convert = T.transliterate(cyrillicLatin)`,
  },
  {
    title: 'Any-Latin; Latin-ASCII',
    budget: 300,
    source: `
      import * as T from 'icu-ts/Transliterator'
      import anyLatin from 'icu-ts/transforms/Any-Latin'
      import latinAscii from 'icu-ts/transforms/Latin-ASCII'
      export const convert = T.transliterate(T.andThen(latinAscii)(anyLatin))`,
  },
] satisfies App[]
