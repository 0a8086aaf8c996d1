import type { Figure } from '../../bean-library/descriptor'
import { BEANS, descriptorOf } from '../../bean-library/registry'
import { toTime } from '../../bean-library/time'
import { countersOf, type Bean, type Model } from '../model/model'
import { counted } from '../project/wording'
import { isRated } from '../resources/rates'
import {
  formatNumber,
  labelWithUnit,
  showEstimate,
  shownAsText,
  unitOf,
  type Shown,
} from './format'
import type { Estimate, Results, Summary } from './results'

/** Results laid out for reading, the same on a terminal and in a report. */
export interface Table {
  readonly heading: string
  readonly columns: readonly string[]
  readonly rows: readonly { readonly name: string; readonly cells: readonly Shown[] }[]
}

type Columns = Readonly<Record<string, Figure>>
type Row = [name: string, figures: Record<string, Estimate>]

const ENDINGS = {
  count: 'when a counter reached its limit',
  time: 'at the stop time',
  idle: 'with nothing left to do',
  mixed: 'for reasons that differ between replications',
}

/** How the run went, in a sentence or two. */
export function runSentence(model: Model, { summary, replications }: Results): string {
  const end = `${shownAsText(showEstimate(summary.endTime))} ${model.project.timeUnit}`
  const ending = ENDINGS[summary.stopReason ?? 'mixed']
  const { seed, warmUp } = model.run
  const sentences = [
    `${counted(replications.length, 'replication')} with seed ${seed} ended after ${end}, ${ending}.`,
  ]
  if (warmUp > 0) {
    const start = `${formatNumber(toTime(warmUp), 10)} ${model.project.timeUnit}`
    sentences.push(`The first ${start} are a warm-up, and are left out of all other figures.`)
  }
  if (replications.length > 1) {
    sentences.push('Figures are means, ± the half width of their 95% confidence interval.')
  }
  return sentences.join(' ')
}

export function resultTables(model: Model, summary: Summary): Table[] {
  const table = (heading: string, columns: Columns, rows: readonly Row[]): Table => ({
    heading,
    columns: Object.values(columns).map(({ label, measure }) =>
      labelWithUnit(label, unitOf(measure, model.project)),
    ),
    rows: rows.map(([name, figures]) => ({
      name,
      cells: Object.entries(columns).map(([key, { measure }]) =>
        showEstimate(figures[key], measure),
      ),
    })),
  })

  const production = descriptorOf('counter')
  const headings = new Set(BEANS.map((descriptor) => descriptor.tableHeading))
  headings.delete(production.tableHeading)
  const beanTables = [...headings].map((heading) => {
    const beans = model.beans.filter((bean) => bean.descriptor.tableHeading === heading)
    const rows = beans.map((bean): Row => [bean.name, summary.beans[bean.id]])
    return table(heading, beans.at(0)?.descriptor.figures ?? {}, rows)
  })

  const charges = chargeColumns(model)
  const { unitCost, ...output } = production.figures
  const resourceRows = model.resources.map(({ id, name }): Row => [name, summary.resources[id]])
  const totals: Row = ['All resources', { cost: summary.cost, co2: summary.co2 }]
  return [
    table(
      production.tableHeading,
      'cost' in charges ? { ...output, unitCost } : output,
      productionRows(model, summary),
    ),
    table('Resources', { ...RESOURCE_COLUMNS, ...charges }, resourceRows),
    table('Totals', charges, [totals]),
    ...beanTables,
  ].filter(({ rows, columns }) => rows.length > 0 && columns.length > 0)
}

const RESOURCE_COLUMNS: Columns = {
  units: { label: 'Units' },
  utilization: { label: 'Utilization', measure: 'share' },
}

/** Columns of zeros would only suggest that the work is free. */
function chargeColumns({ resources }: Model): Columns {
  const columns: Record<string, Figure> = {}
  if (isRated(resources, 'cost')) columns.cost = { label: 'Cost', measure: 'money' }
  if (isRated(resources, 'co2')) columns.co2 = { label: 'CO₂ (kg)' }
  return columns
}

function productionRows(model: Model, summary: Summary): Row[] {
  const named = (counter: Bean): string =>
    labelWithUnit(counter.name, counter.settings.text('unit'))
  return [
    ...countersOf(model).map((counter): Row => [named(counter), summary.beans[counter.id]]),
    ...Object.entries(summary.products).map(([name, figures]): Row => [`All ${name}`, figures]),
  ]
}
