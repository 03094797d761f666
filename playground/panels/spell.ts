import * as Spellout from 'icu-ts/Spellout'
import { loadSpellout } from 'icu-ts/web'
import { element, isolated, orFail, output, type Panel, row, shown, table, WEB } from '../view.js'

const DIGITS = /^[-+]?[\d.]+(e[-+]?\d+)?$/i

export const render: Panel['render'] = async ({ locale, number }) => {
  const rules = orFail(await loadSpellout(locale, WEB)())
  const isDigits = DIGITS.test(number.trim())
  const value = isDigits ? number.trim() : orFail(Spellout.parse(rules, { lenient: true })(number))
  const rows = Spellout.ruleSets(rules).map((ruleSet) =>
    row([element('code', {}, ruleSet), shown(Spellout.format(rules, { ruleSet })(value), isolated)]),
  )
  return [
    output(isDigits ? orFail(Spellout.format(rules)(value)) : String(value)),
    table(['Rule set', 'Text'], rows),
  ]
}
