import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const namesIn = async (file) => Object.keys(await import(/* @vite-ignore */ resolve(file))).sort()

test.each(Object.entries(exports).filter(([, { node }]) => node !== undefined))(
  '%s exports the same to Node as to bundlers',
  async (_, { node, module }) => expect(await namesIn(node)).toEqual(await namesIn(module)),
)
