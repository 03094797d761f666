// The only state in pure code. Neither function changes an answer; they save making it again.

/** Remembers what is derived from an immutable value, for as long as that value lives. */
export const memoize = <Key extends object, Derived>(
  derive: (key: Key) => Derived,
): ((key: Key) => Derived) => {
  const remembered = new WeakMap<Key, Derived>()
  return (key) => {
    const known = remembered.get(key)
    if (known !== undefined) return known
    const derived = derive(key)
    remembered.set(key, derived)
    return derived
  }
}

/** Makes a value on first use. */
export const lazy = <A>(make: () => A): (() => A) => {
  let made: A | undefined
  return () => (made ??= make())
}
