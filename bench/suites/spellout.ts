import { loadNumberLocale, loadPlural, loadSpellout } from 'icu-ts/node'
import * as NumberFormat from 'icu-ts/NumberFormat'
import * as Plural from 'icu-ts/Plural'
import * as Spellout from 'icu-ts/Spellout'
import { toCardinal as german } from 'n2words/de-DE'
import { toCardinal as english } from 'n2words/en-US'
import { toCardinal as french } from 'n2words/fr-FR'
import { toCardinal as russian } from 'n2words/ru-RU'
import { readdirSync } from 'node:fs'
import { required } from '../../tools/sources/validate.js'
import { icu4c } from '../icu4c.js'
import { microseconds, printTable } from '../measure.js'

const PEERS = { en: english, fr: french, de: german, ru: russian }

/** Scattered over the numbers below `limit`. */
const scattered = (count: number, limit: number): number[] =>
  Array.from({ length: count }, (_, at) => Math.floor((((at + 1) * Math.SQRT2) % 1) * limit))

const numbers = scattered(20_000, 1e9)
const driver = icu4c('spellout')

printTable(
  'Numbers below 10⁹ in words, µs',
  ['Locale', 'Write', 'ICU4C', 'n2words', 'Read', 'ICU4C', 'Read leniently, in capitals'],
  Object.entries(PEERS).map(([tag, peer]) => {
    const rules = required(loadSpellout(tag)(), tag)
    const format = Spellout.format(rules)
    const write = (number: number): string => required(format(number), tag)
    const texts = numbers.slice(0, 2000).map(write)
    return [
      tag,
      microseconds(write, numbers),
      driver(['format', tag], numbers),
      microseconds(peer, numbers),
      microseconds(Spellout.parse(rules), texts),
      driver(['parse', tag], texts),
      microseconds(
        Spellout.parse(rules, { lenient: true }),
        texts.map((text) => text.toUpperCase()),
      ),
    ]
  }),
)

/** There are thousands of these, so each gets only the fewest passes. */
const BRIEFLY = 0

const readings = readdirSync('assets/spellout/ready').flatMap((file) => {
  const tag = file.replace('.js', '')
  const rules = required(loadSpellout(tag)(), tag)
  return Spellout.ruleSets(rules).flatMap((ruleSet) =>
    scattered(2, 1e15).map((number) => {
      const text = required(Spellout.format(rules, { ruleSet })(number), ruleSet)
      const isOwn = rules.ruleSets.some(({ name }) => name === ruleSet)
      return {
        title: `${tag} ${ruleSet}`,
        named: microseconds(Spellout.parse(rules, { ruleSet }), [text], BRIEFLY) / 1000,
        any: isOwn ? microseconds(Spellout.parse(rules), [text], BRIEFLY) / 1000 : 0,
      }
    }),
  )
})

printTable(
  'The slowest reading of a number below 10¹⁵, among all rule sets',
  ['Read by', 'Written by', 'ms'],
  (['named', 'any'] as const).map((way) => {
    const slowest = readings.reduce((a, b) => (b[way] > a[way] ? b : a))
    return [way === 'any' ? 'any set' : 'the same set', slowest.title, slowest[way]]
  }),
)

const amounts = numbers.map((number) => number / 100)
const decimal = required(NumberFormat.fromStyle('decimal', required(loadNumberLocale('de')(), 'de')), 'de')
const pluralRules = new Intl.PluralRules('ru')

printTable(
  'Digits and plurals, µs',
  ['Task', 'icu-ts', 'Intl'],
  [
    [
      'Write a German decimal',
      microseconds(NumberFormat.format(decimal), amounts),
      microseconds(new Intl.NumberFormat('de').format, amounts),
    ],
    [
      'Read it',
      microseconds(NumberFormat.parse(decimal), amounts.map(NumberFormat.format(decimal))),
      undefined,
    ],
    [
      'Select a Russian plural',
      microseconds(Plural.select(required(loadPlural('ru')(), 'ru')), numbers),
      microseconds((number) => pluralRules.select(number), numbers),
    ],
  ],
)
