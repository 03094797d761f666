// `npm run playground [-- PORT]`: serves the page on localhost.
import { servePlayground } from './server.js'

const DEFAULT_PORT = 4800

const { url } = await servePlayground(Number(process.argv[2] ?? DEFAULT_PORT))
console.log(`The playground is at ${url}`)
