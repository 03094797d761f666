// `npm run bench [suite…]`: runs the files in suites/, each in a process of its own, and prints Markdown.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'

const all = readdirSync('bench/suites').map((file) => file.replace(/\.ts$/, ''))
const requested = process.argv.slice(2)
const unknown = requested.find((name) => !all.includes(name))
if (unknown !== undefined) {
  console.error(`unknown suite "${unknown}"; there are ${all.join(', ')}`)
  process.exit(1)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of requested.length > 0 ? requested : all) {
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', `bench/suites/${name}.ts`], {
    stdio: 'inherit',
  })
  if (status !== 0) process.exitCode = 1
}
