import * as Collator from 'icu-ts/Collator'
import { loadCollator } from 'icu-ts/node'
import * as Search from 'icu-ts/Search'
import { cldrFiles } from '../../tools/sources/cldr.js'
import { required } from '../../tools/sources/validate.js'
import { namesIn, pick, times } from '../corpus.js'
import { microseconds, printTable, processMilliseconds } from '../measure.js'

const COUNT = 100_000

const load = (tag: string): Collator.Collator => required(loadCollator(tag)(), tag)

/** Copied through JSON, so that the strings are flat as they are when read from a file. */
const sample = (make: () => string): string[] => JSON.parse(JSON.stringify(times(COUNT, make)))

/** A language has too few names, so they go in pairs, like a family name and a given one. */
const pairsIn = (locale: string): string[] => {
  const names = namesIn(locale)
  return sample(() => `${pick(names)} ${pick(names)}`)
}

const everyName = [...new Set(cldrFiles('main').flatMap(namesIn))]
const latinNames = everyName.filter((name) => /^[ -ɏ]+$/.test(name))
const asciiNames = latinNames.filter((name) => /^[ -~]+$/.test(name))

const lists: [title: string, tag: string, names: string[]][] = [
  ['All scripts', 'en', sample(() => pick(everyName))],
  ['Latin script', 'en', sample(() => pick(latinNames))],
  ['ASCII', 'en', sample(() => pick(asciiNames))],
  ['Latin script', 'sv-u-kn', sample(() => pick(latinNames))],
  ...['de', 'cs', 'vi', 'ru', 'ar', 'hi', 'th', 'ja', 'ko', 'zh'].map((tag): (typeof lists)[number] => [
    'Pairs of names',
    tag,
    pairsIn(tag),
  ]),
]

printTable(
  'Sorting 100,000 names from CLDR, in ms',
  ['Names', 'Locale', 'icu-ts', 'Intl.Collator', 'Ratio'],
  lists.map(([title, tag, names]) => {
    const [ours, theirs] = [Collator.compare(load(tag)), new Intl.Collator(tag).compare].map(
      (compare) => microseconds((list: string[]) => list.toSorted(compare), [names]) / 1000,
    )
    return [title, tag, ours, theirs, ours / theirs]
  }),
)

printTable(
  'Sort keys',
  ['Locale', 'µs a key', 'Bytes a key', 'Bytes of UTF-8'],
  ['en', 'ru', 'zh'].map((tag) => {
    const [names, key] = [namesIn(tag), Collator.sortKey(load(tag))]
    const mean = (size: (name: string) => number): number =>
      names.reduce((sum, name) => sum + size(name), 0) / names.length
    return [tag, microseconds(key, names), mean((name) => key(name).length), mean(Buffer.byteLength)]
  }),
)

printTable(
  'Searching at primary strength',
  ['Locale', 'Million code units a second'],
  ['en', 'ru', 'hi', 'zh'].map((tag) => {
    const names = namesIn(tag)
    const text = times(20_000, () => pick(names)).join(' ')
    return [tag, text.length / microseconds(Search.findAll(load(`${tag}-u-ks-level1`), pick(names)), [text])]
  }),
)

const bare = processMilliseconds('0')

printTable(
  'A new process that loads a collator and compares two strings',
  ['Locale', 'ms', 'Times an empty process'],
  ['en', 'zh', 'zh-u-co-stroke'].map((tag) => {
    const taken = processMilliseconds(`import { loadCollator } from 'icu-ts/node'
      import { compare } from 'icu-ts/Collator'
      compare(loadCollator('${tag}')().right)('北京', '上海')`)
    return [tag, taken, taken / bare]
  }),
)
