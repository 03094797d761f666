import anyAscii from 'any-ascii'
import { loadTransliterator } from 'icu-ts/node'
import * as T from 'icu-ts/Transliterator'
import { spawnSync } from 'node:child_process'
import { appendFileSync, mkdirSync, rmSync, statSync } from 'node:fs'
import { transliterate as peerTransliterate } from 'transliteration'
import { required } from '../../tools/sources/validate.js'
import { namesIn, pick, times } from '../corpus.js'
import { icu4c } from '../icu4c.js'
import { microseconds, printTable, processMilliseconds } from '../measure.js'

const WORK = [
  ['Cyrillic-Latin', 'ru'],
  ['Russian-Latin/BGN', 'ru'],
  ['Greek-Latin', 'el'],
  ['Arabic-Latin', 'ar'],
  ['Devanagari-Latin', 'hi'],
  ['Hangul-Latin', 'ko'],
  ['Han-Latin', 'zh'],
  ['Latin-ASCII', 'vi'],
  ['NFD; [:Mn:] Remove; NFC', 'vi'],
  ['Any-Latin; Latin-ASCII', 'ru el zh ar hi ko ja fr'],
]

const pairsOfNames = (locales: string, count: number): string[] => {
  const lists = locales.split(' ').map(namesIn)
  return times(count, () => pick(lists)).map((list) => `${pick(list)} ${pick(list)}`)
}

const driver = icu4c('transliterate')
printTable(
  'Transliterating two names, in µs',
  ['Transform', 'icu-ts', 'ICU4C', '× ICU4C', 'transliteration', 'any-ascii', 'Time for 10 × the text'],
  WORK.map(([id, locales]) => {
    const inputs = pairsOfNames(locales, 2000)
    const transform = T.transliterate(required(loadTransliterator(id)(), id))
    const [ours, theirs] = [microseconds(transform, inputs), driver([id], inputs)]
    const page = inputs.join(' ')
    const growth = microseconds(transform, [page.repeat(10)]) / microseconds(transform, [page])
    return [
      id,
      ours,
      theirs,
      theirs && theirs / ours,
      microseconds(peerTransliterate, inputs),
      microseconds(anyAscii, inputs),
      growth,
    ]
  }),
)

const bare = processMilliseconds('0')
const loaded = processMilliseconds(`
  import { loadTransliterator } from 'icu-ts/node'
  import { transliterate } from 'icu-ts/Transliterator'
  transliterate(loadTransliterator('Any-Latin; Latin-ASCII')().right)('Привет')`)
printTable(
  'Loading `Any-Latin; Latin-ASCII` and converting one name',
  ['ms', 'Bare Node, ms', '× bare Node'],
  [[loaded, bare, loaded / bare]],
)

const LARGE_FILE = '.scratch/large.txt'
const LARGE_SIZE = 200e6
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'
mkdirSync('.scratch', { recursive: true })
const lines = pairsOfNames('ru el zh ar hi ko ja fr', 50_000).join('\n')
do appendFileSync(LARGE_FILE, lines)
while (statSync(LARGE_FILE).size < LARGE_SIZE)
const start = performance.now()
const command = ['dist/bundled/cli/main.js', 'transliterate', 'Any-Latin; Latin-ASCII', '--file', LARGE_FILE]
const { stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, ...command], {
  stdio: ['ignore', 'ignore', 'pipe'],
})
printTable(
  'A 200 MB file through the command',
  ['Seconds', 'Peak memory, MB'],
  [[(performance.now() - start) / 1000, Number(stderr) / 1000]],
)
rmSync(LARGE_FILE)
