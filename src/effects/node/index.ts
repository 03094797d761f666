/**
 * Loaders that read the package's data from the disk. Each returns an `IOEither`.
 *
 * @module
 */
export * from './transforms.js'
export * from './numbers.js'
export * from './zones.js'
export * from './dates.js'
export * from './bundles.js'
export * from './messages.js'
export * from './segmenters.js'
export * from './collators.js'
