import * as loaders from 'icu-ts/node'
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { expect, test } from 'vitest'
import { digestOf } from './cases.js'
import { loadValues } from './values.js'

const values = await loadValues(loaders)
const digest = digestOf(values)

test('the answers are the same without Intl or a clock, in another zone and language', () => {
  const env = { TZ: 'Asia/Kathmandu', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' }
  expect(JSON.parse(execFileSync(process.execPath, ['test/hosts/bare-node.js'], { env }))).toEqual(digest)
})

test('the answers are the same in a worker, on values passed by structuredClone', async () => {
  expect(await once(new Worker('./test/hosts/worker.js', { workerData: values }), 'message')).toEqual([
    digest,
  ])
})

test('the answers are the same on values that went through JSON', () => {
  expect(digestOf(JSON.parse(JSON.stringify(values)))).toEqual(digest)
})
