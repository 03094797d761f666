import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find((file) => existsSync(file))

export const launchChromium = () => {
  const executablePath = process.env.CHROMIUM ?? onPath('chromium') ?? onPath('chromium-browser')
  if (executablePath === undefined)
    throw new Error('install Chromium, or set CHROMIUM to the path of its program')
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}
