// Node takes about a millisecond to import each module, and an entry point has up to 300. So Node gets each entry
// point as one file. Bundlers get the separate modules, and both use the same generated tables.
import { build, type BuildOptions, type Plugin } from 'esbuild'
import { rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { types } from 'node:util'
import { modules } from '../package/entries.js'

const require = createRequire(import.meta.url)

const BUNDLES = 'dist/bundled'

/** Every bundle lies in a folder of `BUNDLES`, as deep as the modules that find the package's files by their own URL. */
const sharedTables: Plugin = {
  name: 'shared tables',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/generated\// }, ({ path, resolveDir }) => ({
      path: relative(join(BUNDLES, 'any'), join(resolveDir, path)).replaceAll('\\', '/'),
      external: true,
      sideEffects: false,
    })),
}

/** The dependencies that are ES modules export only functions, and are not loaded until one is called. */
const wrapperOf = (specifier: string): string => {
  const [exported, loaded] = [require(specifier), `require('${specifier}')`]
  const names = Object.keys(exported).filter((name) => /^[a-z]\w*$/i.test(name))
  const bindings = names.map((name) =>
    types.isModuleNamespaceObject(exported)
      ? `const $${name} = (...parts) => ${loaded}.${name}(...parts)`
      : `const $${name} = /* @__PURE__ */ (() => loaded.${name})()`,
  )
  return [
    `const loaded = /* @__PURE__ */ (() => ${loaded})()`,
    ...bindings,
    `export { loaded as default, ${names.map((name) => `$${name} as ${name}`).join(', ')} }`,
  ].join('\n')
}

/** To import CommonJS, Node scans its source for exports, which takes four times as long as `require` does. */
const requiredDependencies: Plugin = {
  name: 'required dependencies',
  setup: (bundler) => {
    bundler.onResolve({ filter: /^(#fp|io-ts|commander|iconv-lite|@exodus)/ }, ({ path, namespace }) =>
      namespace === 'wrapper' ? { path, external: true } : { path, namespace: 'wrapper', sideEffects: false },
    )
    bundler.onLoad({ filter: /./, namespace: 'wrapper' }, ({ path }) => ({ contents: wrapperOf(path) }))
  },
}

const COMMON: BuildOptions = {
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  banner: { js: `import { createRequire as $createRequire } from 'node:module'\nconst require = $createRequire(import.meta.url)` },
  plugins: [sharedTables, requiredDependencies],
}

export const bundle = async (): Promise<void> => {
  rmSync(BUNDLES, { recursive: true, force: true })
  const entryPoints = modules.map(({ name, types }) => ({ in: types.replace('.d.ts', '.js'), out: name }))
  await build({ ...COMMON, entryPoints, outdir: join(BUNDLES, 'modules') })
  await build({ ...COMMON, entryPoints: ['dist/effects/cli/main.js'], outdir: join(BUNDLES, 'cli'), splitting: true })
}
