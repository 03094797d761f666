import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { cli, scratchFolder } from '../../support.js'

const AWKWARD = [
  '"); System.exit(1); //',
  '\\u0022 \\\\u000a */ `${1}` </script>',
  '\n\r\t\0\x7f\u2028"__proto__": é€😀\\é',
  '\ud800\\\udc00\ud800"',
]
const RESOURCES = {
  ['__proto__']: { awkward: AWKWARD },
  count: -1,
  menu: { open: 'Öffnen' },
  mixed: [1, 'a', []],
}

const generated = (json, ...flags) => {
  const cwd = scratchFolder()
  writeFileSync(join(cwd, 'de_CH.json'), JSON.stringify(json))
  expect(cli(['genrb', '-q', ...flags, '-d', 'out', 'de_CH.json'], { cwd }).stderr).toBe('')
  return join(cwd, 'out')
}

test('strings stay data in TypeScript and JSON', async () => {
  const folder = generated(RESOURCES, '--write-ts', '--write-json')
  const compilerOptions = { module: ts.ModuleKind.ESNext }
  const { outputText } = ts.transpileModule(readFileSync(join(folder, 'de_CH.ts'), 'utf8'), {
    compilerOptions,
  })
  writeFileSync(join(folder, 'de_CH.mjs'), outputText)
  const { default: resources } = await import(pathToFileURL(join(folder, 'de_CH.mjs')))
  const json = JSON.parse(readFileSync(join(folder, 'de_CH.json'), 'utf8'))
  expect([resources, json].map((value) => JSON.stringify(value))).toEqual(
    Array(2).fill(JSON.stringify(RESOURCES)),
  )
})

test('a missing key fails to compile, in a use and in a translation', () => {
  const file = join(generated({ menu: { open: 'Öffnen' }, days: ['Mo'] }, '--write-ts'), 'app.ts')
  const lines = [
    "import de, { type Resources } from './de_CH'",
    'export const good: string = de.menu.open',
    'export const bad = de.menu.opne',
    "export const whole: Resources = { menu: { open: 'Ouvrir' }, days: ['lu', 'ma'] }",
    'export const partial: Resources = { menu: {}, days: [] }',
  ]
  writeFileSync(file, lines.join('\n'))
  const faults = ts.getPreEmitDiagnostics(
    ts.createProgram([file], { strict: true, lib: ['lib.es5.d.ts'], types: [] }),
  )
  expect(faults.map((fault) => fault.file.getLineAndCharacterOfPosition(fault.start).line)).toEqual([2, 4])
})

// Prints each value as a list of the values in it, and a string as its code units.
const DUMP = `public class Dump {
  static String show(Object value) {
    if (value instanceof String) return "[\\"units\\"," + show(((String) value).chars().toArray()) + "]";
    if (!value.getClass().isArray()) return value.toString();
    java.util.StringJoiner items = new java.util.StringJoiner(",", "[", "]");
    for (int i = 0; i < java.lang.reflect.Array.getLength(value); i++) items.add(show(java.lang.reflect.Array.get(value, i)));
    return items.toString();
  }
  public static void main(String[] args) {
    System.out.print(show(((app.Words_de_CH) java.util.ResourceBundle.getBundle("app.Words", java.util.Locale.forLanguageTag("de-CH"))).getContents()));
  }
}`

const dumped = (json) => {
  if (typeof json === 'string') return ['units', json.split('').map((unit) => unit.charCodeAt(0))]
  if (typeof json === 'number') return json
  if (Array.isArray(json)) return json.map(dumped)
  if (json.$bin !== undefined) return [...new Int8Array(Buffer.from(json.$bin, 'hex'))]
  return (
    json.$intvector ??
    Object.keys(json)
      .sort()
      .map((key) => [dumped(key), dumped(json[key])])
  )
}

const BEYOND_JAVA_LIMITS = {
  bytes: { $bin: '00FF80'.repeat(5000) },
  long: `x${'😀'.repeat(20_000)}`,
  numbers: { $intvector: Array.from({ length: 12_000 }, (_, index) => -(2 ** 31) + index) },
  wide: Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`k${index}`, index])),
}

test.skipIf(spawnSync('javac', ['-version']).error).each([
  ['US-ASCII', [], { ...RESOURCES, ...BEYOND_JAVA_LIMITS }],
  ['ISO-8859-1', ['latin1'], RESOURCES],
])('Java in %s compiles, and gives every value back', (encoding, named, json) => {
  const cwd = generated(json, '-j', ...named, '--java-package', 'app', '-b', 'Words')
  writeFileSync(join(cwd, 'Dump.java'), DUMP)
  execFileSync(
    'javac',
    ['-J-XX:TieredStopAtLevel=1', '-encoding', encoding, '-d', '.', 'Words_de_CH.java', 'Dump.java'],
    { cwd },
  )
  expect(execFileSync('java', ['Dump'], { cwd, encoding: 'utf8' })).toBe(JSON.stringify(dumped(json)))
})
