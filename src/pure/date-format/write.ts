// Compiles a format to one small function for each token, and runs them.
import * as E from '#fp/Either'
import type { Either } from 'fp-ts/lib/Either.js'
import type { DateFormat, FieldType } from '../../data/date-format/types.js'
import type { IcuError } from '../../data/error.js'
import { checkedInstant } from '../calendar/check.js'
import { MILLISECONDS_PER_DAY } from '../calendar/days.js'
import { memoize } from '../support/memo.js'
import { item } from '../support/read.js'
import { offsetIn } from '../time-zone/history.js'
import { instantOfWall } from '../time-zone/wall.js'
import { withCapital } from './capitals.js'
import { dayPeriodWriter } from './day-periods.js'
import { checkedWall, type Input, isInstant } from './input.js'
import {
  CENTURY,
  dateValue,
  type Day,
  dayOn,
  isTwoDigitYear,
  MONTHS,
  type Reckoning,
  reckoningOf,
  timeValue,
} from './moment.js'
import {
  digitsOf,
  dropsMillennium,
  FRACTION_DIGITS,
  HEBREW_MILLENNIUM,
  inDigits,
  type NumberWriter,
  numberWriter,
  numeralsOf,
} from './numerals.js'
import { type Field, fill, isField, isTimeField, type Token, tokensOf } from './pattern.js'
import { namesOf } from './symbols.js'
import { zoneWriter } from './zones/write.js'

/** A piece of formatted text. Offsets are in UTF-16 code units. */
export interface Part {
  readonly type: FieldType | 'literal'
  readonly value: string
  readonly start: number
  readonly end: number
}

/** `time` counts milliseconds since midnight. */
type Writer = (day: Day, time: number, instant: number) => string

const numberOf = (format: DateFormat, field: Field): NumberWriter => {
  const numerals = numeralsOf(format, field)
  // `cc` is one digit, unlike `ee`; a cycle's number is not padded either.
  const write = numberWriter(
    numerals,
    'cG'.includes(field.letter) ? 1 : field.width,
    format.notation.minusSign,
  )
  if (dropsMillennium(format, field)) {
    const { start, length } = HEBREW_MILLENNIUM
    return (year) => {
      if (year > start && year < start + length) return write(year - start)
      return year < length ? String(year) : write(year)
    }
  }
  return isTwoDigitYear(field) && typeof numerals === 'string' ? (year) => write(year % CENTURY) : write
}

/** Turns the value of a field of the date into its text. */
export const dateText = (format: DateFormat, reckoning: Reckoning, field: Field): NumberWriter => {
  const names = namesOf(format.symbols, field)
  if (names.length > 0) {
    const { eras } = reckoning
    return (value) =>
      names[value - 1] ?? (field.type === 'era' ? eras[value - 1]?.code : undefined) ?? String(value)
  }
  const write = numberOf(format, field)
  if (field.type !== 'month' || !reckoning.isCyclic) return write
  return (month) => (month > MONTHS ? fill(format.notation.leapMonth, write(month - MONTHS)) : write(month))
}

const timeWriter = (
  format: DateFormat,
  field: Field,
  tokens: readonly Token[],
): ((time: number) => string) => {
  if (field.type === 'dayPeriod')
    return dayPeriodWriter(format.notation, namesOf(format.symbols, field), field, tokens)
  const valueOf = timeValue(field)
  if (field.type !== 'fractionalSecond') {
    const write = numberOf(format, field)
    return (time) => write(valueOf(time))
  }
  const localize = inDigits(digitsOf(format))
  const { width } = field
  return (time) =>
    localize(String(valueOf(time)).padStart(FRACTION_DIGITS, '0').padEnd(width, '0').slice(0, width))
}

const writerOf = (
  format: DateFormat,
  reckoning: Reckoning,
  token: Token,
  tokens: readonly Token[],
): Writer => {
  if (!isField(token)) return () => token.text
  if (token.type === 'timeZone') {
    const write = zoneWriter(format, token)
    return (day, time, instant) => write(instant, day.epochDay * MILLISECONDS_PER_DAY + time - instant)
  }
  if (isTimeField(token)) {
    const write = timeWriter(format, token, tokens)
    return (_, time) => write(time)
  }
  const [valueOf, write] = [dateValue(reckoning, token), dateText(format, reckoning, token)]
  return (day) => write(valueOf(day))
}

interface Program {
  readonly reckoning: Reckoning
  readonly tokens: readonly Token[]
  readonly writers: readonly Writer[]
  readonly showsZone: boolean
}

const compile = /* @__PURE__ */ memoize((format: DateFormat): Program => {
  const reckoning = reckoningOf(format)
  const tokens = tokensOf(format.pattern)
  const writers = tokens.map((token, at): Writer => {
    const write = writerOf(format, reckoning, token, tokens)
    return at === 0 && format.capitalize ? (...moment) => withCapital(format.locale, write(...moment)) : write
  })
  return { reckoning, tokens, writers, showsZone: tokens.some(({ type }) => type === 'timeZone') }
})

/** Places an input on the wall of the format's zone, and renders it. */
const rendering = <A>(
  { timeZone }: DateFormat,
  { reckoning: { system }, showsZone }: Program,
  render: (day: Day, time: number, instant: number) => A,
): ((input: Input) => Either<IcuError, A>) => {
  const at = (wall: number, instant: number): Either<IcuError, A> => {
    const epochDay = Math.floor(wall / MILLISECONDS_PER_DAY)
    return E.right(render(dayOn(system, epochDay), wall - epochDay * MILLISECONDS_PER_DAY, instant))
  }
  const atInstant = (instant: number): Either<IcuError, A> =>
    at(instant + offsetIn(timeZone.history, instant).total, instant)
  return (input) => {
    if (isInstant(input)) {
      const instant = checkedInstant(input)
      return E.isLeft(instant) ? instant : atInstant(instant.right)
    }
    return E.flatMap(checkedWall(input), (wall) =>
      showsZone ? E.flatMap(instantOfWall(timeZone, wall, 'later', 'earlier'), atInstant) : at(wall, wall),
    )
  }
}

export const formatter = (format: DateFormat): ((input: Input) => Either<IcuError, string>) => {
  const program = compile(format)
  const { writers } = program
  return rendering(format, program, (day, time, instant) => {
    let text = ''
    for (const write of writers) text += write(day, time, instant)
    return text
  })
}

export const partsFormatter = (format: DateFormat): ((input: Input) => Either<IcuError, readonly Part[]>) => {
  const program = compile(format)
  return rendering(format, program, (day, time, instant) => {
    let end = 0
    return program.writers.map((write, at) => {
      const [value, start] = [write(day, time, instant), end]
      end += value.length
      return { type: item(program.tokens, at).type, value, start, end }
    })
  })
}
