// A shipped dictionary is stored inside the step of `Any-BreakInternal` that uses it, so that the package
// holds it once.
import type { DictionaryScript } from '../../../data/segment/types.js'
import { fileOf } from '../../transform-registry/id.js'

export const DICTIONARY_SCRIPTS: readonly DictionaryScript[] = ['Thai', 'Lao', 'Khmer', 'Myanmar', 'Han']

export const spacingIdOf = (script: DictionaryScript): string => `Any-BreakInternal/${script}`

export const spacingAssetOf = (script: DictionaryScript): string =>
  `transforms/${fileOf(spacingIdOf(script))}`
