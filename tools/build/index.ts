// `npm run compile [generator…]`: generates the data that is out of date, then the JavaScript.
import { bundle } from './bundle.js'
import { generate, generatorNames } from './generate.js'
import { transpile } from './transpile.js'

const requested = process.argv.slice(2)
await Promise.all((requested.length > 0 ? requested : generatorNames()).map((name) => generate(name)))
await transpile()
await bundle()
