/**
 * Loaders that fetch the package's data. Each returns a `TaskEither`.
 *
 * @module
 */
export type { WebOptions } from './run.js'
export * from './transforms.js'
export * from './numbers.js'
export * from './zones.js'
export * from './dates.js'
export * from './bundles.js'
export * from './messages.js'
export * from './segmenters.js'
export * from './collators.js'
