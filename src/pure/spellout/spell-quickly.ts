// The fast path, for safe integers and rules made of words. Whatever it declines goes to the plain interpreter.
import * as E from '#fp/Either'
import { item } from '../support/read.js'
import { type Choice, type CompiledSet, formFor, type Rule } from './program.js'
import { spell } from './spell.js'

/** Each set remembers its words for the numbers below this, out of which all greater ones are built. */
const SMALL = 1000
const MAX_QUICK_DEPTH = 12
const MAX_QUICK_LENGTH = 10_000

const smallWords = (set: CompiledSet, size: number): string | undefined => {
  if (set.smallWords.length === 0) set.smallWords.push(...Array.from({ length: SMALL }, () => undefined))
  return (set.smallWords[size] = E.getOrElseW(() => undefined)(spell(set, BigInt(size))))
}

const quickRuleFor = ({ rules, quickBases }: CompiledSet, size: number): Rule | undefined => {
  let index = quickBases.length - 1
  while (index >= 0 && (quickBases[index] ?? 0) > size) index--
  const rule = rules[index]
  return rule?.rollsBack === true && size % rule.quickDivisor === 0 ? rules[index - 1] : rule
}

const plainForm = (choice: Choice, count: number): string | undefined => {
  const form = formFor(choice, count)
  const [first] = form
  return form.length === 1 && first?._tag === 'Text' ? first.text : undefined
}

export const spellQuickly = (set: CompiledSet, size: number, depth = 0): string | undefined => {
  if (size < SMALL) return set.smallWords[size] ?? smallWords(set, size)
  const rule = depth < MAX_QUICK_DEPTH ? quickRuleFor(set, size) : undefined
  if (rule?.kind !== 'division') return undefined
  const { parts, quickDivisor } = rule
  const quotient = Math.floor(size / quickDivisor)
  let text = ''
  for (let i = 0; i < parts.length; i++) {
    const part = item(parts, i)
    let words: string | undefined
    if (part._tag === 'Text') words = part.text
    else if (part._tag === 'Choice') words = plainForm(part, quotient)
    else if (part._tag === 'InWords') {
      const { operand } = part
      const next =
        operand === 'quotient' ? quotient : operand === 'same' ? size : size - quotient * quickDivisor
      words = spellQuickly(part.set(), next, depth + 1)
    }
    if (words === undefined || text.length + words.length > MAX_QUICK_LENGTH) return undefined
    text += words
  }
  return text
}
