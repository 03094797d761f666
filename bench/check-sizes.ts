// `npm run sizes [service…]`: bundles the small apps in sizes/, and fails if one is over its budget.
import { build } from 'esbuild'
import { readdirSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { printTable } from './measure.js'

/** Each file in sizes/ exports a list of these as its default. */
export interface App {
  readonly title: string
  /** In kB, minified and gzipped. */
  readonly budget: number
  readonly source: string
}

const kilobytes = async ({ source }: App): Promise<number> => {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: '.' },
    bundle: true,
    minify: true,
    charset: 'utf8',
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000
}

const requested = process.argv.slice(2)
const services =
  requested.length > 0 ? requested : readdirSync('bench/sizes').map((file) => file.replace(/\.ts$/, ''))
const apps: App[] = (await Promise.all(services.map((name) => import(`./sizes/${name}.js`)))).flatMap(
  (file) => file.default,
)
const measured = await Promise.all(apps.map(async (app) => ({ ...app, size: await kilobytes(app) })))

printTable(
  'Bundle sizes, minified and gzipped',
  ['App', 'kB', 'Budget'],
  measured.map(({ title, size, budget }) => [title, size, budget]),
)
for (const { title } of measured.filter(({ size, budget }) => size > budget)) {
  console.error(`over budget: ${title}`)
  process.exitCode = 1
}
