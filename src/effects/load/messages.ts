import type { Message } from '../../data/message/types.js'
import { make } from '../../pure/message/make.js'
import { parseMessage } from '../../pure/message/parse.js'
import { argumentsIn, isDate, isInWords, isPlural } from '../../pure/message/tree.js'
import { dateLocale } from './dates.js'
import { fromEither, type Load } from './load.js'
import { numberLocale, plural } from './numbers.js'
import { spellout } from './spellout.js'
import { timeZone } from './zones.js'

/** The options of `loadMessage`. */
export interface MessageOptions {
  /** The ID of the zone in which dates and times are shown; UTC by default. */
  readonly timeZone?: string | undefined
  /** The ISO 4217 code for the style `currency` and for `¤`; the locale's own unless given. */
  readonly currency?: string | undefined
}

/** Loads only the kinds of data that the pattern uses. */
export function* message(pattern: string, tag: string, options: MessageOptions = {}): Load<Message> {
  const body = yield* fromEither(parseMessage(pattern))
  const used = argumentsIn(body)
  return yield* fromEither(
    make(pattern, body, {
      numbers: yield* numberLocale(tag),
      plural: used.some(isPlural) ? yield* plural(tag) : undefined,
      spellout: used.some(isInWords) ? yield* spellout(tag) : undefined,
      dates: used.some(isDate) ? yield* dateLocale(tag) : undefined,
      timeZone: options.timeZone === undefined ? undefined : yield* timeZone(options.timeZone),
      currency: options.currency,
    }),
  )
}
