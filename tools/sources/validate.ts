import type { Either } from 'fp-ts/lib/Either.js'
import type * as t from 'io-ts'

/** Checks source data against a codec. Data that does not fit fails the build. */
export const validate = <A>(codec: t.Decoder<unknown, A>, value: unknown, source: string): A => {
  const result = codec.decode(value)
  if (result._tag === 'Right') return result.right
  const [{ context, value: found }] = result.left
  const path = context.map(({ key }) => key).join('/')
  throw new Error(`${source}${path}: expected ${context.at(-1)?.type.name}, found ${JSON.stringify(found)}`)
}

/** The value of a step that must succeed. A `Left` fails the build. */
export const required = <A>(result: Either<{ readonly message: string }, A>, source: string): A => {
  if (result._tag === 'Left') throw new Error(`${source}: ${result.left.message}`)
  return result.right
}
