// What a planner means by the text in a number's field. The studio stores what is clear as a plain
// number or formula. Anything else it stores as typed, and the model's check asks the question.
import type { Measure } from '../../bean-library/descriptor'
import type { Formula, TimeUnit } from '../project/project'
import { isWellFormed, LONGEST_FORMULA } from './formula'
import { tidy } from './functions'
import { replaceBeans, withNumberedBeans } from './readings'
import { plainNumber, spellingsOf } from './spellings'
import { TimeUnits } from './time-units'
import { asProducts, NOT_IN_A_NAME, NUMBER, timePartsIn, withTimesIn } from './typed-times'

/** What a field holds. A parameter is `unused`, or `mixed` unless all its uses are times. */
export type Holds = Measure | 'unused' | 'mixed' | undefined

export interface Context {
  readonly holds: Holds
  readonly timeUnit: TimeUnit
  /** NaN while it is at fault. */
  readonly hoursPerDay: number
  readonly parameters: Readonly<Record<string, Formula>>
}

export interface Answer {
  readonly label: string
  readonly value: Formula
}

interface Query {
  /** Worded to follow the field's name. */
  readonly reason: string
  readonly answers: readonly Answer[]
}

/** A value, something to ask, or undefined for a text that makes no sense at all. */
type Understanding = { readonly value: Formula } | Query | undefined

/** Before a number or a name, % is the remainder of a division. */
const PERCENTAGE = new RegExp(
  String.raw`${NOT_IN_A_NAME}(${NUMBER})\s*%(?=\s*(?:$|[-+*/),]))`,
  'giu',
)
const WITH_OTHER_UNIT = new RegExp(
  String.raw`^\p{Sc}?\s*(${NUMBER})\s*(?:[\p{L}\p{Sc}][\p{L}\p{Sc}²³/]*)?$`,
  'iu',
)

export function understand(typed: string, context: Context): Understanding {
  if (typed.length > LONGEST_FORMULA) return undefined
  const { text, ids } = withNumberedBeans(typed)
  const meant = understandNumbers(text, context)
  if (!meant || ids.length === 0) return meant
  const named = (numbered: string): string => replaceBeans(numbered, (at) => ids[Number(at)] ?? at)
  if ('value' in meant) return { value: named(String(meant.value)) }
  return {
    reason: named(meant.reason),
    answers: meant.answers.map(({ label, value }) => ({
      label: named(label),
      value: named(String(value)),
    })),
  }
}

function understandNumbers(typed: string, context: Context): Understanding {
  const text = withUsualSigns(typed.trim())
  const number = plainNumber(text)
  if (number !== undefined) return { value: number }
  const clock = clockQuery(text, context)
  if (clock) return clock

  const readings = spellingsOf(text).map((spelling) => ({
    ...spelling,
    meant: withoutUnits(spelling.text, typed.trim(), context),
  }))
  const answers = readings.flatMap(({ text, meant }) =>
    meant && 'value' in meant ? { label: text, value: meant.value } : [],
  )
  const sound = readings.filter(({ meant }) => meant)
  if (sound.length === 1 && !sound[0].isGrouped) return sound[0].meant
  if (answers.length === 0) return sound.length > 0 ? mergedQuery(sound) : undefined
  return { reason: question(typed.trim(), answers), answers }
}

/** Signs that come from spreadsheets and word processors, and a comma with no digit on one side. */
function withUsualSigns(text: string): string {
  return text
    .replace(/^=\s*/, '')
    .replaceAll('−', '-')
    .replaceAll('×', '*')
    .replaceAll('÷', '/')
    .replace(/≥|=>/g, '>=')
    .replace(/≤|=</g, '<=')
    .replace(/≠|<>/g, '!=')
    .replace(/(?<![<>=!])=(?!=)/g, '==')
    .replace(/\s*&&\s*/g, ' and ')
    .replace(/\s*\|\|\s*/g, ' or ')
    .replace(/^,(?=\d)/, '0,')
    .replace(/^(\d+),$/, '$1')
}

function question(typed: string, answers: readonly Answer[]): string {
  const asked = answers.length > 1 ? 'Which do you mean?' : `Do you mean ${answers[0].label}?`
  return `is unclear: "${typed}". ${asked}`
}

function mergedQuery(readings: readonly { meant: Understanding }[]): Query {
  const queries = readings.flatMap(({ meant }) => (meant && 'reason' in meant ? meant : []))
  return { reason: queries[0].reason, answers: queries.flatMap((query) => query.answers) }
}

function mayBeTime({ holds }: Context): boolean {
  return holds === 'time' || holds === 'hours' || holds === 'unused' || holds === 'mixed'
}

function unitOf({ holds, timeUnit }: Context): TimeUnit {
  return holds === 'hours' ? 'h' : timeUnit
}

