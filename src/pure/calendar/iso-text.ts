import { padded } from './days.js'
import { dateOn } from './system.js'
import { iso8601 } from './systems/gregorian.js'

const LAST_PLAIN_YEAR = 9999

/** `2019-05-01`, or with a sign and six digits for a year outside 0–9999. */
export const isoDateText = (epochDay: number): string => {
  const { year, month, day } = dateOn(iso8601, epochDay)
  const isPlain = year >= 0 && year <= LAST_PLAIN_YEAR
  const yearText = isPlain ? padded(year, 4) : `${year < 0 ? '-' : '+'}${padded(Math.abs(year), 6)}`
  return `${yearText}-${padded(month, 2)}-${padded(day, 2)}`
}
