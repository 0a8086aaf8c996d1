import type { TimeUnit } from '../project/project'
import { tidy } from './functions'
import type { TimeUnits } from './time-units'

const WORDS: Readonly<Record<TimeUnit, string>> = {
  s: 'seconds?|secs?|s',
  min: 'minutes?|mins?|m',
  h: 'hours?|hrs?|h',
  d: 'days?|d',
}
const UNITS = Object.keys(WORDS) as TimeUnit[]

/** It must match a number in one way only, or a long row of times takes for ever to refuse. */
export const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`
export const NOT_IN_A_NAME = String.raw`(?<![\p{L}\p{M}\p{N}_.])`
const WORD = String.raw`(?:${Object.values(WORDS).join('|')})(?![\p{L}\p{M}_])`
const PART = new RegExp(String.raw`(${NUMBER})\s*(${WORD})`, 'giu')
/** One length of time, such as "90 s" or "1 h 30 min". */
const SPAN = new RegExp(
  String.raw`${NOT_IN_A_NAME}${NUMBER}\s*${WORD}(?:\s*${NUMBER}\s*${WORD})*(?!\p{N})`,
  'giu',
)
const FRACTION = new RegExp(String.raw`^(\d+)\s*/\s*(\d+)\s*(${WORD})$`, 'iu')

interface TimePart {
  readonly number: number
  readonly word: string
  readonly unit: TimeUnit
}

/** Every number in the text that has a unit of time after it. */
export function timePartsIn(text: string): TimePart[] {
  return (text.match(SPAN) ?? []).flatMap((span) =>
    [...span.matchAll(PART)].map(([, number, word]) => ({
      number: Number(number),
      word,
      unit: UNITS.find((unit) => new RegExp(`^(${WORDS[unit]})$`, 'iu').test(word)) ?? 's',
    })),
  )
}

/** "2 d" as "2 * d", for a project that has a parameter of that name. */
export function asProducts(text: string): string {
  return text.replace(SPAN, (span) => span.replace(PART, '$1 * $2'))
}

/**
 * The text with each length of time as a plain number in the unit `to`. Undefined where one is
 * divided by or raised to a power, as it is then unclear what its unit belongs to.
 */
export function withTimesIn(text: string, to: TimeUnit, units: TimeUnits): string | undefined {
  const formula = text.replace(FRACTION, '$1 $3 / $2')
  let isClear = true
  const converted = formula.replace(SPAN, (span: string, at: number) => {
    const [before, after] = [formula.slice(0, at), formula.slice(at + span.length)]
    if (/([/^%]|\*\*)[\s+-]*$/.test(before) || /^\s*(\^|\*\*)/.test(after)) isClear = false
    const parts = timePartsIn(span)
    const least = UNITS.find((unit) => parts.some((part) => part.unit === unit)) ?? to
    const total = parts.reduce((sum, part) => sum + part.number * units.factor(part.unit, least), 0)
    return String(units.convert(tidy(total), least, to))
  })
  return isClear ? converted : undefined
}
