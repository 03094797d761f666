import type { App } from '../check-sizes.js'

const using = (module: string, names: string, budget: number): App => ({
  title: `${module}: ${names}`,
  budget,
  source: `import { ${names} } from 'icu-ts/${module}'; console.log(${names})`,
})

export default [
  using('Char', 'generalCategory', 15),
  using('Char', 'script', 15),
  using('Char', 'property', 100),
  using('CharName', 'name, fromName', 160),
  using('Normalize', 'nfc, nfd', 15),
  using('Normalize', 'nfkcCasefold', 25),
  using('Case', 'lower, upper, fold', 15),
  using('UnicodeSet', 'fromRanges, union, span, toRegExp', 5),
  using('UnicodeSet', 'fromPattern', 220),
]
