import type { App } from '../check-sizes.js'

const using = (title: string, budget: number, ready: string, call: string): App => ({
  title,
  budget,
  source: `
    import * as Segment from 'icu-ts/Segment'
    import segmenter from 'icu-ts/segmenters/${ready}'
    export const run = ${call}`,
})

export default [
  using('Truncate by graphemes', 6, 'grapheme', 'Segment.truncate(20)'),
  using('Display width', 12, 'grapheme', 'Segment.width'),
  using('Wrap lines', 32, 'line', 'Segment.wrap(segmenter, { width: 72 })'),
  using('Thai words', 100, 'word/th', 'Segment.words(segmenter)'),
  using('Chinese words', 1100, 'word/zh', 'Segment.words(segmenter)'),
] satisfies App[]
