import * as loaders from 'icu-ts/node'
import { expect, onTestFinished, test } from 'vitest'
import { serveWithAssets } from '../../playground/server.js'
import { launchChromium } from '../chromium.js'
import { digestOf } from './cases.js'
import { loadValues } from './values.js'

test('the answers are the same in Chromium, where eval is forbidden', async () => {
  const [server, browser] = [
    await serveWithAssets(['test/hosts/page.html', 'test/hosts/page.js'], 0),
    await launchChromium(),
  ]
  onTestFinished(() => Promise.all([server.stop(), browser.close()]))
  const page = await browser.newPage({ locale: 'ar-EG', timezoneId: 'Pacific/Chatham' })
  const failed = new Promise((_, reject) => page.on('pageerror', reject))
  await page.goto(`${server.url}page.html`)
  const printed = await Promise.race([page.getByText('digest').textContent({ timeout: 100_000 }), failed])
  expect(JSON.parse(printed)).toEqual({ evalIsRefused: true, digest: digestOf(await loadValues(loaders)) })
})
