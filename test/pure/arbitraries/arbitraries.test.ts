import fc from 'fast-check'
import * as arbitraries from 'icu-ts/arbitraries'
import * as Calendar from 'icu-ts/Calendar'
import * as Char from 'icu-ts/Char'
import { loadNumberLocale } from 'icu-ts/node'
import * as UnicodeSet from 'icu-ts/UnicodeSet'
import { expect, test } from 'vitest'
import { right } from '../../support.js'

test('dates are valid, and come from every calendar or from those asked for', () => {
  const dates = fc.sample(arbitraries.date(), 500)
  expect(dates.map((date) => right(Calendar.Codec.decode(date)))).toEqual(dates)
  expect(new Set(dates.map(({ calendar }) => calendar))).toEqual(new Set(Calendar.ids))
  const chosen = fc.sample(arbitraries.date({ calendars: ['hebrew'] }), 20)
  expect(new Set(chosen.map(({ calendar }) => calendar))).toEqual(new Set(['hebrew']))
})

test('locale tags can be loaded', () => {
  fc.assert(fc.property(arbitraries.localeTag(), (tag) => loadNumberLocale(tag)()._tag === 'Right'))
})

test('sets are valid, and some have strings', () => {
  const sets = fc.sample(arbitraries.unicodeSet(), 100)
  expect(sets.map((set) => right(UnicodeSet.Codec.decode(set)))).toEqual(sets)
  expect(sets.some((set) => UnicodeSet.strings(set).length > 0)).toBe(true)
})

test('text keeps to its script and its length', () => {
  fc.assert(
    fc.property(arbitraries.textInScript('Adlam', { minLength: 2, maxLength: 2 }), (text) => {
      expect(Array.from(text, (letter) => Char.script(letter.codePointAt(0)))).toEqual(['Adlam', 'Adlam'])
    }),
  )
})

test('the empty set gives the empty text', () => {
  expect(fc.sample(arbitraries.textIn(UnicodeSet.empty), 2)).toEqual(['', ''])
})
