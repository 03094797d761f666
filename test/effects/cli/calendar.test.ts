import * as Calendar from 'icu-ts/Calendar'
import { expect, test } from 'vitest'
import { cli } from '../../support.js'

const calendar = (...args) => cli(['calendar', ...args])

test('--json gives a record for every calendar', () => {
  const dates = JSON.parse(calendar('2027-02-06', '--json').stdout)
  expect(dates.map((date) => date.calendar)).toEqual(Calendar.ids)
  expect(new Set(dates.map(Calendar.toIsoString))).toEqual(new Set(['2027-02-06']))
})

test.each([
  ['chinese', '2025-08-01'],
  ['japanese', '1312-06-01'],
  ['coptic', '0100-01-01'],
])('--from %s reads what --to prints', (id, iso) =>
  expect(calendar('--from', id, '--to', 'iso8601', calendar(iso, '--to', id).stdout.trim()).stdout).toBe(
    `${iso}\n`,
  ),
)

test("--month --json gives weeks that begin on the locale's first day", () => {
  const { weeks } = JSON.parse(calendar('--month', '--json', '--locale', 'en-US', '2027-02').stdout)
  expect(weeks.map((week) => week[0]?.day)).toEqual([undefined, 7, 14, 21, 28])
})

test.each([
  [['2027-02-30'], 'day 30 is out of range for M02 of 2027 (1–28)'],
  [['2027-02-06', '--to', 'islamic'], 'is ambiguous'],
  [['--from', 'hebrew', '5787-05'], 'has no day'],
  [['--from', 'hebrew', 'today'], 'expected a date such as'],
])('%j fails with its reason', (args, reason) =>
  expect(calendar(...args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(reason) }),
)
