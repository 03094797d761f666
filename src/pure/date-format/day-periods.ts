// Day periods: UTS #35, part 4, "Day Period Rules".
import type { Notation } from '../../data/date-format/types.js'
import { HOUR, MINUTE, SECOND } from '../time-zone/clock.js'
import { HALF_DAY } from './moment.js'
import { type Field, hasLetter, type Token } from './pattern.js'

/** Positions in a list of names. The flexible periods follow these. */
export const [AM, PM, MIDNIGHT, NOON] = [0, 1, 2, 3]

/** The smallest unit of time that a pattern shows. It is noon for as long as that unit shows twelve sharp. */
const precisionOf = (tokens: readonly Token[]): number =>
  hasLetter(tokens, 's') ? SECOND : hasLetter(tokens, 'm') ? MINUTE : HOUR

/** "Midnight" is never written, as it does not say which end of the day is meant. */
export const dayPeriodWriter = (
  { dayPeriodOfHour, hasNoon }: Notation,
  names: readonly string[],
  { letter }: Field,
  tokens: readonly Token[],
): ((time: number) => string) => {
  const byHour = Array.from({ length: 2 * HALF_DAY }, (_, hour) => {
    const flexible = letter === 'B' ? names[dayPeriodOfHour[hour] ?? -1] : undefined
    return flexible === undefined || flexible === '' ? (names[hour < HALF_DAY ? AM : PM] ?? '') : flexible
  })
  const noon = letter === 'b' || (letter === 'B' && hasNoon) ? (names[NOON] ?? '') : ''
  const start = HALF_DAY * HOUR
  const end = noon === '' ? start : start + precisionOf(tokens)
  return (time) => (time >= start && time < end ? noon : (byHour[Math.floor(time / HOUR)] ?? ''))
}
