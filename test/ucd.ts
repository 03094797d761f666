// The Unicode Character Database as the tests read it, apart from the generator.
import { readFileSync } from 'node:fs'
import { UCD } from '../tools/sources/pinned.js'

export const ucd = (file) => Object.values(JSON.parse(readFileSync(`${UCD}/${file}.json`, 'utf8')))[0]

export const hex = (digits) => parseInt(digits, 16)

/** The text of code points in hexadecimal, given as a list or with spaces between. */
export const textOf = (sequence = []) =>
  String.fromCodePoint(...(Array.isArray(sequence) ? sequence : sequence.split(' ')).map(hex))

export const between = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index)

export const codePointsOf = ({ range: [first, last = first] }) => between(hex(first), hex(last))

/** The first few items that fail a test. One assertion on these is far quicker than one on each item. */
export const failing = (items, holds) => items.filter((item) => !holds(item)).slice(0, 5)

export const NOT_CODE_POINTS = [-1, 0x110000, 65.5, NaN, Infinity, -Infinity, 2 ** 32 + 65]
