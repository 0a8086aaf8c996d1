// Between what is typed in the horizon's and the target's fields and what the server is sent.
import { clockText } from '../../engine/charts/clock-ticks'
import type { Criterion, Horizon, LiveView } from '../../engine/live/view'
import type { Model } from '../../engine/model/model'
import { formatNumber } from '../../engine/results/format'
import { formatInstant, wallClockOf } from '../../engine/results/wall-clock'
import { deadlinesOf } from '../now/typed-deadline'
import { lengthsIn } from '../replay/typed-time'

/** "1,500" is fifteen hundred, as the display writes it. "1,5" is refused, not guessed at. */
const NUMBER = /^-?(\d+|[1-9]\d{0,2}(,\d{3})+)?(\.\d+)?$/
const DIGITS = 10

function numberIn(typed: string): number | undefined {
  const text = typed.trim()
  return /\d/.test(text) && NUMBER.test(text) ? Number(text.replaceAll(',', '')) : undefined
}

/** A bare number is in the project's unit. Otherwise it is read as a deadline. */
function timeIn(typed: string, model: Model, now: number): number | string {
  const number = numberIn(typed)
  if (number !== undefined) return number
  const readings = deadlinesOf(typed, model, now)
  if (readings.length === 1) return readings[0].time
  if (wallClockOf(model)) return `Give a date and a time, such as ${formatInstant(now, model)}.`
  return `Give the time as a number of ${model.project.timeUnit}, or with its unit, such as 2 h.`
}

/** Or else what is wrong with the text. */
export function horizonFrom(
  kind: Horizon['kind'],
  typed: string,
  model: Model,
  now: number,
): Horizon | string {
  if (kind === 'end') return { kind }
  if (kind === 'until') {
    const time = timeIn(typed, model, now)
    return typeof time === 'string' ? time : { kind, time }
  }
  const length = numberIn(typed) ?? lengthIn(typed, model)
  return length === undefined ? notALength(model) : { kind, length }
}

function lengthIn(typed: string, model: Model): number | undefined {
  const readings = lengthsIn(typed, model)
  return readings.length === 1 ? readings[0].time : undefined
}

function notALength({ project }: Model): string {
  return `Give a number of ${project.timeUnit}, or a length with its unit, such as 2 h.`
}

/** Or else what is wrong with the text. */
export function targetValueFrom(
  { id }: Criterion,
  typed: string,
  model: Model,
  now: number,
): number | string {
  if (id === 'finishTime') return timeIn(typed, model, now)
  if (id === 'timeInSystem' || id === 'lateness') {
    return numberIn(typed) ?? lengthIn(typed, model) ?? notALength(model)
  }
  return numberIn(typed) ?? 'Give the target as a number, such as 120 or 4.5.'
}

function instantTyped(time: number, { clock }: LiveView): string {
  return clock ? clockText(time, clock) : formatNumber(time, DIGITS)
}

export function horizonText(view: LiveView): string {
  const { horizon } = view
  if (horizon.kind === 'end') return ''
  if (horizon.kind === 'until') return instantTyped(horizon.time, view)
  return formatNumber(horizon.length, DIGITS)
}

export function targetText(view: LiveView): string {
  if (!view.target) return ''
  const { criterion, value } = view.target
  return criterion === 'finishTime' ? instantTyped(value, view) : formatNumber(value, DIGITS)
}

export function boundOf({ better }: Criterion): string {
  return better === 'higher' ? 'at least' : 'at most'
}
