/**
 * Dates and times as text, by the patterns of UTS #35, in every locale and calendar.
 *
 * @module
 */
import type { Either } from 'fp-ts/lib/Either.js'
import type { DateFormat } from '../../data/date-format/types.js'
import type { IcuError } from '../../data/error.js'
import { formatter, type Input, type Part, partsFormatter } from './write.js'

export type * from '../../data/date-format/types.js'
export type * from '../../data/date-format/zone-names.js'
export type { MatchOptions, Options, Styles } from './make.js'
export type { SymbolOverrides } from './symbols.js'
export type { Input, Part, WallTime } from './write.js'
export { fromPattern, fromSkeleton, fromStyles } from './make.js'

/** The pattern of a format, whichever way it was made. */
export const toPattern = (dateFormat: DateFormat): string => dateFormat.pattern

/** Writes an instant or a date. It fails only for one that is invalid or out of range. */
export const format = (dateFormat: DateFormat): ((input: Input) => Either<IcuError, string>) =>
  formatter(dateFormat)

/** Writes an instant or a date as typed parts, with their offsets in the text. */
export const formatToParts = (
  dateFormat: DateFormat,
): ((input: Input) => Either<IcuError, readonly Part[]>) => partsFormatter(dateFormat)
