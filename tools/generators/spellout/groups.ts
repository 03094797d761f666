import type { RuleGroup } from '../../../src/data/spellout/assets.js'
import { capitalsOf } from '../../../src/pure/spellout/capitals.js'
import { parseDescription } from '../../../src/pure/spellout/description.js'
import { descendants, readCldr } from '../../sources/cldr.js'
import { required } from '../../sources/validate.js'
import { tagOf } from '../numbers/layers.js'
import { durationRules } from './durations.js'

const PURPOSES = {
  SpelloutRules: 'words',
  OrdinalRules: 'ordinals',
  NumberingSystemRules: 'systems',
} as const

export type Purpose = (typeof PURPOSES)[keyof typeof PURPOSES] | 'durations'

const groupOf = (id: string, purpose: Purpose, rules: string): RuleGroup => {
  const { ruleSets, pieces } = required(parseDescription(rules), `the ${purpose} of ${id}`)
  const hasWords = purpose === 'words' || purpose === 'ordinals'
  return { ruleSets, capitals: hasWords ? capitalsOf(pieces, tagOf(id)) : {} }
}

/** The groups of rule sets that a locale of CLDR's `rbnf` folder has, before inheritance. */
export const statedGroups = (id: string): ReadonlyMap<Purpose, RuleGroup> => {
  const groupings = descendants(readCldr(`rbnf/${id}`), 'rulesetGrouping')
  const stated = Object.entries(PURPOSES).flatMap(([type, purpose]) =>
    groupings
      .filter(({ attributes }) => attributes.type === type)
      .flatMap((grouping) => descendants(grouping, 'rbnfRules'))
      .map(({ text }) => [purpose, text] as const),
  )
  return new Map(
    [...stated, ['durations', durationRules(id)] as const].map(([purpose, rules]) => [
      purpose,
      groupOf(id, purpose, rules),
    ]),
  )
}
