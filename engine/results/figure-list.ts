// Every figure of a run, with its name and unit, for whatever treats them one by one.
import type { Figure, Measure } from '../../bean-library/descriptor'
import { endingOf } from '../explain/ending'
import type { Model } from '../model/model'
import type { Project } from '../project/project'
import { unitOf } from './format'
import { moneyUnit, type Money } from './money'
import type { Estimate, Results } from './results'
import { tableLayouts, type RowLayout, type TableLayout } from './tables'

export interface ListedFigure extends Figure {
  /** Its place in the results, such as `beans.loads.perHour`. */
  readonly path: string
  readonly key: string
  readonly heading: string
  readonly row: RowLayout
  readonly unit: string
  readonly money?: Money
  readonly estimate: Estimate
}

/** The tables of results, and one for the run's length. */
export function layoutsOf(model: Model, results: Results): TableLayout[] {
  const length: TableLayout = {
    heading: 'Run',
    columns: { endTime: { label: endingOf(model, results).label, measure: 'time' } },
    rows: [{ name: 'Whole model', figuresIn: ({ endTime }) => ({ endTime }) }],
  }
  return [...tableLayouts(model, results.summary), length]
}

export function listedFigures(model: Model, results: Results): ListedFigure[] {
  return layoutsOf(model, results).flatMap(({ heading, columns, rows }) =>
    rows.flatMap((row) =>
      Object.entries(columns).map(([key, figure]) => {
        const [label, unit] = described(key, figure, model.project, row.unit)
        const path = row.path === undefined ? key : `${row.path}.${key}`
        const estimate = row.figuresIn(results.summary)[key]
        const { measure } = figure
        const money = moneyOf(key, measure, model.project, row.unit)
        return { path, key, heading, row, label, unit, measure, money, estimate }
      }),
    ),
  )
}

/** Its values in the replications that measured it. */
export function valuesOf({ row, key }: ListedFigure, { replications }: Results): number[] {
  return replications.flatMap((one) => row.figuresIn<number | null>(one)[key] ?? [])
}

/** Shares are given in per cent, less the noise that multiplying leaves in the last digit. */
export function inUnit(value: number, { measure }: Figure): number {
  return measure === 'share' ? Number((value * 100).toPrecision(15)) : value
}

/** `counted` is what the row's quantity is measured in. */
export function described(
  key: string,
  { label, measure }: Figure,
  project: Project,
  counted = '',
): [label: string, unit: string] {
  if (measure === 'share') return [label, '%']
  if (key === 'co2') return ['CO₂', 'kg']
  if (key === 'quantity') return [label, counted]
  if (key === 'perHour' || key === 'perWorkingHour') return [label, counted && `${counted}/h`]
  const money = moneyOf(key, measure, project, counted)
  return [label, money ? moneyUnit(money) : unitOf(measure, project)]
}

/** Undefined for a figure that is no sum of money. */
export function moneyOf(
  key: string,
  measure: Measure | undefined,
  { currency = '' }: Project,
  counted = '',
): Money | undefined {
  if (measure !== 'money') return undefined
  return key === 'unitCost' ? { currency, per: counted } : { currency }
}
