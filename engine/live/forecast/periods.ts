// The control chart of production. Each period is judged by trials from the state at its start,
// which know nothing of what came after. So its errors do not carry over into the next.
import type { Time } from '../../../bean-library/time'
import { outputOf } from '../../explain/output'
import { countersOf, type Model } from '../../model/model'
import type { ObservedState } from '../../observed/state'
import type { ControlPoint, Drift } from '../view'
import { rounded } from './criteria'
import type { Refits } from './jobs'
import { momentsOf } from './trial-book'

export const TRIALS_A_PERIOD = 200
const MOST_POINTS = 100
const DEVIATIONS = 3

interface Opening {
  readonly state: ObservedState
  /** The site's production up to then. */
  readonly quantity: number
  readonly policy: string
  readonly refits: Refits
}

interface Period extends Opening {
  readonly to: Time
  readonly actual: number
}

export interface SavedPeriods {
  readonly length: Time | null
  readonly points: readonly ControlPoint[]
  readonly heededFrom: Time
  readonly opening?: Opening
  readonly waiting?: readonly Period[]
}

export class Periods {
  /** Null until it is known how long the job is. */
  length: Time | null
  points: readonly ControlPoint[]
  /** Periods that ended by then were judged by a model that has since changed. */
  private heededFrom: Time
  private opening: Opening | undefined
  private waiting: readonly Period[]

  /** `onePass` is what one pass of the counter produces. */
  constructor(
    private readonly onePass: number,
    saved: SavedPeriods = { length: null, points: [], heededFrom: 0 },
  ) {
    this.length = saved.length
    this.points = saved.points
    this.heededFrom = saved.heededFrom
    this.opening = saved.opening
    this.waiting = saved.waiting ?? []
  }

  /** A period ends at the first state that is far enough from its start, unless it is cut short. */
  see(now: Opening, { isCut = false } = {}): void {
    const { opening = now, length } = this
    const to = now.state.time
    const elapsed = to - opening.state.time
    const actual = now.quantity - opening.quantity
    if (elapsed > 0) {
      if (!isCut && elapsed < (length ?? Infinity)) return
      this.waiting = [...this.waiting, { ...opening, to, actual }].slice(-MOST_POINTS)
    } else if (actual !== 0) this.addAt(to, actual)
    this.opening = now
  }

  /** The oldest period that has ended and has not been judged. */
  next(): Period | undefined {
    return this.waiting.at(0)
  }

  /** The period that ended at `to`, by what its trials produced. Without any, it gets no point. */
  judge(to: Time, produced: readonly number[]): void {
    const period = this.waiting.find((one) => one.to === to)
    this.waiting = this.waiting.filter((other) => other !== period)
    if (!period || produced.length < 2) return
    const { mean, squares } = momentsOf(produced)
    const reach = Math.max(DEVIATIONS * Math.sqrt(squares / (produced.length - 1)), this.onePass)
    const point = {
      from: period.state.time,
      to,
      actual: rounded(period.actual),
      expected: rounded(mean),
      // Breakdowns and weather skew production, so that three deviations are not always enough.
      low: rounded(Math.max(0, Math.min(mean - reach, ...produced))),
      high: rounded(Math.max(mean + reach, ...produced)),
    }
    this.points = [...this.points, point].slice(-MOST_POINTS)
  }

  forgiveUpTo(time: Time): void {
    this.heededFrom = time
  }

  /** Two of the last three periods beyond the same limit. */
  drifts(): Drift[] {
    const last = this.points.filter(({ to }) => to > this.heededFrom).slice(-3)
    const sides = {
      below: last.filter(({ actual, low }) => actual < low).length,
      above: last.filter(({ actual, high }) => actual > high).length,
    }
    return Object.entries(sides)
      .filter(([, count]) => count >= 2)
      .map(([side, count]) => ({
        task: null,
        message: `Production was ${side} what the model can account for in ${count} of the last ${last.length} periods.`,
        refit: null,
      }))
  }

  save(): SavedPeriods {
    const { length, points, heededFrom, opening, waiting } = this
    return { length, points, heededFrom, opening, waiting }
  }

  /** What is posted for the very instant at which a period ended belongs to it, as in its trials. */
  private addAt(time: Time, quantity: number): void {
    const amended = <One extends Period | ControlPoint>(one: One): One =>
      one.to === time ? { ...one, actual: rounded(one.actual + quantity) } : one
    this.waiting = this.waiting.map(amended)
    this.points = this.points.map(amended)
  }
}

/** The most that one pass adds to production. */
export function onePassOf(model: Model): number {
  const output = outputOf(model)
  if (!output || output.kind === 'sink') return 1
  const counters = countersOf(model).filter(({ id, settings }) =>
    output.kind === 'product' ? settings.text('product') === output.id : id === output.id,
  )
  return Math.max(...counters.map(({ settings }) => settings.number('quantity')))
}
