import * as t from 'io-ts'

/** The shape of a stored date. Whether its calendar has such a day is checked in pure code. */
export const DateShape = /* @__PURE__ */ (() =>
  t.intersection([
    t.type({ calendar: t.string, year: t.number, month: t.number, monthCode: t.string, day: t.number }),
    t.partial({ era: t.string, eraYear: t.number }),
  ]))()

const isDayOfWeek = (day: number): boolean => Number.isInteger(day) && day >= 1 && day <= 7

export const WeekRulesShape = /* @__PURE__ */ (() => {
  const Day = t.refinement(t.number, isDayOfWeek, 'an integer from 1 to 7')
  return t.type({ firstDay: Day, minimalDays: Day, weekend: t.readonlyArray(Day) }, 'WeekRules')
})()
