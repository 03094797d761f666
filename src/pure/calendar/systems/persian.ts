// The Solar Hijri calendar of Iran begins at the March equinox: six months of 31 days, five of 30, and one of
// 29 or 30. A cycle of 8 leap years in 33 matches the equinox until 1502 AP (2123 CE).
import { onlyEra, regularYear, type System, type Year } from '../system.js'

const EPOCH = -492_268
const CYCLE = 33
const MEAN_YEAR = 365.2424
const COMMON_OFFSETS = [0, 31, 62, 93, 124, 155, 186, 216, 246, 276, 306, 336, 365]
const LEAP_OFFSETS = [0, 31, 62, 93, 124, 155, 186, 216, 246, 276, 306, 336, 366]

// Later, the equinox comes a day before the cycle has it in some years. These are the years in which ICU 78
// is observed to begin early: every 33rd from each of three years, with five exceptions.
const EARLY_SERIES = [1503, 2060, 2749]
const ON_TIME = [1536, 1569, 2093, 2126, 2815]
const LAST_EARLY_YEAR = 2988

const beginsEarly = (year: number): boolean =>
  year <= LAST_EARLY_YEAR &&
  EARLY_SERIES.some((first) => year >= first && (year - first) % CYCLE === 0) &&
  !ON_TIME.includes(year)

const newYear = (year: number): number =>
  EPOCH + 365 * (year - 1) + Math.floor((8 * year + 21) / CYCLE) - (beginsEarly(year) ? 1 : 0)

const layOut = (year: number): Year => {
  const start = newYear(year)
  const isLeap = newYear(year + 1) - start > 365
  return regularYear(year, start, isLeap ? LEAP_OFFSETS : COMMON_OFFSETS, isLeap)
}

export const persian: System = {
  id: 'persian',
  epoch: EPOCH,
  meanYear: MEAN_YEAR,
  layOut,
  eras: /* @__PURE__ */ onlyEra('ap'),
}
