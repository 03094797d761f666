import type { IOEither } from 'fp-ts/lib/IOEither.js'
import type { IcuError } from '../../data/error.js'
import type { Message } from '../../data/message/types.js'
import { message, type MessageOptions } from '../load/messages.js'
import { run } from './run.js'

export type { MessageOptions }

/** Checks a message pattern, and loads the data of a locale that it needs. */
export const loadMessage = (
  pattern: string,
  tag: string,
  options?: MessageOptions,
): IOEither<IcuError, Message> => run(() => message(pattern, tag, options))