/** "2:30" may be hours and minutes, or minutes and seconds. "1 h 30" lacks its last unit. */
function clockQuery(text: string, context: Context): Query | undefined {
  const [, first, second, third] = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? []
  const [, hours, minutes] = /^(\d+)\s*h\s*([0-5]?\d)$/i.exec(text) ?? []
  const labels: string[] = []
  if (third) labels.push(`${+first} h ${+second} min ${+third} s`)
  else if (first) labels.push(`${+first} h ${+second} min`, `${+first} min ${+second} s`)
  else if (hours) labels.push(`${+hours} h ${+minutes} min`)
  else return undefined
  if (!mayBeTime(context))
    return { reason: `is not a time, so it cannot be "${text}".`, answers: [] }
  const units = new TimeUnits(context.hoursPerDay)
  const answers = labels.flatMap((label) => {
    const value = valueOf(withTimesIn(label, unitOf(context), units))
    return value === undefined ? [] : { label, value }
  })
  return answers.length > 0 ? { reason: question(text, answers), answers } : undefined
}

function valueOf(text: string | undefined): Formula | undefined {
  if (text === undefined || text.includes('NaN')) return undefined
  return plainNumber(text) ?? (isWellFormed(text) ? text : undefined)
}

function withoutUnits(text: string, typed: string, context: Context): Understanding {
  const formula = text.replace(PERCENTAGE, (_, number: string) => String(tidy(+number / 100)))
  if (formula !== text && !mayHavePercentage(text, context)) {
    const reason = `is not a share, so "${typed}" is unclear. To add a tenth to a value, multiply it by 1.1.`
    return isWellFormed(formula) ? { reason, answers: [] } : undefined
  }
  const value = valueOf(formula)
  // The parser takes "$105" for a name.
  if (value !== undefined && !/\p{Sc}/u.test(formula)) return { value }
  if (mayBeTime(context) && timePartsIn(formula).length > 0) return asTime(formula, typed, context)
  return otherUnitQuery(formula, typed, context)
}

/** "haul * 110%" is clear anywhere. "haul + 10%" is not: it may add 0.1, or a tenth of the haul. */
function mayHavePercentage(text: string, { holds }: Context): boolean {
  if (holds === 'share') return true
  const isParameter = holds === 'unused' || holds === 'mixed'
  return [...text.matchAll(PERCENTAGE)].every(({ index, 0: found }) => {
    if (/learning\s*\(\s*$/i.test(text.slice(0, index))) return true
    const isFactor =
      /\*\s*$/.test(text.slice(0, index)) || /^\s*\*/.test(text.slice(index + found.length))
    return isFactor || (isParameter && index === 0)
  })
}

function asTime(text: string, typed: string, context: Context): Understanding {
  const unit = unitOf(context)
  const parts = timePartsIn(text)
  const converted = withTimesIn(text, unit, new TimeUnits(context.hoursPerDay))
  if (converted === undefined || converted.includes('NaN')) {
    const why = converted ? 'Mend "Hours a day" first.' : `Write the divisor or power with no unit.`
    return { reason: `cannot be converted: "${typed}". ${why}`, answers: [] }
  }
  const value = valueOf(converted)
  if (value === undefined) return undefined

  const answers = [{ label: `${value} (in ${unit})`, value }]
  const product = valueOf(asProducts(text))
  if (product !== undefined && parts.some(({ word }) => Object.hasOwn(context.parameters, word))) {
    answers.push({ label: String(product), value: product })
    return { reason: question(typed, answers), answers }
  }
  // A parameter in a formula may be in any unit, and "5 m" in one may as well be metres.
  const isUnsure =
    context.holds === 'mixed' || (context.holds === 'unused' && /^\S+?\s*m$/i.test(text))
  if (!isUnsure) return { value }
  const [{ number, word }] = parts
  if (WITH_OTHER_UNIT.test(text) && number !== value) {
    answers.push({ label: `${number} (in ${word})`, value: number })
  }
  const reason = `may not be a time in ${unit}, so "${typed}" is unclear. Which number do its uses need?`
  return { reason, answers }
}

function otherUnitQuery(text: string, typed: string, context: Context): Query | undefined {
  const [, digits] = WITH_OTHER_UNIT.exec(text) ?? []
  const parts = timePartsIn(text).filter(({ word }) => word.toLowerCase() !== 'm')
  if (digits === undefined && parts.length === 0) return undefined
  if (context.holds === 'time' || context.holds === 'hours') {
    return { reason: `has an unknown unit: "${typed}". Use s, min, h or d.`, answers: [] }
  }
  const number = plainNumber(digits ?? '')
  const answers = number === undefined ? [] : [{ label: String(number), value: number }]
  const why = parts.length > 0 ? 'is not a time' : 'takes a number with no unit'
  return { reason: `${why}, so it cannot be "${typed}".`, answers }
}
