import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readLines, readText } from '../../src/effects/cli/input.js'
import { writeOutput } from '../../src/effects/cli/output.js'
import { scratchFolder } from '../support.js'

const saved = (bytes) => {
  const file = join(scratchFolder(), 'text')
  writeFileSync(file, bytes)
  return file
}

// Long enough that chunks end within characters, and between CR and LF.
const TEXT = 'Привет, 世界 😀\nab\n'.repeat(70_000)
const windows = TEXT.replaceAll('\n', '\r\n')

test.each([
  ['UTF-8', () => Buffer.from(TEXT)],
  ['UTF-8 with a mark and CRLF', () => Buffer.from(`\ufeff${windows}`)],
  ['UTF-8 with CR', () => Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['UTF-16LE with a mark', () => Buffer.from(`\ufeff${windows}`, 'utf16le')],
  ['UTF-16BE with a mark', () => Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16LE without a mark', () => Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE without a mark', () => Buffer.from(TEXT, 'utf16le').swap16()],
])('a file in %s gives the clean text', async (_, bytes) =>
  expect((await readText(saved(bytes()))) === TEXT).toBe(true),
)

test('a stray NUL does not make a file UTF-16, and short kana do', async () => {
  for (const text of ['ab\0 and more\n', 'abc\0 and more\n']) expect(await readText(saved(text))).toBe(text)
  expect(await readText(saved(Buffer.from('あい\n', 'utf16le')))).toBe('あい\n')
})

test('a named encoding applies unless the file has a mark', async () => {
  expect(await readText(saved(Buffer.from([0x80, 0xe9])), 'cp1252')).toBe('€é')
  expect(await readText(saved('\ufeffé'), 'cp1252')).toBe('é')
})

test('invalid bytes, unknown encodings and missing files are named', async () => {
  await expect(readText(saved(Buffer.from('café!', 'latin1')))).rejects.toThrow(
    /text: invalid UTF-8 at byte offset 3: E9; .* --encoding/,
  )
  await expect(readText(saved(''), 'latin-one')).rejects.toThrow('unknown charset "latin-one"')
  await expect(readText('absent')).rejects.toThrow('cannot read absent: no such file or directory')
})

test('lines are numbered, with or without a last line end', async () => {
  for (const text of ['a\n\nb', 'a\r\n\r\nb\r\n']) {
    const lines = []
    for await (const { line, text: content } of readLines(saved(text))) lines.push(`${line} ${content}`)
    expect(lines).toEqual(['1 a', '2 ', '3 b'])
  }
})

test('output that fails leaves the old file, and nothing else', async () => {
  const file = saved('old')
  async function* failing() {
    yield 'new'
    throw new Error('stopped')
  }
  await expect(writeOutput(file, failing())).rejects.toThrow(/^stopped$/)
  expect(readFileSync(file, 'utf8')).toBe('old')
  expect(readdirSync(join(file, '..'))).toEqual(['text'])
})

test('output goes through a link, and keeps the permissions', async () => {
  const file = saved('old')
  chmodSync(file, 0o640)
  symlinkSync(file, `${file}.link`)
  await writeOutput(`${file}.link`, 'new')
  expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual(['new', 0o640])
})
