import { reasonOf } from '../load/load.js'

/** Node words an error as `ENOENT: no such file or directory, open 'x'`. This keeps the cause alone. */
export const fileError = (action: 'read' | 'write', file: string, thrown: unknown): Error =>
  new Error(`cannot ${action} ${file}: ${reasonOf(thrown).replace(/^E[A-Z]+: ([^,]+),.*/s, '$1')}`, {
    cause: thrown,
  })
