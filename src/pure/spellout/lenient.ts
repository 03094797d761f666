// Compares words as people type them: without regard to case, accents, hyphens and spacing.
import { fold } from '../case/neutral.js'
import { nfd } from '../normalize/canonical.js'
import { asciiLower } from '../support/ascii.js'
import { pathsBy } from './paths.js'
import type { Source } from './source.js'

const HYPHEN = 0x2d
const MINUS = 0x2212

/** Spaces, soft hyphens, joiners and direction marks. */
const SPACING = /[\s\u0085\u00ad\u061c\u200b-\u200f\u2060]/g
/** Accents, Hebrew points and Arabic vowel marks. The vowel signs of Indic scripts and Thai tell words apart. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u064b-\u065f\u0670]/g
/** Letters whose accent does not come off by decomposition, and punctuation that keyboards lack. */
const PLAIN_FORMS = /* @__PURE__ */ new Map([
  ['đ', 'd'],
  ['ħ', 'h'],
  ['ı', 'i'],
  ['ł', 'l'],
  ['ø', 'o'],
  ['״', '"'],
])
const APOSTROPHES = /[‘’ʻʼ׳]/g
const HYPHENS = /[\u05be\u2010-\u2013]/g

const simplify = (character: string): string => {
  if (character < '\u007f') return character <= ' ' ? character.trim() : asciiLower(character)
  const bare = nfd(fold(character)).replace(SPACING, '').replace(ACCENTS, '')
  return PLAIN_FORMS.get(bare) ?? bare.replace(APOSTROPHES, "'").replace(HYPHENS, '-')
}

const prepare = (words: string): string => Array.from(words, simplify).join('')

/** Words that start with a hyphen or a minus sign can meet several characters, and so have no initial. */
const lenientPaths = /* @__PURE__ */ pathsBy(prepare, (words) =>
  /^[-−]/.test(words) ? NaN : words.charCodeAt(0),
)

/** A hyphen that starts the text is a minus sign, and must not get lost. */
const skipHyphens = (text: string, start: number): number => {
  let at = start
  while (at > 0 && text.charCodeAt(at) === HYPHEN) at++
  return at
}

const match = (text: string, words: string, start: number): number => {
  let at = start
  for (let i = 0; i < words.length; i++) {
    const wanted = words.charCodeAt(i)
    const isSign = wanted === MINUS || (wanted === HYPHEN && at === 0)
    if (isSign && text.charCodeAt(at) === HYPHEN) at++
    else {
      at = skipHyphens(text, at)
      if (text.charCodeAt(at) === wanted) at++
      else if (isSign || wanted !== HYPHEN) return -1
    }
  }
  return at
}

export const lenientSource = (written: string): Source => {
  const simplified = new Map<string, string>()
  const pieces: string[] = []
  /** By offset in the simplified text, where the character before it ends in the written one. */
  const ends = [0]
  let offset = 0
  for (const character of written) {
    const piece = simplified.get(character) ?? simplify(character)
    simplified.set(character, piece)
    pieces.push(piece)
    offset += character.length
    // An accent belongs to the letter before it.
    if (piece === '' && character.search(ACCENTS) === 0) ends[ends.length - 1] = offset
    for (let i = 0; i < piece.length; i++) ends.push(offset)
  }
  const text = pieces.join('')
  return {
    text,
    lenient: true,
    pathsOf: lenientPaths,
    prepare,
    match: (words, at) => match(text, words, at),
    initialAt: (at) => text.charCodeAt(skipHyphens(text, at)),
    original: (at) => ends[at] ?? written.length,
  }
}
