import type { Time } from '../../bean-library/time'
import type { Model } from '../../engine/model/model'
import { formatInstant, wallClockOf } from '../../engine/results/wall-clock'
import { dayOf, MINUTES_A_DAY } from '../../engine/site/dates'
import { minuteAt } from '../../engine/site/site-plan'
import { minuteFrom } from '../replay/typed-date'
import { readingsOf, type Reading } from '../replay/typed-time'

/** As `readingsOf`, but a day with no time of day is met at any hour of it, as in a study. */
export function deadlinesOf(typed: string, model: Model, now: Time = 0): Reading[] {
  const clock = wallClockOf(model)
  const minute = clock && minuteFrom(typed, clock, minuteAt(now, clock))
  if (!clock || minute === undefined || typed.includes(':')) return readingsOf(typed, model, now)
  const time = ((dayOf(minute) + 1) * MINUTES_A_DAY - clock.start) / clock.minutesPerTimeUnit
  return [{ label: formatInstant(time, model), time }]
}
