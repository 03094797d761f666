import * as O from 'fp-ts/lib/Option.js'
import * as Char from 'icu-ts/Char'
import * as CharName from 'icu-ts/CharName'
import { element, isolated, type Panel, row, table } from '../view.js'

const MOST_SHOWN = 200

const codePointsOf = (text: string): number[] => {
  const numbered = Number.parseInt(/^\s*U\+([\da-f]+)\s*$/i.exec(text)?.[1] ?? '', 16)
  if (Char.isCodePoint(numbered)) return [numbered]
  const named = CharName.fromName(text)
  return named._tag === 'Right'
    ? [named.right]
    : Array.from(text, (character) => character.codePointAt(0) ?? 0)
}

const rowOf = (codePoint: number): HTMLElement =>
  row([
    isolated(String.fromCodePoint(codePoint)),
    element(
      'div',
      {},
      O.toUndefined(CharName.extendedName(codePoint)) ?? '',
      element(
        'small',
        {},
        `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}, ${Char.block(codePoint)}`,
      ),
    ),
    Char.generalCategory(codePoint),
    Char.script(codePoint),
    Char.bidiClass(codePoint),
    String(O.toUndefined(Char.numericValue(codePoint)) ?? ''),
  ])

export const render: Panel['render'] = ({ text }) => {
  const all = codePointsOf(text)
  return [
    table(['', 'Name', 'Category', 'Script', 'Bidi class', 'Value'], all.slice(0, MOST_SHOWN).map(rowOf)),
    ...(all.length > MOST_SHOWN
      ? [element('small', {}, `The first ${MOST_SHOWN} of ${all.length} are shown.`)]
      : []),
  ]
}
