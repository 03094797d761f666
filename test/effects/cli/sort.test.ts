import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { cli, scratchFolder } from '../../support.js'

const sort = (args, input) => cli(['sort', ...args], { input })

const fileWith = (content) => {
  const file = join(scratchFolder(), 'file.txt')
  writeFileSync(file, content)
  return file
}

test.each([
  [[], 'zon\nöl\nost', 'öl\nost\nzon\n'],
  [[], '', ''],
  [['-l', 'sv', '--reverse'], 'zon\nöl\nost\n', 'öl\nzon\nost\n'],
  [['-u', '-s', 'primary'], 'b\nÉ\ne\n', 'b\nÉ\n'],
  [['-n', '--case-first', 'upper', '--reorder', 'Grek,Latn'], 'a10\na2\nA2\nω\n', 'ω\nA2\na2\na10\n'],
])('sort %j', (args, input, stdout) => expect(sort(args, input)).toMatchObject({ status: 0, stdout }))

test('keys come before the lines, and sort as they do', () => {
  const lines = sort(['--keys'], 'b\nÄ\na\n').stdout.trimEnd().split('\n')
  expect(lines.toSorted().map((line) => line.replace(/^[\da-f]+\t/, ''))).toEqual(['a', 'Ä', 'b'])
})

test('a file can be sorted in place, together with others', () => {
  const file = fileWith('c\na')
  expect(sort(['-o', file, file, '-'], 'b\n').status).toBe(0)
  expect(readFileSync(file, 'utf8')).toBe('a\nb\nc\n')
})

test('--check names the first line at fault', () => {
  expect(sort(['--check'], 'a\nä\nä\nb\n')).toMatchObject({ status: 0, stdout: '' })
  expect(sort(['--check'], 'a\nb\nä\n')).toMatchObject({
    status: 1,
    stderr: 'icu-ts: standard input: line 3 is out of order: ä\n',
  })
  expect(sort(['--check', '--unique'], 'a\na\n').stderr).toContain('line 2 equals the line before it')
})

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`, []],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le'), []],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n'), []],
  ['Latin-1', (text) => Buffer.from(text, 'latin1'), ['--encoding', 'latin1']],
])('rules and lines with %s give the same result', (_, save, flags) => {
  const [rules, lines] = ['# last\n[import es]\n&z < ä\n', 'ä\nz\nñ\n'].map((text) => fileWith(save(text)))
  expect(sort(['--rules', rules, lines, ...flags]).stdout).toBe('ñ\nz\nä\n')
})

test('a fault in the rules names its file and place', () => {
  const rules = fileWith('&a <\n')
  expect(sort(['--rules', rules], '')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${rules}: line 2, column 1: expected a string`),
  })
})

test('--list shows the collations', () => expect(sort(['--list']).stdout).toContain('\nzh-u-co-stroke\n'))
