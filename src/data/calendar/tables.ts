// The shapes of the generated calendar tables.

/** Consecutive years of the Chinese or Korean calendar. */
export interface LunisolarTable {
  readonly firstYear: number
  /** The epoch day and the lunation with which the first year begins. */
  readonly start: number
  readonly firstMonth: number
  /** Packed, one a year: a bit for each month of 30 days. */
  readonly longMonths: string
  /** Packed, one a year: the position of the leap month, or 0. */
  readonly leapMonths: string
  /** The solar terms that fall a day before or after their estimate. */
  readonly earlierTerms: readonly number[]
  readonly laterTerms: readonly number[]
}

/** Values, each with the regions where it holds, separated by spaces. The first is the world's default. */
export type ByRegion<A> = readonly (readonly [value: A, regions: string])[]
