import * as Locale from 'icu-ts/Locale'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { CLDR } from '../../../tools/sources/pinned.js'
import { left, right } from '../../support.js'

const locale = (tag) => right(Locale.parse(tag))

const rowsOf = (file) =>
  readFileSync(`${CLDR}/testData/localeIdentifiers/${file}.txt`, 'utf8')
    .split('\n')
    .filter((line) => /^\w/.test(line))
    .map((line) => line.split(';').map((field) => field.trim().replaceAll('_', '-')))

test.each([
  ['EN_us', 'en-US', 'en_US'],
  ['root', 'und', 'root'],
  ['_US', 'und-US', 'und_US'],
  ['de_DE.UTF-8', 'de-DE', 'de_DE'],
  ['de__1996', 'de-1996', 'de__1996'],
  ['zh-yue-hk', 'yue-HK', 'yue_HK'],
  ['i-klingon', 'tlh', 'tlh'],
  ['x-mine', 'und-x-mine', 'root@x=mine'],
  ['ja_JP@Calendar=Japanese', 'ja-JP-u-ca-japanese', 'ja_JP@calendar=japanese'],
  ['de@colNumeric=yes;collation=phonebook', 'de-u-co-phonebk-kn', 'de@collation=phonebook;colnumeric=yes'],
  ['@calendar=ethiopic-amete-alem', 'und-u-ca-ethioaa', 'root@calendar=ethiopic-amete-alem'],
  ['en@timezone=america/new_york', 'en-u-tz-usnyc', 'en@timezone=America/New_York'],
  ['und-Latn-t-RU-m0-bgn', 'und-Latn-t-ru-m0-bgn', 'und_Latn@t=ru-m0-bgn'],
  ['en-u-nu-thai-nu-arab-a-bc-x-u-1', 'en-a-bc-u-nu-thai-x-u-1', 'en@a=bc;numbers=thai;x=u-1'],
])('%s prints as %s and %s', (text, tag, id) => {
  expect(Locale.toTag(locale(text))).toBe(tag)
  expect(Locale.toIcuId(locale(text))).toBe(id)
})

test.each([
  '',
  'e',
  'en-',
  'en--US',
  'en US',
  'en-US-Latn',
  'en-u',
  'en-u-ca-u-nu',
  'de-1996-1996',
  '../en',
  'en@',
  'en@euro',
  'ja_JP_TRADITIONAL',
  'no_NO_NY',
  'en@calender=roc',
  'en@ca=x',
])('%j is malformed', (text) => expect(left(Locale.parse(text)).message).toMatch(/^malformed locale ".*": /))

test('a tag may have 1000 characters', () => {
  const longest = `en-x${'-a'.repeat(498)}`
  expect(Locale.toTag(locale(longest))).toBe(longest)
  expect(left(Locale.parse(`${longest}a`))._tag).toBe('LimitExceeded')
})

test("canonical forms are those of CLDR's tests", () => {
  const rows = rowsOf('localeCanonicalization')
  expect(rows.length).toBeGreaterThan(1000)
  expect(rows.map(([tag]) => [tag, Locale.toTag(Locale.canonicalize(locale(tag)))])).toEqual(rows)
})

test.each([
  ['en_US_POSIX', 'en-US-u-va-posix'],
  ['ar-u-ca-islamicc-kn-yes', 'ar-u-ca-islamic-civil-kn'],
  ['und-u-rg-cn11-tz-cnckg', 'und-u-rg-cnbj-tz-cnsha'],
  ['en-t-iw-m0-names', 'en-t-he-m0-prprname'],
])('the extensions of %s canonicalize to %s', (tag, canonical) =>
  expect(Locale.toTag(Locale.canonicalize(locale(tag)))).toBe(canonical),
)

test("likely subtags are those of CLDR's tests", () => {
  const rows = rowsOf('likelySubtags')
  const steps = [Locale.maximize, Locale.minimize({ favor: 'script' }), Locale.minimize()]
  expect(rows.length).toBeGreaterThan(1000)
  expect(rows.map(([tag]) => [tag, ...steps.map((step) => Locale.toTag(step(locale(tag))))])).toEqual(
    rows.map(([tag, full, byScript, byRegion]) =>
      full === 'FAIL' ? [tag, tag, tag, tag] : [tag, full, byScript || full, byRegion || byScript || full],
    ),
  )
})

test('the codec takes a stored locale, and refuses subtags that no tag could hold', () => {
  const stored = JSON.parse(JSON.stringify(locale('sr-Latn-t-sr-cyrl-u-nu-latn')))
  expect(right(Locale.Codec.decode(stored))).toEqual(stored)
  for (const change of [{ region: '../x' }, { language: 'sr-RS' }, { version: 2 }])
    expect(Locale.Codec.decode({ ...stored, ...change })._tag).toBe('Left')
})
