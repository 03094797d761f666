import type { IcuError } from '../../data/error.js'
import type { Rule } from '../../data/transliterator/types.js'
import { excerpt, limitExceeded } from '../icu-error/make.js'
import { BASE_RATE } from './engine/fuel.js'
import { MAX_GROWTH } from './engine/tape.js'
import { printRule } from './syntax/print.js'

export const runawayError = (culprit: Rule | 'growth'): IcuError => {
  if (culprit === 'growth')
    return limitExceeded('the number of times that the rules multiply the text', MAX_GROWTH)
  const place = culprit.line === undefined ? '' : ` on line ${culprit.line}`
  const message = `the rule "${excerpt(printRule(culprit))}"${place} loops or makes the text grow without end, and was stopped`
  return { _tag: 'LimitExceeded', message, limit: BASE_RATE }
}
