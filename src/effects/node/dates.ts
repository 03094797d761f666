import type { IOEither } from 'fp-ts/lib/IOEither.js'
import type { DateLocale } from '../../data/date-format/types.js'
import type { TimeZoneNames } from '../../data/date-format/zone-names.js'
import type { IcuError } from '../../data/error.js'
import { dateLocale, type DateLocaleOptions, timeZoneNames } from '../load/dates.js'
import { run } from './run.js'

export type { DateLocaleOptions }

/** Loads a locale's names and patterns for dates, heeding `-u-ca-`, `-u-nu-`, `-u-hc-`, `-u-fw-` and `-u-rg-`. */
export const loadDateLocale = (tag: string, options?: DateLocaleOptions): IOEither<IcuError, DateLocale> =>
  run(() => dateLocale(tag, options))

/** Loads a locale's names for time zones alone. */
export const loadTimeZoneNames = (tag: string): IOEither<IcuError, TimeZoneNames> =>
  run(() => timeZoneNames(tag))
