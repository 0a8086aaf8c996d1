import { outputOf } from '../explain/output'
import { countersOf, type Bean, type Model } from '../model/model'
import { isCharged } from '../resources/rates'
import { NO_FIGURE, quantityText, showEstimate } from './format'
import { moneyText, type Money } from './money'
import type { Estimate, Summary } from './results'
import { rateKey } from './site-figures'

/** A figure that a planner looks for first, such as "311 m³/h". */
export interface Headline {
  /** Its place in the results, such as `beans.loads.perHour`. */
  readonly key: string
  /** The figure whose spread tells of this one, where that is another. */
  readonly spreadOf?: string
  readonly label: string
  readonly value: string
  readonly interval?: string
}

/**
 * What was produced, how fast and at what cost, in a row for each counter, product and sink. The
 * first is the one that studies and the bottleneck are judged by.
 */
export function headlines(model: Model, summary: Summary): Headline[][] {
  const { currency = '', timeUnit } = model.project
  const hasCost = isCharged(model, 'cost')
  const rate = rateKey(model)
  const rateName = rate === 'perHour' ? 'Production' : 'Per working hour'

  function production(
    key: string,
    name: string,
    unit: string,
    figures: Figures,
    costLabel = 'Unit cost',
  ): Headline[] {
    const row = [
      headline(`${key}.quantity`, name, figures.quantity, unit),
      headline(`${key}.${rate}`, rateName, figures[rate], unit ? `${unit}/h` : 'an hour'),
    ]
    const money = { currency, per: unit }
    const unitCost = headline(`${key}.unitCost`, costLabel, figures.unitCost, money)
    return hasCost ? [...row, unitCost] : row
  }

  const counters = countersOf(model)
  // Under a sub-model's name, a "unit cost" would be taken for that of the sub-model alone.
  const costLabelOf = (id: string): string | undefined =>
    counters.length > 1 && model.grouping?.beans.get(id)?.scope.use
      ? "Whole model's cost"
      : undefined
  const byProduct = countersByProduct(model)
  const products = Object.entries(summary.products).flatMap(([product, figures]) => {
    const members = byProduct.get(product) ?? []
    if (members.length < 2) return []
    const unit = members[0].settings.text('unit')
    return [production(`products.${product}`, `All ${product}`, unit, figures)]
  })
  const sinks = model.beans.filter((bean) => bean.descriptor.role === 'sink')
  const rows = [
    ...products,
    ...counters.map(({ id, name, settings }) =>
      production(`beans.${id}`, name, settings.text('unit'), summary.beans[id], costLabelOf(id)),
    ),
    ...sinks.map(({ id, name }) => {
      const figures = summary.beans[id]
      const { count, meanTimeInSystem } = figures
      return [
        headline(`beans.${id}.count`, name, count, ''),
        headline(`beans.${id}.meanTimeInSystem`, 'Time in system', meanTimeInSystem, timeUnit),
        ...('onTime' in figures ? [onTime(id, figures.onTime)] : []),
      ]
    }),
  ]
  const main = mainKeyOf(model)
  const isMain = ([first]: Headline[]): boolean => first.key === main
  return [...rows.filter(isMain), ...rows.filter((row) => !isMain(row))]
}

function mainKeyOf(model: Model): string | undefined {
  const output = outputOf(model)
  if (!output) return undefined
  if (output.kind === 'product') return `products.${output.id}.quantity`
  return `beans.${output.id}.${output.kind === 'sink' ? 'count' : 'quantity'}`
}

/** Beside each other, unit costs would be taken for shares of the cost, and added up. */
export function unitCostNote(rows: readonly (readonly Headline[])[]): string | undefined {
  const unitCosts = rows.flat().filter(({ key }) => key.endsWith('.unitCost'))
  if (unitCosts.length < 2) return undefined
  return 'Each unit cost bears the cost of the whole model, so do not add them up.'
}

function onTime(sink: string, share: Estimate): Headline {
  return { key: `beans.${sink}.onTime`, label: 'On time', ...showEstimate(share, 'share') }
}

export function countersByProduct(model: Model): Map<string, Bean[]> {
  const products = new Map<string, Bean[]>()
  for (const counter of countersOf(model)) {
    const product = counter.settings.text('product')
    const members = products.get(product)
    if (members) members.push(counter)
    else products.set(product, [counter])
  }
  return products
}

/** Only a run that ended by itself says when the job is finished. */
export function endHeadline({ project }: Model, { stopReason, endTime }: Summary): Headline {
  const label = stopReason === 'count' || stopReason === 'idle' ? 'Finish time' : 'Time simulated'
  return headline('endTime', label, endTime, project.timeUnit)
}

type Figures = Record<string, Estimate>

export function headline(
  key: string,
  label: string,
  estimate: Estimate,
  unit: string | Money,
): Headline {
  const isMoney = typeof unit !== 'string'
  const { value, interval } = showEstimate(estimate, isMoney ? 'money' : undefined)
  if (value === NO_FIGURE) return { key, label, value }
  const text = isMoney ? moneyText(value, unit) : quantityText(value, unit)
  return { key, label, value: text, interval }
}
