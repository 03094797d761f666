// Screenshots go to .scratch/screenshots.
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest'
import { servePlayground } from '../../playground/server.js'
import { launchChromium } from '../chromium.js'

const PANELS = ['transliterate', 'spell', 'calendar', 'date', 'character']
const MARKUP = '<img src=x onerror=alert(1)>'

const [server, browser] = [await servePlayground(0), await launchChromium()]
afterAll(() => Promise.all([server.stop(), browser.close()]))

let page, faults
beforeEach(async () => {
  faults = []
  page = await browser.newPage({ viewport: { width: 1100, height: 640 } })
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
})
afterEach(async () => {
  await page.close()
  expect(faults).toEqual([])
})

const settled = () => page.locator('form:not([hidden]):not([aria-busy]) .result > *').first().waitFor()
const open = async (panel, values = {}) => {
  await page.goto(`${server.url}#${panel}?${new URLSearchParams(values)}`)
  await page.locator(`[data-panel=${panel}]`).waitFor()
  await settled()
}
const shown = (selector) => page.locator(`form:not([hidden]) ${selector}`)
const textOf = async (selector) => (await settled(), shown(selector).first().textContent())
const snap = (name) => page.screenshot({ path: `.scratch/screenshots/${name}.png` })

test('the output follows what is typed, and the address brings it back', async () => {
  await open('transliterate')
  expect(await textOf('output')).toBe('Privet, Athena, bei jing')
  await shown('[name=id]').fill('Russian-Latin/BGN')
  await shown('[name=text]').fill('щи & ещё?')
  expect(await textOf('output')).toBe('shchi & yeshchë?')
  await page.reload()
  expect(await textOf('output')).toBe('shchi & yeshchë?')
})

test('each span names its rule', async () => {
  await open('transliterate', { source: 'rules', text: 'the rose theatre' })
  expect(await textOf('output')).toBe('Θe Roze Θeaτre')
  await shown('output span').first().hover()
  expect(await textOf('tr.current')).toContain('th <> θline 3')
  await page.setViewportSize({ width: 1100, height: 430 })
  await snap('rules')
})

test('an error is marked in place', async () => {
  await open('transliterate', { source: 'rules', rules: 'a > b;\nx (y > z;\nc > d;' })
  expect(await textOf('mark')).toBe('(y > z;')
  expect(await textOf('[role=alert]')).toContain('line 2, column 3')
  await snap('error')
  await shown('#rules').fill('a > b;')
  await settled()
  expect(await shown('mark').count()).toBe(0)
})

test.each([
  ['transliterate', { id: 'Null', text: MARKUP }],
  ['transliterate', { source: 'rules', rules: MARKUP }],
  ['spell', { number: MARKUP }],
  ['calendar', { calendar: MARKUP }],
  ['date', { pattern: `'${MARKUP}'` }],
])('%s shows markup as text', async (panel, values) => {
  await open(panel, values)
  expect(await textOf('.result')).toContain(MARKUP)
  expect(await page.locator('img').count()).toBe(0)
})

test('numbers are spelled and read', async () => {
  await open('spell')
  expect(await textOf('output')).toBe('mille neuf cent soixante-et-onze')
  await shown('[name=number]').fill('Quatre vingt onze')
  expect(await textOf('output')).toBe('91')
})

test('dates are formatted and parsed', async () => {
  await open('date')
  expect(await textOf('output')).toBe('samedi 6 février 2027, 09:30 heure normale d’Europe centrale')
  expect(await textOf('.result')).toContain('2027-07-14T20:00:00.000Z')
})

test('a character is found by its name', async () => {
  await open('character', { text: 'snowman' })
  expect(await textOf('tbody')).toContain('U+2603')
})

test('the keyboard reaches a panel and turns the month', async () => {
  await page.goto(server.url)
  await settled()
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await press('Tab', 'Tab', 'Tab', 'Enter')
  await page.getByText('Next month').waitFor()
  expect(await textOf('output')).toBe('2027-M01-01 (chinese)')
  await press(...Array(7).fill('Tab'), 'Enter')
  await settled()
  await press('Enter')
  expect(await textOf('output')).toBe('2027-M03-01 (chinese)')
})

test('right-to-left text runs from the right', async () => {
  await open('transliterate', { id: 'Latin-Hebrew', text: 'šlwm!' })
  expect(await shown('output').evaluate((output) => getComputedStyle(output).direction)).toBe('rtl')
  await open('transliterate', { id: 'Arabic-Latin', text: 'مرحبا بالعالم' })
  expect(await shown('[name=text]').evaluate((field) => getComputedStyle(field).direction)).toBe('rtl')
  await snap('right-to-left')
})

test.each(PANELS)('%s fits the width of a phone', async (panel) => {
  await open(panel)
  await snap(panel)
  await page.setViewportSize({ width: 360, height: 740 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  await snap(`${panel}-phone`)
})
