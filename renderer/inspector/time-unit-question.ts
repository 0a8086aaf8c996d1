import { toTicks, TICKS_PER_UNIT } from '../../bean-library/time'
import { unknownTimesIn } from '../../engine/custom/loaded-beans'
import { isUnreadable, timeSlots } from '../../engine/formula/convert-project'
import { TimeUnits } from '../../engine/formula/time-units'
import { timeParameters } from '../../engine/formula/uses'
import type { Model } from '../../engine/model/model'
import { hasCalendars, TIME_UNITS, type TimeUnit } from '../../engine/project/project'
import { counted, quotedNames } from '../../engine/project/wording'
import type { Question } from '../stores/messages'
import { plainly, worthOf } from './value-note'

export const CONVERT = 'Convert'
export const KEEP = 'Keep the numbers'

/** What to ask before the time unit changes. Undefined while the model holds no time. */
export function timeUnitQuestion(model: Model, to: TimeUnit): Question | undefined {
  const { project, parameters, hoursPerDay } = model
  const slots = timeSlots(project)
  const obstacle = unknownTimesIn(project)
  if (slots.length === 0 && !obstacle) return undefined
  const from = project.timeUnit
  const factor = new TimeUnits(hoursPerDay).factor(from, to)
  const times = slots.flatMap(({ formula }) => worthOf(formula, parameters) ?? [])
  const lengths = times.filter((time) => time > 0)
  // "480 min becomes 8 h" says it better than "2 min becomes 0.0333333 h".
  const example = lengths.find((time) => Number.isInteger(time * factor * 100)) ?? lengths[0] ?? 1
  const becomes = (time: number): string =>
    `${plainly(example)} ${from} becomes ${plainly(time)} ${to}`
  const unit = TIME_UNITS[to].toLowerCase()
  const title = `Convert the model to ${unit}?`
  const keep = `"${KEEP}" changes only the unit: ${becomes(example)}.`
  if (obstacle || Number.isNaN(factor)) {
    const lines = [obstacle ?? 'It cannot be converted until "Hours a day" is mended.', keep]
    return { title, lines, choices: ['Cancel', KEEP] }
  }

  const hours = hasCalendars(project) ? 'hours' : 'working hours'
  const day = from === 'd' || to === 'd' ? ` A day is ${plainly(hoursPerDay)} ${hours}.` : ''
  const lines = [
    `"${CONVERT}" keeps every time as long as it is: ${becomes(example * factor)}.${day}`,
    keep,
    ...parameterLines(model),
  ]
  const unreadable = slots.filter(isUnreadable).length
  if (unreadable > 0) {
    lines.push(
      `${counted(unreadable, 'time')} cannot be read, and will not be converted. See Problems.`,
    )
  }
  if (times.some((time) => isBetweenTicks(time * factor) || isBetweenTicks(time))) {
    lines.push(
      'The clock rounds times to a millionth of the unit. Tasks that end at one instant in one unit may not in the other, which can change a count slightly.',
    )
  }
  return { title, lines, choices: [CONVERT, KEEP, 'Cancel'] }
}

function parameterLines({ project }: Model): string[] {
  const times = timeParameters(project)
  const names = Object.keys(project.parameters).map((name) => ({ name }))
  const converted = names.filter(({ name }) => times.has(name))
  if (names.length === 0) return []
  const kept = 'keep their values, and times that are worked out from them get a factor.'
  if (converted.length === 0) return [`Parameters ${kept}`]
  const others = converted.length < names.length ? ` The others ${kept}` : ''
  return [
    `Parameters that are used only as times are converted too: ${quotedNames(converted)}.${others}`,
  ]
}

function isBetweenTicks(time: number): boolean {
  return Math.abs(toTicks(time) - time * TICKS_PER_UNIT) > 1e-3
}
