import type { App } from '../check-sizes.js'

const using = (names: string, budget: number): App => ({
  title: `Bidi: ${names}`,
  budget,
  source: `import { ${names} } from 'icu-ts/Bidi'; console.log(${names})`,
})

export default [
  using('paragraphs, line, visualToLogical', 8),
  using('reorder', 12),
  using('shapeArabic, unshapeArabic', 6),
]
