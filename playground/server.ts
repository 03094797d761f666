import { context } from 'esbuild'

export interface Server {
  readonly url: string
  readonly stop: () => Promise<void>
}

/** Serves the package's data, with some entry points bundled in memory beside it. Port 0 picks a free one. */
export const serveWithAssets = async (entryPoints: string[], port: number): Promise<Server> => {
  const bundler = await context({
    entryPoints,
    loader: { '.html': 'copy' },
    bundle: true,
    splitting: true,
    minify: true,
    charset: 'utf8',
    format: 'esm',
    outdir: 'assets',
    write: false,
  })
  const served = await bundler.serve({ host: '127.0.0.1', port, servedir: 'assets' })
  return { url: `http://127.0.0.1:${served.port}/`, stop: () => bundler.dispose() }
}

export const servePlayground = (port: number): Promise<Server> =>
  serveWithAssets(['playground/index.html', 'playground/style.css', 'playground/main.ts'], port)
