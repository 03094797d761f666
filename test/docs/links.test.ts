import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'

const pages = ['README.md', 'NOTICE.md', ...readdirSync('docs').map((file) => join('docs', file))].filter(
  (file) => file.endsWith('.md'),
)

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```$/gms, '')

const anchorsIn = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

const isBroken = (page, link) => {
  const [path, anchor] = link.split('#')
  const target = path === '' ? page : join(dirname(page), path)
  return !existsSync(target) || (anchor !== undefined && !anchorsIn(target).includes(anchor))
}

test.each(pages)('the links in %s lead somewhere', (page) => {
  const links = Array.from(
    proseOf(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https:)([^)]+)\)/g),
    ([, link]) => link,
  )
  expect(links.filter((link) => isBroken(page, link))).toEqual([])
})
