// The Chinese calendar, and the Korean one (dangi), which applies the same rules in Korea's time. The years
// 1900–2100 come from a table made with accurate astronomy; others are worked out from an estimate of the sky.
import type { LunisolarTable } from '../../../data/calendar/tables.js'
import { CHINESE, DANGI } from '../../../data/generated/calendars/lunisolar.js'
import { lazy } from '../../support/memo.js'
import { unpackIntegers } from '../../table/integers.js'
import { lunarOffsets, type System, type Year, yearLength } from '../system.js'
import { noEras } from './gregorian.js'
import { chinaTime, type CivilTime, estimatedSky, koreaTime, lunisolarYear } from './lunisolar.js'
import { TROPICAL_YEAR } from './sky.js'

export interface LunisolarSystem extends System {
  /** The epoch day of a solar term, numbered as in `Sky`. */
  readonly solarTerm: (term: number) => number
}

/** Early February of the year 1. */
const EPOCH = -719_127
const MONTHS = 12

const unpackYears = (table: LunisolarTable): readonly Year[] => {
  const leapMonths = unpackIntegers(table.leapMonths)
  let { start, firstMonth } = table
  return Array.from(unpackIntegers(table.longMonths), (longMonths, past) => {
    const leapMonth = leapMonths[past] ?? 0
    const isLeap = leapMonth > 0
    const count = isLeap ? MONTHS + 1 : MONTHS
    const offsets = lunarOffsets(longMonths, count)
    const year = {
      year: table.firstYear + past,
      start,
      offsets,
      firstMonth,
      isLeap,
      leapMonth,
      gap: undefined,
    }
    start += yearLength(year)
    firstMonth += count
    return year
  })
}

const lunisolar = (id: System['id'], time: CivilTime, table: LunisolarTable): LunisolarSystem => {
  const sky = estimatedSky(time)
  const tabled = lazy(() => unpackYears(table))
  return {
    id,
    epoch: EPOCH,
    meanYear: TROPICAL_YEAR,
    layOut: (year) => tabled()[year - table.firstYear] ?? lunisolarYear(sky, year),
    eras: noEras,
    standIn: (month) => (month <= MONTHS ? month : undefined),
    solarTerm: (term) =>
      sky.solarTerm(term) +
      Number(table.laterTerms.includes(term)) -
      Number(table.earlierTerms.includes(term)),
  }
}

export const chinese: LunisolarSystem = /* @__PURE__ */ lunisolar('chinese', chinaTime, CHINESE)

export const dangi: LunisolarSystem = /* @__PURE__ */ lunisolar('dangi', koreaTime, DANGI)
