import { snapToWhole } from '../formula/functions'
import { counted, joined } from '../project/wording'
import { formatNumber, labelWithUnit, NO_FIGURE, type Shown } from '../results/format'
import { moneyUnit } from '../results/money'
import type { Table } from '../results/tables'
import { unitsInADay } from '../results/wall-clock'
import type { Change, Difference, Explanation, Measures, Neighbour } from './explanation'

export type MeasureName = keyof Measures<unknown>

/** For a workbook or a CSV file: numbers as they are, and null where there is none. */
interface RawTable {
  readonly heading: string
  readonly columns: readonly string[]
  readonly rows: readonly (readonly (string | number | null)[])[]
}

interface MeasureColumn {
  readonly measure: MeasureName
  readonly label: string
  readonly unit: string
}

const HEADING = 'One more or one fewer'
const AS_IT_STANDS = 'As it stands'
const MOST_DECIMALS = 8
const MOST_CHANGES_NAMED = 4

/** The measures that this explanation has figures for. */
export function measureColumns(explanation: Explanation): MeasureColumn[] {
  const { output, currency, timeUnit, base, stoppages } = explanation
  const unit = output?.unit
  const [per, an] = stoppages?.shifts ? ['working h', 'a working hour'] : ['h', 'an hour']
  const costUnit = unit ? moneyUnit({ currency, per: unit }) : `${currency} each`.trim()
  const columns: MeasureColumn[] = [
    { measure: 'production', label: 'Production', unit: unit ? `${unit}/${per}` : an },
    { measure: 'unitCost', label: 'Unit cost', unit: costUnit },
    { measure: 'finishTime', label: 'Finish time', unit: timeUnit },
  ]
  return columns.filter(({ measure }) => base[measure] !== null)
}

/** For reading: a job of weeks by a calendar has its finish times in days, and not in minutes. */
export function inCalendarDays(explanation: Explanation): Explanation {
  const { base, neighbours, stoppages, timeUnit } = explanation
  const own = base.finishTime ?? 0
  const day = stoppages?.shifts && unitsInADay(own, timeUnit)
  if (!day) return explanation
  const inDays = ({ value, change, halfWidth }: Difference): Difference => ({
    value: value / day,
    change: change / day,
    halfWidth: halfWidth / day,
  })
  return {
    ...explanation,
    timeUnit: 'calendar days',
    base: { ...base, finishTime: own / day },
    neighbours: neighbours.map((one) => ({
      ...one,
      finishTime: one.finishTime && inDays(one.finishTime),
    })),
  }
}

/** Such as "Trucks: 10 → 11". */
export function neighbourLabel({ changes }: Neighbour): string {
  if (changes.length > MOST_CHANGES_NAMED) return `More of ${changes.length} things at once`
  return joined(changes.map(changeLabel))
}

function changeLabel({ kind, name, from, to }: Change): string {
  if (kind === 'arrivals') return `${name}: ${to - from}% more`
  const part = {
    resource: '',
    stock: '',
    capacity: ', capacity',
    servers: ', servers',
    perOpening: ', in one opening',
  }
  const what = name + part[kind]
  return `${what}: ${formatNumber(from)} → ${formatNumber(to)}`
}

/** Why a neighbour has no figures, or what to know of those it has. It may be empty. */
export function remarkOn(neighbour: Neighbour, { method }: Explanation): string {
  switch (neighbour.status) {
    case 'compared':
      return neighbour.setbacks.length > 0 ? `Less gets done at ${joined(neighbour.setbacks)}` : ''
    case 'noneLeft':
      return 'Leaves none'
    case 'stalls':
      if (method.replications === 1) return 'Comes to a standstill'
      return `Comes to a standstill in ${neighbour.stalls} of ${counted(method.replications, 'replication')}`
    case 'runsOn':
      return 'No standstill'
    case 'unmeasured':
      return 'Ends too soon to be measured'
    case 'brokenOff':
      return 'Broken off, as it ran far longer than the model itself'
    case 'failed':
      return `Could not be run. ${neighbour.failure}`
  }
}

