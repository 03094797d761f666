import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { IcuError } from '../../data/error.js'
import type { TimeZone } from '../../data/time-zone/time-zone.js'
import { timeZone, timeZoneIds } from '../load/zones.js'
import { run, type WebOptions } from './run.js'

/** Loads a zone by an IANA name or link in any letter case, a `-u-tz-` value, or an offset such as `+05:30`. */
export const loadTimeZone = (id: string, options?: WebOptions): TaskEither<IcuError, TimeZone> =>
  run(() => timeZone(id), options)

/** Loads the names of all IANA zones and links, sorted. */
export const loadTimeZoneIds = (options?: WebOptions): TaskEither<IcuError, readonly string[]> =>
  run(timeZoneIds, options)
