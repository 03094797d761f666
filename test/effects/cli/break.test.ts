import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { cli, scratchFolder } from '../../support.js'

const run = (args, input) => cli(['break', ...args.split(' ').filter(Boolean)], { input })

test.each([
  ['', 'Hi, you\n\nthere', 'Hi|,| |you\n\nthere\n'],
  ['', '', ''],
  ['-l th -s /', 'ภาษาไทย\n', 'ภาษา/ไทย\n'],
  ['-d Thai,Han --words --count', 'ภาษาไทย, 北京\nok\n', '4\n'],
  ['-k sentence -l en --abbreviations', 'Mr. Li. Yes.\n', 'Mr. Li. |Yes.\n'],
  ['--wrap 5', 'ab cd ef\n', 'ab cd\nef\n'],
])('break %s on %j', (args, input, output) => expect(run(args, input).stdout).toBe(output))

test('offsets run on through a text that arrives in many pieces', () => {
  const records = run('--json --words', `${'-'.repeat(99)}\n`.repeat(2000) + 'end').stdout
  expect(JSON.parse(records)).toEqual({
    text: 'end',
    start: 200_000,
    end: 200_003,
    kind: 'letter',
    mandatory: false,
  })
})

test("a BOM, UTF-16 and CRLF give the clean file's result", () => {
  const clean = 'Käse, bitte\n東京\n'
  const forms = [
    clean,
    `\ufeff${clean}`,
    Buffer.from(`\ufeff${clean}`, 'utf16le'),
    clean.replaceAll('\n', '\r\n'),
  ]
  expect(new Set(forms.map((form) => run('', form).stdout))).toEqual(new Set(['Käse|,| |bitte\n東|京\n']))
})

test('a file can be wrapped in place', () => {
  const file = join(scratchFolder(), 'text.txt')
  writeFileSync(file, 'ab cd\n')
  cli(['break', '--wrap', '2', '--output', file, file])
  expect(readFileSync(file, 'utf8')).toBe('ab\ncd\n')
})

test.each([
  ['--wrap 0', '', 'whole number'],
  ['-d thai', '', 'did you mean Thai?'],
  ['', Buffer.from([0x61, 0xff]), '--encoding'],
])('break %s fails with a reason', (args, input, reason) =>
  expect(run(args, input)).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) }),
)
