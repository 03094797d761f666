import * as t from 'io-ts'
import type { ArgumentFormat, Message } from '../../data/message/types.js'
import { Codec as PluralCodec } from '../../data/plural/codec.js'
import { satisfying } from '../../data/refine.js'
import { Codec as DateFormatCodec } from '../date-format/codec.js'
import { Codec as NumberFormatCodec } from '../number-format/codec.js'
import { Codec as SpelloutCodec } from '../spellout/codec.js'
import { own } from '../support/read.js'
import { parseMessage } from './parse.js'
import {
  type Argument,
  argumentsIn,
  formatKey,
  isDate,
  isInWords,
  isPlural,
  isSimple,
  PLAIN_NUMBER,
} from './tree.js'

const tagFor = (argument: Argument): ArgumentFormat['_tag'] =>
  isDate(argument) ? 'DateFormat' : isInWords(argument) ? 'InWords' : 'NumberFormat'

const isComplete = ({ pattern, formats, plural, spellout }: Message): boolean => {
  const body = parseMessage(pattern)
  const isServed = (argument: Argument): boolean =>
    (!isSimple(argument) || own(formats, formatKey(argument))?._tag === tagFor(argument)) &&
    (!isPlural(argument) || plural !== undefined) &&
    (!isInWords(argument) || spellout !== undefined)
  return (
    body._tag === 'Right' &&
    formats[PLAIN_NUMBER]?._tag === 'NumberFormat' &&
    argumentsIn(body.right).every(isServed)
  )
}

const makeCodec = (): t.Type<Message> => {
  const InWords = t.type({ _tag: t.literal('InWords'), ruleSet: t.string })
  const shape = t.intersection([
    t.type({
      _tag: t.literal('Message'),
      version: t.literal(1),
      locale: t.string,
      pattern: t.string,
      formats: t.record(t.string, t.union([NumberFormatCodec, DateFormatCodec, InWords])),
    }),
    t.partial({ plural: PluralCodec, spellout: SpelloutCodec }),
  ])
  return satisfying(
    shape as t.Decoder<unknown, Message>,
    'a message with all that its pattern needs',
    isComplete,
  )
}

/** Checks a stored message, its pattern included. */
export const Codec: t.Type<Message> = /* @__PURE__ */ makeCodec()
