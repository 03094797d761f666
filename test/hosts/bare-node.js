// Prints the digest from a Node that has lost its Unicode data, its locale data and its clock.
const refuse = (name) => () => {
  throw new Error(`${name} was used`)
}

delete globalThis.Intl
for (const { prototype } of [String, Number, BigInt, Date, Array, Object])
  for (const name of Object.getOwnPropertyNames(prototype))
    if (/^(toLocale|localeCompare|normalize|getTimezoneOffset)/.test(name))
      Reflect.deleteProperty(prototype, name)
Date.now = refuse('Date.now')
Math.random = refuse('Math.random')
globalThis.performance = undefined
globalThis.Date = new Proxy(Date, {
  apply: refuse('Date()'),
  construct: (target, parts) => (parts.length === 1 ? new target(...parts) : refuse('new Date()')()),
})

const [{ digestOf }, { loadValues }] = [await import('./cases.js'), await import('./values.js')]
console.log(JSON.stringify(digestOf(await loadValues(await import('icu-ts/node')))))
