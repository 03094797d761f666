import { expect, test } from 'vitest'
import { resolveLocale } from '../../src/effects/load/locale.js'
import { run } from '../../src/effects/node/run.js'
import { left, right } from '../support.js'

const AVAILABLE =
  `und de en en-001 en-150 en-IN en-US en-US-posix fil he hi hi-Latn nb no pt pt-PT ru sr sr-Latn
  zh zh-Hans zh-Hant zh-Hant-HK zh-Hant-TW`.split(/\s+/)

const resolve = (tag, options) => run(() => resolveLocale(tag, AVAILABLE, options))()

test.each([
  ['de_CH@numbers=latn', 'de und'],
  ['zh-TW', 'zh-Hant-TW zh-Hant und'],
  ['zh-MO', 'zh-Hant-HK zh-Hant und'],
  ['zh-SG', 'zh-Hans zh und'],
  ['und-TW', 'zh-Hant-TW zh-Hant und'],
  ['sr-ME', 'sr-Latn und'],
  ['sr-Cyrl-ME', 'sr und'],
  ['sh', 'sr-Latn und'],
  ['iw-IL', 'he und'],
  ['tl', 'fil und'],
  ['nb-NO', 'nb no und'],
  ['no-NO', 'no und'],
  ['en-Latn-US', 'en-US en und'],
  ['en-Latn-DE', 'en-150 en-001 en und'],
  ['en_US_POSIX', 'en-US-posix en-US en und'],
  ['hi-Latn-IN', 'hi-Latn en-IN en-001 en und'],
  ['pt-AO', 'pt-PT pt und'],
  ['ROOT', 'und'],
])('%s falls back along %s', (tag, chain) => expect(right(resolve(tag)).chain.join(' ')).toBe(chain))

test.each([
  ['collations', 'zh-TW', 'zh-Hant-TW zh-Hant zh und'],
  ['collations', 'yue-HK', 'zh-Hant zh und'],
  ['collations', 'yue-CN', 'zh-Hans zh und'],
  ['collations', 'sr-Cyrl-ME', 'sr und'],
  ['collations', 'nn', 'no und'],
  ['plurals', 'hi-Latn', 'hi-Latn hi und'],
  ['plurals', 'pt-AO', 'pt und'],
])('the %s of %s fall back along %s', (component, tag, chain) =>
  expect(right(resolve(tag, { component })).chain.join(' ')).toBe(chain),
)

test('the request keeps its keywords', () =>
  expect(right(resolve('he@calendar=gregorian')).requested.keywords).toEqual({ ca: 'gregory' }))

test('reaching root is an error that suggests near matches', () => {
  expect(left(resolve('dee')).suggestions).toEqual(['de'])
  expect(left(resolve('ru-Latn')).message).toMatch(/no data/)
})

test('where root is allowed, the language must still be known', () => {
  expect(right(resolve('fr', { allowRoot: true })).locale).toBe('und')
  expect(left(resolve('xx', { allowRoot: true }))._tag).toBe('UnknownName')
})
