import * as t from 'io-ts'
import type { CalendarId } from '../../data/calendar/date.js'
import { formatShape, localeShape, type Parts, zoneNamesShape } from '../../data/date-format/codec.js'
import type { DateFormat, DateLocale } from '../../data/date-format/types.js'
import type { TimeZoneNames } from '../../data/date-format/zone-names.js'
import { satisfying } from '../../data/refine.js'
import { findSystem } from '../calendar/registry.js'
import { Codec as SpelloutCodec } from '../spellout/codec.js'
import { Codec as TimeZoneCodec } from '../time-zone/codec.js'
import { utc } from '../time-zone/fixed.js'
import { parsePattern } from './pattern.js'
import { unpackHistory } from './zones/packed.js'

const isCalendarId = (id: unknown): id is CalendarId => {
  const system = typeof id === 'string' ? findSystem(id) : undefined
  return system?._tag === 'Right'
}

/** Checks stored names of time zones. */
export const ZoneNamesCodec: t.Type<TimeZoneNames> = /* @__PURE__ */ (() =>
  zoneNamesShape(
    satisfying(t.string, "a zone's packed history", (packed) =>
      TimeZoneCodec.is({ ...utc, history: unpackHistory(packed) }),
    ),
  ))()

const parts = (): Parts => ({
  calendar: new t.Type<CalendarId>(
    'CalendarId',
    isCalendarId,
    (id, context) => (isCalendarId(id) ? t.success(id) : t.failure(id, context)),
    t.identity,
  ),
  pattern: satisfying(t.string, 'a date pattern', (pattern) => parsePattern(pattern)._tag === 'Right'),
  spellout: SpelloutCodec,
  timeZone: TimeZoneCodec,
  zoneNames: ZoneNamesCodec,
})

/** Checks a stored format, its pattern and zone included. */
export const Codec: t.Type<DateFormat> = /* @__PURE__ */ (() => formatShape(parts()))()

/** Checks a stored `DateLocale`. */
export const LocaleCodec: t.Type<DateLocale> = /* @__PURE__ */ (() => localeShape(parts()))()
