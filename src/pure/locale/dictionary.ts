// The stored form of the locale tables: a line for each value, followed by its keys. A program asks
// about a handful of locales, so the text is searched as it stands and never decoded.

/** Neither keys nor values may hold white space. Lines, and the keys in them, keep their first order. */
export const packDictionary = (entries: Iterable<readonly [key: string, value: string]>): string => {
  const lines = new Map<string, string>()
  for (const [key, value] of entries) lines.set(value, `${lines.get(value) ?? `\n${value} `}${key} `)
  return [...lines.values()].join('')
}

const wordAt = (dictionary: string, start: number): string =>
  dictionary.slice(start, dictionary.indexOf(' ', start))

export const valueOf = (dictionary: string, key: string): string | undefined => {
  const found = dictionary.indexOf(` ${key} `)
  return found < 0 ? undefined : wordAt(dictionary, dictionary.lastIndexOf('\n', found) + 1)
}

/** The first key that has a value. */
export const keyOf = (dictionary: string, value: string): string | undefined => {
  const opening = `\n${value} `
  const found = dictionary.indexOf(opening)
  return found < 0 ? undefined : wordAt(dictionary, found + opening.length)
}
