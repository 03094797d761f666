import * as Calendar from 'icu-ts/Calendar'
import * as DateFormat from 'icu-ts/DateFormat'
import { loadDateLocale, loadTimeZone } from 'icu-ts/web'
import { alert, element, isolated, orFail, output, type Panel, row, shown, table, WEB } from '../view.js'

const parsedTable = ({ epochMilliseconds, date }: DateFormat.Parsed): HTMLElement =>
  table(
    ['Parsed instant', 'Date'],
    [row([new Date(epochMilliseconds).toISOString(), Calendar.Show.show(date)])],
  )

const formatted = (parts: readonly DateFormat.Part[]): HTMLElement => {
  const fields = parts.filter(({ type }) => type !== 'literal')
  return element(
    'div',
    {},
    output(...parts.map(({ value }) => value)),
    table(
      ['Field', 'Text'],
      fields.map(({ type, value }) => row([type, isolated(value)])),
    ),
  )
}

export const render: Panel['render'] = async ({ pattern, locale, zone, instant, text }) => {
  const [dateLocale, timeZone] = await Promise.all([loadDateLocale(locale, WEB)(), loadTimeZone(zone, WEB)()])
  const format = orFail(
    DateFormat.fromPattern(pattern, { locale: orFail(dateLocale), timeZone: orFail(timeZone) }),
  )
  return [
    ...DateFormat.warnings(format).map(({ message }) => alert(message)),
    shown(DateFormat.formatToParts(format)(new Date(instant)), formatted),
    text === '' ? '' : shown(DateFormat.parse(format)(text), parsedTable),
  ]
}
