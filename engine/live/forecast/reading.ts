// What the pure functions over a view have in common.
import type { Time } from '../../../bean-library/time'
import { clockText } from '../../charts/clock-ticks'
import { formatNumber, quantityText } from '../../results/format'
import { nearestRank } from '../../analysis/percentiles'
import { moneyText } from '../../results/money'
import type { Criterion, CriterionId, ForecastView, PolicyTrials, Values } from '../view'

export function criterionIn(view: ForecastView, id: CriterionId): Criterion | undefined {
  return view.criteria.find((criterion) => criterion.id === id)
}

export function valuesOf(policy: PolicyTrials, id: CriterionId): Values {
  return policy.values[id] ?? []
}

export function known(values: Values): number[] {
  return values.filter((value) => value !== null)
}

/** The values turned so that more is better. A trial with no figure is the worst of all. */
export function merits(values: Values, { better }: Criterion): number[] {
  const sign = better === 'higher' ? 1 : -1
  return values.map((value) => (value === null ? -Infinity : sign * value))
}

/** Such as "1,500 m³", "62%" or "$4,300". */
export function amount(value: number, criterion: Pick<Criterion, 'id' | 'unit'>): string {
  return withUnit(formatNumber(value), criterion)
}

export function withUnit(number: string, { id, unit }: Pick<Criterion, 'id' | 'unit'>): string {
  if (unit === '%') return `${number}%`
  if (id === 'cost') return moneyText(number, { currency: unit })
  return quantityText(number, unit)
}

export function timeText(time: Time, { timeUnit }: Pick<ForecastView, 'timeUnit'>): string {
  return `${formatNumber(time)} ${timeUnit}`
}

type Timing = Pick<ForecastView, 'timeUnit' | 'clock'>

/** A point in the job, where `timeText` gives a length. */
export function instantText(time: Time, view: Timing): string {
  return view.clock ? clockText(time, view.clock) : timeText(time, view)
}

/** As `amount`, but a finish is a date where there are dates. */
export function valueText(value: number, criterion: Criterion, view: Timing): string {
  return criterion.id === 'finishTime' ? instantText(value, view) : amount(value, criterion)
}

/** Of all trials, with those that have no figure last. Undefined where too many have none. */
export function percentileOf(percent: number, values: Values): number | undefined {
  const sorted = known(values).sort((a, b) => a - b)
  return sorted.at(nearestRank(percent, values.length) - 1)
}

/** Only what is certain reads as 0% or 100%. */
export function percent(share: number): string {
  if (share > 0 && share < 0.001) return 'under 0.1%'
  if (share < 1 && share > 0.999) return 'over 99.9%'
  const isExtreme = share < 0.01 || share > 0.99
  return `${Number((100 * share).toFixed(isExtreme ? 1 : 0))}%`
}

/** What the trials with no figure did, to follow "12 trials". */
export function whyMissing(view: ForecastView, policy: PolicyTrials, id: CriterionId): string {
  const { failed = 0 } = policy
  if (failed === 0) return whyNoFigure(view, id)
  const missing = valuesOf(policy, id).filter((value) => value === null).length
  return missing > failed ? `failed, or ${whyNoFigure(view, id)}` : 'failed'
}

function whyNoFigure(view: ForecastView, id: CriterionId): string {
  const { until } = view.trials
  const byThen = until === null ? '' : ` by ${instantText(until, view)}`
  if (id === 'finishTime') return `did not finish the job${byThen}`
  if (id === 'timeInSystem' || id === 'lateness') return `had no unit to measure${byThen}`
  return 'gave no figure'
}
