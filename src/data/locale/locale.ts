/** A Unicode locale identifier (UTS #35, section 3), its subtags in the letter case of BCP 47. */
export interface Locale {
  readonly _tag: 'Locale'
  readonly version: 1
  /** `und` where there is none, as in root. */
  readonly language: string
  readonly script?: string
  readonly region?: string
  /** In alphabetical order. */
  readonly variants: readonly string[]
  /** The `-u-` keys with their BCP 47 values, such as `{ ca: 'japanese', kn: 'true' }`. */
  readonly keywords: Readonly<Record<string, string>>
  /** The `-u-` subtags that come before any key, in alphabetical order. */
  readonly attributes: readonly string[]
  /** The `-t-` extension. */
  readonly transform?: TransformExtension
  /** Every other extension by its letter, private use (`x`) included. */
  readonly extensions: Readonly<Record<string, string>>
}

/** What a text was transformed from, and how: `-t-ru-m0-bgn` is `{ source: 'ru', fields: { m0: 'bgn' } }`. */
export interface TransformExtension {
  /** A tag without extensions, in lower case. */
  readonly source?: string
  readonly fields: Readonly<Record<string, string>>
}

/** The kinds of CLDR data that have a parent chain of their own. */
export type Component = 'collations' | 'plurals' | 'segmentations'
