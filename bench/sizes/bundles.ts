import type { App } from '../check-sizes.js'

export default [
  {
    title: 'Read a .res file',
    budget: 5,
    source: "import { fromBytes } from 'icu-ts/Bundle'; console.log(fromBytes)",
  },
  {
    title: 'Look up resources along the locale chain',
    budget: 50,
    source:
      "import { catalog, fromJson, lookup } from 'icu-ts/Bundle'; console.log(catalog, fromJson, lookup)",
  },
  {
    title: 'Convert every charset',
    budget: 120,
    source:
      "import { decode, encode, fromName } from 'icu-ts/Charset'; console.log(decode, encode, fromName)",
  },
] satisfies App[]
