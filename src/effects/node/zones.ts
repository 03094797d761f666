import type { IOEither } from 'fp-ts/lib/IOEither.js'
import type { IcuError } from '../../data/error.js'
import type { TimeZone } from '../../data/time-zone/time-zone.js'
import { timeZone, timeZoneIds } from '../load/zones.js'
import { run } from './run.js'

/** Loads a zone by an IANA name or link in any letter case, a `-u-tz-` value, or an offset such as `+05:30`. */
export const loadTimeZone = (id: string): IOEither<IcuError, TimeZone> => run(() => timeZone(id))

/** Loads the names of all IANA zones and links, sorted. */
export const loadTimeZoneIds = (): IOEither<IcuError, readonly string[]> => run(timeZoneIds)
