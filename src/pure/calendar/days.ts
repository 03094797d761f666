// The day number that every calendar converts through: days since 1970-01-01.

export const MILLISECONDS_PER_DAY = 86_400_000
export const DAYS_PER_WEEK = 7
/** `Date` reaches this many days either side of 1970-01-01. */
export const MAX_EPOCH_DAY = 100_000_000
export const JULIAN_DAY_OF_EPOCH = 2_440_588
export const RANGE = '-271821-04-20 to +275760-09-13'

/** The remainder with the sign of the divisor. */
export const modulo = (value: number, divisor: number): number =>
  value - divisor * Math.floor(value / divisor)

export const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max)

/** From 1 for Monday to 7 for Sunday. Day 0 was a Thursday. */
export const weekdayOf = (epochDay: number): number => modulo(epochDay + 3, DAYS_PER_WEEK) + 1

export const weekdayOnOrAfter = (weekday: number, epochDay: number): number =>
  epochDay + modulo(weekday - weekdayOf(epochDay), DAYS_PER_WEEK)

export const padded = (value: number, width: number): string => String(value).padStart(width, '0')
