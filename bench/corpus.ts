import { readFileSync } from 'node:fs'
import { CLDR } from '../tools/sources/pinned.js'

const NAME = /<(?:territory|language|exemplarCity|displayName)\b[^>]*>([^<↑&]+)</g

/** Real text: what a locale, such as `zh_Hant`, calls countries, languages, cities and units. */
export const namesIn = (locale: string): string[] =>
  Array.from(readFileSync(`${CLDR}/main/${locale}.xml`, 'utf8').matchAll(NAME), ([, name]) => name)

const MODULUS = 2 ** 31 - 1
const MULTIPLIER = 48271
let state = 1

/** An integer from `low` to `high`, from the same sequence on every run (Park and Miller's generator). */
export const between = (low: number, high: number): number => {
  state = (state * MULTIPLIER) % MODULUS
  return low + Math.floor((state / MODULUS) * (high - low + 1))
}

export const pick = <A>(items: readonly A[]): A => items[between(0, items.length - 1)]

export const times = <A>(count: number, make: () => A): A[] => Array.from({ length: count }, make)
