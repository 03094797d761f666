// A date's own fields as text, for `Show` and the command line.
import * as E from '#fp/Either'
import type { Either } from 'fp-ts/lib/Either.js'
import type { CalendarDate, Fields } from '../../data/calendar/date.js'
import type { IcuError } from '../../data/error.js'
import { unreadableText } from '../icu-error/make.js'
import { asciiLower, asciiUpper } from '../support/ascii.js'
import { padded } from './days.js'

const FIELDS = /^(?:([a-z][a-z\d-]{0,30}) )?([+-]?\d{1,7})-m?(\d\d?)(l?)(?:-(\d\d?))?$/

export const monthText = ({ era, eraYear, year, monthCode }: CalendarDate): string =>
  `${era === undefined ? '' : `${era} `}${eraYear ?? year}-${monthCode}`

/** Such as `reiwa 1-M05-01` or `2025-M06L-01`. */
export const fieldsText = (date: CalendarDate): string => `${monthText(date)}-${padded(date.day, 2)}`

/** Reads what `monthText` and `fieldsText` write. The month is always a code, but its `M` may be left out. */
export const readFields = (text: string): Either<IcuError, Fields> => {
  const [, era, year, month, leap = '', day] = FIELDS.exec(asciiLower(text)) ?? []
  if (year === undefined)
    return E.left(unreadableText(text, 0, 'a date such as 5787-05-29, 2025-M06L-01 or "reiwa 9-02-06"'))
  return E.right({
    ...(era === undefined ? { year: Number(year) } : { era, eraYear: Number(year) }),
    monthCode: `M${padded(Number(month), 2)}${asciiUpper(leap)}`,
    day: day === undefined ? undefined : Number(day),
  })
}
