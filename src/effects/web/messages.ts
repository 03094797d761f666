import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { IcuError } from '../../data/error.js'
import type { Message } from '../../data/message/types.js'
import { message, type MessageOptions } from '../load/messages.js'
import { run, type WebOptions } from './run.js'

export type { MessageOptions }

/** Checks a message pattern, and loads the data of a locale that it needs. */
export const loadMessage = (
  pattern: string,
  tag: string,
  options?: MessageOptions & WebOptions,
): TaskEither<IcuError, Message> => run(() => message(pattern, tag, options), options)
