// What users stored keeps opening. The samples are never made again: a new version of a form adds its own.
import * as Bundle from 'icu-ts/Bundle'
import * as Collator from 'icu-ts/Collator'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { right } from '../support.js'

const bytesOf = (file) => readFileSync(`test/stored/v1/${file}`)
const sample = (name) => JSON.parse(bytesOf(`${name}.json`))

test.each([
  ['Transliterator', (T, t) => T.transliterate(t)('oub cx é'), 'Ab \\U0063Ex E\u0301'],
  ['UnicodeSet', (UnicodeSet, set) => UnicodeSet.toPattern(set), '[a-c{ch}]'],
  ['Locale', (Locale, locale) => Locale.toIcuId(locale), 'ja_JP@calendar=japanese'],
  ['NumberFormat', (NumberFormat, format) => NumberFormat.format(format)(1234.5), '1.234,50 €'],
  ['Plural', (Plural, rules) => Plural.select(rules)(22), 'few'],
  ['Spellout', (Spellout, rules) => right(Spellout.format(rules)(6)), 'on on off'],
  ['Calendar', (Calendar, date) => Calendar.toString(date), '2019-05-01[u-ca=japanese]'],
  ['TimeZone', (TimeZone, zone) => right(TimeZone.toLocal(zone)(1e12)).time.minute, 31],
  ['DateFormat', (DateFormat, format) => right(DateFormat.format(format)(0)), 'jeudi 1 janvier 1970, 05:30'],
  ['Message', (Message, message) => right(Message.format(message)({ n: 1200 })), '1,200 files'],
  ['Bundle', ({ toJson }, bundle) => toJson(bundle).hello, 'Hallo'],
  ['Charset', (Charset, charset) => right(Charset.decode(charset)(Uint8Array.of(0xc4))), 'д'],
  ['Collator', ({ compare }, collator) => compare(collator)('cha', 'cz'), 1],
  ['Segment', (Segment, segmenter) => Segment.boundaries(segmenter)('a b'), [0, 2, 3]],
])('a stored %s still works', async (name, use, expected) => {
  const module = await import(/* @vite-ignore */ `icu-ts/${name}`)
  expect(use(module, right(module.Codec.decode(sample(name))))).toEqual(expected)
})

test('a stored .res file opens whole', () => {
  expect(right(Bundle.fromBytes('de')(bytesOf('de.res')))).toEqual(
    right(Bundle.Codec.decode(sample('Bundle'))),
  )
})

test('a stored sort key is either what is made today, or known to be out of date', () => {
  const keyOf = Collator.sortKey(right(Collator.Codec.decode(sample('Collator'))))
  for (const [text, hex] of Object.entries(sample('sort-keys')))
    expect(Buffer.from(keyOf(text)).toString('hex') === hex).toBe(
      Collator.isCurrentKey(Buffer.from(hex, 'hex')),
    )
})
