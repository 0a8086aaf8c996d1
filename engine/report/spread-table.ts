import { inUnit, listedFigures, type ListedFigure } from '../results/figure-list'
import { formatNumber, labelWithUnit } from '../results/format'
import { html, px, type Markup } from './markup'
import type { Subject } from './subject'
import { table } from './table-markup'

const MOST_ROWS = 40
const SKETCH = { width: 96, height: 16 }
const COLUMNS = ['Figure', 'Std. deviation', 'P10', 'P50', 'P90', 'Histogram']

/** What a client asks about, most wanted first. The workbook has the rest. */
const WANTED = [
  'endTime',
  'quantity',
  'perWorkingHour',
  'perHour',
  'unitCost',
  'meanTimeInSystem',
  'utilization',
  'cost',
  'co2',
  'down',
  'weather',
  'breakdowns',
  'meanWait',
]

/** How far single replications differ, which an interval of their mean does not say. */
export function spreadTable({ model, results }: Subject): Markup | false {
  // Sums of hourly rates differ in their last digit, which is no spread.
  const varied = listedFigures(model, results).filter(
    ({ estimate: { sd, mean } }) => (sd ?? 0) > (mean ?? 0) * 1e-9,
  )
  const shown = WANTED.flatMap((key) => varied.filter((figure) => figure.key === key))
  if (shown.length === 0) return false
  const kinds = COLUMNS.slice(1).map(() => 'number' as const)
  return html`<h3>Spread between replications</h3>
    <div class="long-names">${table(COLUMNS, kinds, shown.slice(0, MOST_ROWS).map(rowOf))}</div>
    <p class="small">
      P90 is the least value that at least 90% of the replications did not exceed (nearest rank).
      Each histogram spans its own figure’s range. The workbook has every figure, with its bins.
    </p>`
}

function rowOf(figure: ListedFigure): { name: Markup; cells: (string | Markup)[] } {
  const { row, label, unit, estimate } = figure
  const { sd, percentiles, histogram } = estimate
  const text = (value: number | null | undefined, digits?: number): string =>
    formatNumber(inUnit(value ?? 0, figure), digits)
  const ranked = [percentiles?.p10, percentiles?.p50, percentiles?.p90].map((one) => text(one))
  return {
    name: html`<bdi>${row.name}</bdi>: ${labelWithUnit(label, unit)}`,
    cells: [text(sd, 3), ...ranked, sketch(histogram?.counts ?? [])],
  }
}

function sketch(counts: readonly number[]): Markup {
  const { width, height } = SKETCH
  const pitch = width / counts.length
  const tallest = Math.max(...counts)
  const bars = counts.map((count, at) => {
    const tall = count === 0 ? 0 : Math.max(1, (height * count) / tallest)
    return `M${px(at * pitch)} ${height}v${px(-tall)}h${px(pitch - 1)}V${height}z`
  })
  return html`<svg
    class="sketch"
    width="${width}"
    height="${height}"
    role="img"
    aria-label="Replications in each bin: ${counts.join(', ')}"
  >
    <path d="${bars.join('')}" />
  </svg>`
}
