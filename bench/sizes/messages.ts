import type { App } from '../check-sizes.js'

export default [
  {
    title: 'English messages with plurals',
    budget: 60,
    source: `
      import * as Message from 'icu-ts/Message'
      import numbers from 'icu-ts/numbers/en'
      import plural from 'icu-ts/plurals/en'
      export const make = (pattern) => Message.fromPattern(pattern, { numbers, plural })
      export const format = Message.format`,
  },
] satisfies App[]
