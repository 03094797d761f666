import type { LunisolarTable } from '../../../src/data/calendar/tables.js'
import { monthCount, monthLength, type Year } from '../../../src/pure/calendar/system.js'
import { gregorianDay } from '../../../src/pure/calendar/systems/gregorian.js'
import {
  civilDay,
  type CivilTime,
  estimatedSky,
  lunisolarYear,
} from '../../../src/pure/calendar/systems/lunisolar.js'
import { type Sky, TERMS_PER_YEAR } from '../../../src/pure/calendar/systems/sky.js'
import { packIntegers } from '../../../src/pure/table/integers.js'
import { accurateNewMoon, accurateSolarTerm } from './astronomy.js'

const FIRST_YEAR = 1900
const LAST_YEAR = 2100

/** The imperial almanac, computed by an older theory, put the new moon of 23:52 on 1906-04-23 after midnight. */
const ALMANAC_1906 = [gregorianDay(1906, 4, 23), gregorianDay(1906, 4, 24)] as const
/** This new moon is within seconds of midnight in China, closer than the earth's rotation can be foretold. */
const FORECAST_2057 = [gregorianDay(2057, 9, 29), gregorianDay(2057, 9, 28)] as const

/** Where published calendars, as ICU4X gives them, begin a month on another day than the computed one. */
export const PUBLISHED_IN_CHINA = new Map([ALMANAC_1906, FORECAST_2057])
export const PUBLISHED_IN_KOREA = new Map([ALMANAC_1906])

const remembering = (compute: (index: number) => number): ((index: number) => number) => {
  const known = new Map<number, number>()
  return (index) => {
    const value = known.get(index) ?? compute(index)
    known.set(index, value)
    return value
  }
}
const [newMoon, solarTerm] = [accurateNewMoon, accurateSolarTerm].map(remembering)

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, past) => first + past)

const longMonthsOf = (year: Year): number =>
  range(1, monthCount(year)).reduce(
    (bits, month) => bits | ((monthLength(year, month) - 29) << (month - 1)),
    0,
  )

export const lunisolarTable = (time: CivilTime, published: ReadonlyMap<number, number>): LunisolarTable => {
  const estimate = estimatedSky(time)
  const sky: Sky = {
    newMoon: (lunation) => {
      const day = civilDay(time, newMoon(lunation))
      return published.get(day) ?? day
    },
    solarTerm: (term) => civilDay(time, solarTerm(term)),
  }
  for (const year of [FIRST_YEAR, LAST_YEAR + 1])
    if (lunisolarYear(sky, year).start !== lunisolarYear(estimate, year).start)
      throw new Error(`the table and the estimate do not meet at the New Year of ${year}`)
  const years = range(FIRST_YEAR, LAST_YEAR).map((year) => lunisolarYear(sky, year))
  const terms = range(FIRST_YEAR * TERMS_PER_YEAR, (LAST_YEAR + 1) * TERMS_PER_YEAR - 1)
  return {
    firstYear: FIRST_YEAR,
    start: years[0].start,
    firstMonth: years[0].firstMonth,
    longMonths: packIntegers(years.map(longMonthsOf)),
    leapMonths: packIntegers(years.map(({ leapMonth }) => leapMonth)),
    earlierTerms: terms.filter((term) => sky.solarTerm(term) < estimate.solarTerm(term)),
    laterTerms: terms.filter((term) => sky.solarTerm(term) > estimate.solarTerm(term)),
  }
}
