import type { App } from '../check-sizes.js'

const comparing = (id: string): string => `import { compare } from 'icu-ts/Collator'
  import collator from 'icu-ts/collators/${id}'
  export default compare(collator)`

export default [
  { title: 'Sort in Swedish', budget: 100, source: comparing('sv') },
  { title: 'Sort in Chinese, by pinyin', budget: 150, source: comparing('zh') },
  {
    title: 'Search in the root order',
    budget: 105,
    source: `export { root } from 'icu-ts/Collator'
      export { findAll } from 'icu-ts/Search'`,
  },
] satisfies App[]
