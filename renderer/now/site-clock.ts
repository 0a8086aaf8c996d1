// Times as a foreman says them. A model without calendars knows no time of day, so he gives its start.
import type { Time } from '../../bean-library/time'
import type { Model } from '../../engine/model/model'
import { formatInstant, twoDigits, wallClockOf } from '../../engine/results/wall-clock'
import { MINUTES_A_DAY, parseTimeOfDay } from '../../engine/site/dates'
import { plainly } from '../inspector/value-note'
import { readingsOf } from '../replay/typed-time'

export const USUAL_START = '07:00'

/** What was typed, or why it cannot be read. */
export type Typed<Value> = { readonly value: Value } | { readonly fault: string }

/** Whether the text is a time of day that the model cannot place by itself. */
export function needsStart(text: string, model: Model): boolean {
  return !wallClockOf(model) && parseTimeOfDay(text) !== undefined
}

export class SiteClock {
  /** `start` is in minutes since midnight. `now` settles the day of a bare time of day. */
  constructor(
    readonly model: Model,
    private readonly start?: number,
    private readonly now: Time = 0,
  ) {}

  examples(): string {
    if (wallClockOf(this.model)) return formatInstant(0, this.model)
    return this.model.project.timeUnit === 'd' ? '12 d' : '11:00 or 4 h'
  }

  read(text: string, meaningsOf = readingsOf): Typed<Time> {
    const { model, start } = this
    const minute = needsStart(text, model) ? parseTimeOfDay(text) : undefined
    if (minute !== undefined) {
      if (start === undefined) return { fault: 'Say when work began, such as 07:00.' }
      if (minute >= start) return { value: (minute - start) / this.minutesPerTimeUnit() }
      return { fault: 'That is before work began. Past midnight, give the hours since then.' }
    }
    const readings = meaningsOf(text, model, this.now)
    if (readings.length === 0) return { fault: `Type a time, such as ${this.examples()}.` }
    if (readings.length > 1) {
      return { fault: `Do you mean ${readings.map(({ label }) => label).join(' or ')}?` }
    }
    const [{ time }] = readings
    return time >= 0 ? { value: time } : { fault: 'That is before the job began.' }
  }

  /** Gives a way to tell times up to `latest`, all in one manner. */
  teller(latest: Time): (time: Time) => string {
    const { model, start } = this
    const minuteAt = (time: Time): number =>
      Math.round((start ?? 0) + time * this.minutesPerTimeUnit())
    if (wallClockOf(model)) return (time) => formatInstant(time, model)
    if (start === undefined || minuteAt(latest) >= MINUTES_A_DAY) {
      return (time) => `${formatInstant(time, model)} into the job`
    }
    return (time) =>
      `${twoDigits(Math.floor(minuteAt(time) / 60))}:${twoDigits(minuteAt(time) % 60)}`
  }

  tell(time: Time): string {
    return this.teller(time)(time)
  }

  /** Text that `read` takes for about this time. */
  typed(time: Time): string {
    const { model } = this
    return wallClockOf(model)
      ? formatInstant(time, model)
      : `${plainly(time)} ${model.project.timeUnit}`
  }

  private minutesPerTimeUnit(): number {
    return this.model.hoursPerTimeUnit * 60
  }
}
