import { expect, test } from 'vitest'
import { cli } from '../../support.js'

const json = (...args) => JSON.parse(cli([...args, '--json']).stdout)

test.each([
  [['a😀', 'U+41..42', 'u+9 U+A', 'snowman', 'keycap digit one', 'US'], 'a😀AB\t\n☃1\ufe0f\u20e3US'],
  [['--text', 'snowman', 'U+41'], 'snowmanU+41'],
  [['--name', 'US'], '\u001f'],
  [['--search', 'snowman', 'black'], '⛇'],
])('char reads %j', (args, text) => {
  expect(
    json('char', ...args)
      .map((character) => character.text)
      .join(''),
  ).toBe(text)
})

test('char gives the chosen properties under their long names', () => {
  expect(json('char', '½', '-p', 'nv,scx', '-p', 'alpha')).toEqual([
    {
      codePoint: 0xbd,
      text: '½',
      name: 'VULGAR FRACTION ONE HALF',
      properties: { Numeric_Value: 0.5, Script_Extensions: ['Common'], Alphabetic: false },
    },
  ])
})

test('char escapes what a terminal would obey, in mappings too', () => {
  const { stdout } = cli(['char', '--all', 'U+1B', 'U+202E'])
  expect(stdout).toMatch(/^Lowercase_Mapping +\\u001B$/m)
  expect(stdout).toMatch(/^[ -~\n]+$/)
})

test('set gives valid JSON for no members, and for more than a batch', () => {
  expect(json('set', '[]')).toEqual([])
  expect(json('set', '[\\u4e00-\\u55ff]')).toHaveLength(2048)
  expect(json('set', '[a-c{ch}]', '--show', 'ranges')).toEqual({ ranges: [[97, 99]], strings: ['ch'] })
})

test.each([
  [['char', 'U+110000'], 'U+10FFFF'],
  [['char', '--name', 'snowmen'], 'did you mean SNOWMAN'],
  [['char', '--search', 'xyzzy'], 'no character name'],
  [['char', 'a', '-p', 'scirpt'], 'did you mean Script'],
  [['set', '[a-'], 'column 1: expected "]"'],
])('%j fails and names the cause', (args, cause) => {
  expect(cli(args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(cause) })
})