/** A change with its sign, in no more digits than its interval supports. */
export function showDifference(difference: Difference | null, measure: MeasureName): Shown {
  if (!difference) return { value: NO_FIGURE }
  const { change, halfWidth } = difference
  const decimals = decimalsOf(difference, measure)
  const fixed = (value: number): string =>
    value.toLocaleString('en-US', {
      minimumFractionDigits: halfWidth > 0 ? decimals : Math.min(decimals, centsOf(value, measure)),
      maximumFractionDigits: decimals,
    })
  const size = fixed(Math.abs(change))
  const sign = change > 0 ? '+' : '−'
  const value = /[1-9]/.test(size) ? sign + size : size
  if (halfWidth === 0) return { value }
  // Rounded up, so that an interval never looks narrower than it is.
  const roundedUp = Math.ceil(snapToWhole(halfWidth * 10 ** decimals)) / 10 ** decimals
  return { value, interval: `± ${fixed(roundedUp)}` }
}

function decimalsOf({ value, change, halfWidth }: Difference, measure: MeasureName): number {
  const supported =
    halfWidth > 0 ? Math.min(decimalsFor(halfWidth, 2), decimalsFor(value, 4)) : Infinity
  // A change that is beyond doubt never shows as 0.
  const least = Math.abs(change) > halfWidth ? decimalsFor(change, 1) : 0
  const decimals = Math.max(least, Math.min(supported, decimalsFor(change, 3)))
  return measure === 'unitCost' && decimals === 1 ? 2 : decimals
}

function centsOf(value: number, measure: MeasureName): number {
  return measure === 'unitCost' && value !== 0 ? 2 : 0
}

function decimalsFor(value: number, digits: number): number {
  if (value === 0) return MOST_DECIMALS
  const leading = Math.floor(Math.log10(Math.abs(value))) + 1
  return Math.min(MOST_DECIMALS, Math.max(0, digits - leading))
}

/** The neighbours for reading: the model's own figures, and then each one's change in them. */
export function neighbourTable(given: Explanation): Table {
  const explanation = inCalendarDays(given)
  const { base, neighbours } = explanation
  const columns = measureColumns(explanation)
  const hasRemarks = neighbours.some((neighbour) => remarkOn(neighbour, explanation))
  const remark = (value: string): Shown[] => (hasRemarks ? [{ value }] : [])
  const own = columns.map(({ measure }) => ({ value: formatNumber(base[measure] ?? 0) }))
  const rows = neighbours.map((neighbour) => ({
    name: neighbourLabel(neighbour),
    cells: [
      ...columns.map(({ measure }) => showDifference(neighbour[measure], measure)),
      ...remark(remarkOn(neighbour, explanation)),
    ],
  }))
  const hasOwnRow = own.length > 0 && rows.length > 0
  return {
    heading: HEADING,
    columns: [
      ...columns.map(({ label, unit }) => labelWithUnit(label, unit)),
      ...(hasRemarks ? ['Remark'] : []),
    ],
    rows: hasOwnRow ? [{ name: AS_IT_STANDS, cells: [...own, ...remark('')] }, ...rows] : rows,
  }
}

/** The neighbours for calculating with. The first column names the row. */
export function rawNeighbourTable(explanation: Explanation): RawTable {
  const { base, neighbours } = explanation
  const columns = measureColumns(explanation)
  const own = [AS_IT_STANDS, ...columns.flatMap(({ measure }) => [base[measure], null, null]), null]
  const rows = neighbours.map((neighbour) => [
    neighbourLabel(neighbour),
    ...columns.flatMap(({ measure }) => {
      const difference = neighbour[measure]
      if (!difference) return [null, null, null]
      return [difference.value, difference.change, difference.halfWidth]
    }),
    remarkOn(neighbour, explanation) || null,
  ])
  const headings = columns.flatMap(({ label, unit }) => [
    labelWithUnit(label, unit),
    `${label}: change`,
    `${label}: ± of the change (95%)`,
  ])
  return {
    heading: HEADING,
    columns: ['Change', ...headings, 'Remark'],
    rows: rows.length > 0 ? [own, ...rows] : [],
  }
}
