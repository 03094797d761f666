// Chooses the name of a zone: UTS #35, part 4, "Using Time Zone Names". An empty name is none.
import type { TimeZoneNames } from '../../../data/date-format/zone-names.js'
import type { History, TimeZone } from '../../../data/time-zone/time-zone.js'
import { MILLISECONDS_PER_DAY } from '../../calendar/days.js'
import { own } from '../../support/read.js'
import { offsetIn, transitionAfter, transitionBefore } from '../../time-zone/history.js'
import { fill } from '../pattern.js'
import { historyOf, metazoneAt, placeOf, referenceZone } from './atlas.js'

/** Positions in a list of forms. The short forms follow the long ones. */
export const [GENERIC, STANDARD, DAYLIGHT, SHORT] = [0, 1, 2, 3]

const UNKNOWN_ZONE = 'unk'
const HALF_YEAR = /* @__PURE__ */ (() => 184 * MILLISECONDS_PER_DAY)()

const formOf = (forms: TimeZoneNames['zones'], key: string | undefined, form: number): string =>
  (key === undefined ? undefined : own(forms, key)?.[form]) ?? ''

export const cityName = (names: TimeZoneNames, shortId: string): string => {
  const place = placeOf(names, shortId)
  const id = place?.country === undefined ? undefined : place.ids[0]
  const plain = id?.slice(id.lastIndexOf('/') + 1).replaceAll('_', ' ')
  return own(names.cities, shortId) ?? plain ?? own(names.cities, UNKNOWN_ZONE) ?? 'Unknown'
}

const countryName = ({ countries }: TimeZoneNames, country: string): string =>
  own(countries, country) ?? country

/** "France Time", or "Chicago Time" in a country of many zones. */
export const locationName = (names: TimeZoneNames, shortId: string): string => {
  const { country, isPrimary } = placeOf(names, shortId) ?? {}
  if (country === undefined) return ''
  return fill(
    names.formats['region'] ?? '{0}',
    isPrimary ? countryName(names, country) : cityName(names, shortId),
  )
}

/** "Pacific Time (Canada)", for a zone that is out of step with the one that the name alone means. */
export const qualifiedName = (
  names: TimeZoneNames,
  shortId: string,
  metazone: string,
  name: string,
): string => {
  const { country, ids = [] } = placeOf(names, shortId) ?? {}
  const standsForCountry = country !== undefined && referenceZone(names, metazone, country) === shortId
  const city = country === undefined ? (ids[0] ?? '') : cityName(names, shortId)
  return fill(
    names.formats['fallback'] ?? '{1} ({0})',
    standsForCountry ? countryName(names, country) : city,
    name,
  )
}

const nameAt = (names: TimeZoneNames, shortId: string, instant: number, form: number): string =>
  formOf(names.zones, shortId, form) ||
  formOf(names.metazones, metazoneAt(placeOf(names, shortId), instant), form)

/** `length` is 0 or `SHORT`. */
export const specificName = (
  names: TimeZoneNames,
  zone: TimeZone,
  length: number,
  instant: number,
): string => {
  const isDaylight = offsetIn(zone.history, instant).daylightSaving !== 0
  return nameAt(names, zone.shortId, instant, length + (isDaylight ? DAYLIGHT : STANDARD))
}

const savesDaylightNear = (history: History, instant: number): boolean => {
  const saves = (at: number): boolean => offsetIn(history, at).daylightSaving !== 0
  if (saves(instant)) return true
  const last = transitionBefore(history, instant + 1) ?? -Infinity
  const next = transitionAfter(history, instant) ?? Infinity
  return (instant - last < HALF_YEAR && saves(last - 1)) || (next - instant < HALF_YEAR && saves(next))
}

/** Whether another zone has the same offsets when its clocks show the same time. */
const isInStep = (history: History, other: History, instant: number): boolean => {
  const { total, daylightSaving } = offsetIn(history, instant)
  const theirs = offsetIn(other, instant)
  return theirs.total === total && theirs.daylightSaving === daylightSaving
}

export const genericName = (
  names: TimeZoneNames,
  zone: TimeZone,
  length: number,
  instant: number,
): string => {
  const { shortId, history } = zone
  const ownName = formOf(names.zones, shortId, length + GENERIC)
  const metazone = metazoneAt(placeOf(names, shortId), instant)
  if (ownName !== '' || metazone === undefined) return ownName
  const generic = formOf(names.metazones, metazone, length + GENERIC)
  const standard = nameAt(names, shortId, instant, length + STANDARD)
  if (standard !== '' && standard !== generic && !savesDaylightNear(history, instant)) return standard
  const reference = referenceZone(names, metazone, names.region)
  const other = generic === '' || reference === shortId ? undefined : historyOf(names, reference)
  return other === undefined || isInStep(history, other, instant)
    ? generic
    : qualifiedName(names, shortId, metazone, generic)
}
