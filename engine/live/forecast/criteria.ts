// Every criterion is of the whole job so far and to come: the site's own totals, plus a trial's.
// So a trial from an older state answers the same question as one from a newer state.
import type { Time } from '../../../bean-library/time'
import { outputOf, quantityOf } from '../../explain/output'
import {
  givesDueDates,
  isFacility,
  limitedCounters,
  type Bean,
  type Model,
} from '../../model/model'
import { isCharged } from '../../resources/rates'
import type { Replication } from '../../results/results'
import { productiveHours } from '../../site/working-time'
import { pooled, type Means } from '../means'
import type { Criterion, CriterionId } from '../view'

/** Enough to tell trials apart, and short to send. */
const DIGITS = 7

/** What a stretch of the job came to. */
export interface Totals extends Means {
  readonly quantity: number | null
  readonly cost: number | null
}

export type Outcome = Readonly<Partial<Record<CriterionId, number | null>>>

const NONE = pooled([])

export const NOTHING: Totals = {
  quantity: 0,
  cost: 0,
  utilization: NONE,
  timeInSystem: NONE,
  lateness: NONE,
}

export function criteriaOf(model: Model): Criterion[] {
  const { timeUnit, currency = '' } = model.project
  const output = outputOf(model)
  const unit = output?.unit || 'units'
  const hasEnd = hasEndOfItsOwn(model)
  const hasFlow = withRole(model, 'source').length > 0 && withRole(model, 'sink').length > 0
  const all: [isThere: boolean, CriterionId, string, string, Criterion['better']][] = [
    [hasEnd, 'finishTime', 'Finish time', timeUnit, 'lower'],
    [hasFlow && givesDueDates(model), 'lateness', 'Lateness', timeUnit, 'lower'],
    [output !== null && !hasEnd, 'production', 'Production', unit, 'higher'],
    [isCharged(model, 'cost'), 'cost', 'Cost', currency, 'lower'],
    [hasFlow, 'timeInSystem', 'Time in system', timeUnit, 'lower'],
    // A job of a set size always produces the same in the end, so these tell less of it.
    [output !== null && hasEnd, 'productionRate', 'Production rate', `${unit}/h`, 'higher'],
    [output !== null && hasEnd, 'production', 'Production', unit, 'higher'],
    [
      model.resources.length > 0 || model.beans.some(isFacility),
      'utilization',
      'Utilization',
      '%',
      'higher',
    ],
  ]
  return all
    .filter(([isThere]) => isThere)
    .map(([, id, label, unit, better]) => ({ id, label, unit, better }))
}

function hasEndOfItsOwn(model: Model): boolean {
  if (limitedCounters(model).length > 0 || model.run.stopTime === Infinity) return true
  const sources = withRole(model, 'source')
  return sources.length > 0 && sources.every(({ settings }) => settings.has('limit'))
}

function withRole(model: Model, role: Bean['descriptor']['role']): Bean[] {
  return model.beans.filter((bean) => bean.descriptor.role === role)
}

/** Of figures that cover a stretch of the given length. */
export function totalsOf(model: Model, figures: Replication, means: Means, length: Time): Totals {
  const output = outputOf(model)
  return {
    quantity: output && quantityOf(output, figures),
    cost: length > 0 ? figures.cost : 0,
    ...means,
  }
}

/** The whole job's figures, for a trial that stopped at `time`. */
export function outcomeOf(
  model: Model,
  parts: readonly [soFar: Totals, toCome: Totals],
  { time, isFinished }: { time: Time; isFinished: boolean },
): Outcome {
  const total = (key: 'quantity' | 'cost'): number | null => {
    const [first, second] = parts.map((part) => part[key])
    return first === null || second === null ? null : first + second
  }
  const mean = (key: keyof Means, scale = 1): number | null => {
    const { sum, weight } = pooled(parts.map((part) => part[key]))
    return weight > 0 ? (scale * sum) / weight : null
  }
  const quantity = total('quantity')
  const hours = productiveHours(model, 0, time)
  return {
    finishTime: isFinished ? rounded(time) : null,
    production: rounded(quantity),
    productionRate: quantity !== null && hours > 0 ? rounded(quantity / hours) : null,
    cost: rounded(total('cost')),
    utilization: rounded(mean('utilization', 100)),
    timeInSystem: rounded(mean('timeInSystem')),
    lateness: rounded(mean('lateness')),
  }
}

export function rounded<Value extends number | null>(value: Value): number | Value {
  return value === null ? value : Number(value.toPrecision(DIGITS))
}
