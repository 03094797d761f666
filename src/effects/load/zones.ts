import type { History, IndexEntry, TimeZone } from '../../data/time-zone/time-zone.js'
import { unknownName } from '../../pure/icu-error/unknown-name.js'
import { asciiLower } from '../../pure/support/ascii.js'
import { memoize } from '../../pure/support/memo.js'
import { assembleZone } from '../../pure/time-zone/assemble.js'
import { fromOffset, looksLikeOffset } from '../../pure/time-zone/fixed.js'
import { asset, failure, fromEither, type Load } from './load.js'

const INDEX = 'zones/index'

/** Short IDs come first, so that a name of IANA's wins where the two are spelled alike. */
const byName = /* @__PURE__ */ memoize(
  (index: readonly IndexEntry[]) =>
    new Map([
      ...index
        .filter(({ ids, cldrId }) => ids.includes(cldrId))
        .map((entry) => [entry.shortId, { ...entry, id: entry.canonicalId }] as const),
      ...index.flatMap((entry) => entry.ids.map((id) => [asciiLower(id), { ...entry, id }] as const)),
    ]),
)

export function* timeZoneIds(): Load<readonly string[]> {
  return (yield* asset<readonly IndexEntry[]>(INDEX)).flatMap(({ ids }) => ids).sort()
}

export function* timeZone(name: string): Load<TimeZone> {
  const found = byName(yield* asset<readonly IndexEntry[]>(INDEX)).get(asciiLower(name))
  if (found !== undefined) return assembleZone(found, yield* asset<History>(`zones/history/${found.file}`))
  if (looksLikeOffset(name)) return yield* fromEither(fromOffset(name))
  return yield* failure(unknownName('time zone', name, yield* timeZoneIds()))
}
