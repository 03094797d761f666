// ASCII for what romanization can leave behind and `Latin-ASCII` does not cover.
import { generalCategory } from '../char/general-category.js'
import { nfkd } from '../normalize/compatibility.js'
import { own } from '../support/read.js'
import { codePointAt } from '../support/utf16.js'

const SPELLINGS = {
  ə: 'e',
  Ə: 'E',
}

const isUnseen = (character: string): boolean =>
  /^(?:Nonspacing_Mark|Enclosing_Mark|Format)$/.test(generalCategory(codePointAt(character, 0)))

const spell = (character: string): string | undefined => {
  if (character < '\u0080') return character
  return own(SPELLINGS, character) ?? (isUnseen(character) ? '' : undefined)
}

/** Marks and invisible format characters are left out, and compatibility forms such as `²` are taken apart. */
export const asciiFallback = (character: string): string | undefined => {
  const parts = Array.from(nfkd(character), spell)
  return parts.includes(undefined) ? undefined : parts.join('')
}
