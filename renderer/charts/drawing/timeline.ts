import { Interaction } from 'chart.js'
import type { Chart, ChartDataset, InteractionModeFunction, LegendItem } from 'chart.js'
import type { TimelineChart } from '../../../engine/charts/chart'
import { lossesIn, stateLabel } from '../../../engine/charts/lost-time'
import { NEUTRAL } from '../../../engine/diagram/colours'
import { drawLoss, lossKey } from './hatching'
import { faded, FONT_FAMILY, swatchLegend, rowLabels, rowScale, valueScale } from './look'
import { rangeText, type Look } from './look'
import type { Drawing } from './plot'
import { hasLegend, type Rows } from './rows'

/** Work is a thick bar and waiting a thin one, which tells them apart in grey too. */
const THICKNESS = { work: 0.8, waiting: 0.2 }
const LEAST_HEIGHT_FOR_PLACES = 22

/** A span, in the form that Chart.js takes for a floating bar. */
interface Span {
  readonly x: [number, number]
  readonly y: string
  readonly row: number
  readonly activity: TimelineChart['activities'][number]
}

declare module 'chart.js' {
  interface InteractionModeMap {
    span: InteractionModeFunction
  }
}

// A thin bar is hard to point at, so all the height of its row counts.
Interaction.modes.span = (chart, { x, y }) => {
  if (x === null || y === null || !chart.isPointInArea({ x, y })) return []
  const [time, row] = [
    chart.scales.x.getValueForPixel(x) ?? NaN,
    chart.scales.y.getValueForPixel(y),
  ]
  return chart.data.datasets.flatMap(({ data }, datasetIndex) => {
    const index = (data as unknown as Span[]).findIndex(
      (span) => span.row === row && span.x[0] <= time && time < span.x[1],
    )
    if (index < 0) return []
    return { element: chart.getDatasetMeta(datasetIndex).data[index], datasetIndex, index }
  })
}

export function timelineDrawing(chart: TimelineChart, look: Look, { first, count }: Rows): Drawing {
  const rows = chart.rows.slice(first, first + count)
  const followedRow = rows.findIndex(({ unit }) => unit !== undefined && unit === look.followed)
  const spans = rows.flatMap(({ spans }, row) =>
    spans.map(({ from, to, activity }): Span => {
      return { x: [from, to], y: String(row), row, activity: chart.activities[activity] }
    }),
  )
  const work = spans.filter(({ activity }) => !activity.isWaiting)
  const waiting = spans.filter(({ activity }) => activity.isWaiting && !activity.loss)
  const lost = spans.filter(({ activity }) => activity.loss)
  const spanOf = (item: { datasetIndex: number; dataIndex: number }): Span =>
    [work, waiting, lost][item.datasetIndex][item.dataIndex]

  const datasetOf = (some: Span[], thickness: number): ChartDataset<'bar', Span[]> => ({
    data: some,
    backgroundColor: some.map(({ activity }) => look.resolve(activity.colour)),
    grouped: false,
    categoryPercentage: 1,
    barPercentage: thickness,
    maxBarThickness: 32 * thickness,
    inflateAmount: 0,
  })

  function drawFollowed({ ctx, scales, chartArea }: Chart): void {
    if (followedRow < 0) return
    const height = Math.min(36, chartArea.height / rows.length)
    const top = scales.y.getPixelForValue(followedRow) - height / 2
    ctx.fillStyle = faded(look.resolve('var(--ink)'), 0.13)
    ctx.fillRect(0, top, chartArea.right, height)
    ctx.strokeStyle = look.resolve('var(--ink)')
    ctx.strokeRect(0.5, top, chartArea.right - 1, height)
  }

  /** Parts one task from the next, and names each that has room for its name. */
  function drawNames({ ctx, scales, chartArea }: Chart): void {
    const height = Math.min(32, chartArea.height / rows.length) * THICKNESS.work
    ctx.font = `600 ${height < 13 ? 9 : 11}px ${FONT_FAMILY}`
    ctx.textAlign = 'center'
    ctx.textBaseline = 'middle'
    ctx.fillStyle = look.resolve('var(--paper)')
    const widths = new Map(chart.activities.map((one) => [one, ctx.measureText(one.name).width]))
    for (const { x, row, activity } of work) {
      const [left, right] = x.map((time) => scales.x.getPixelForValue(time))
      const y = scales.y.getPixelForValue(row)
      if (right - left > 4) ctx.fillRect(right - 0.5, y - height / 2, 0.75, height)
      const fits = (widths.get(activity) ?? Infinity) + 4 < right - left
      if (fits) ctx.fillText(activity.name, (left + right) / 2, y + 0.5)
    }
  }

  function drawLosses({ ctx, scales, chartArea }: Chart): void {
    const reach = (Math.min(32, chartArea.height / rows.length) * THICKNESS.work) / 2
    for (const { x, row, activity } of lost) {
      const [left, right] = x.map((time) => scales.x.getPixelForValue(time))
      const y = scales.y.getPixelForValue(row)
      const box = { left, right, top: y - reach, bottom: y + reach }
      if (activity.loss) drawLoss(ctx, box, activity.loss, look)
    }
  }

  /** Says where a unit waits, above its thin bar, where there is room. */
  function drawPlaces({ ctx, scales, chartArea }: Chart): void {
    if (chartArea.height / rows.length < LEAST_HEIGHT_FOR_PLACES) return
    ctx.font = `10px ${FONT_FAMILY}`
    ctx.textBaseline = 'bottom'
    ctx.fillStyle = look.resolve('var(--muted)')
    for (const { x, row, activity } of waiting) {
      const [left, right] = x.map((time) => scales.x.getPixelForValue(time))
      const fits = right - left > 20 && ctx.measureText(activity.name).width + 4 < right - left
      if (fits) ctx.fillText(activity.name, (left + right) / 2, scales.y.getPixelForValue(row) - 3)
    }
  }

  function legendItems(): LegendItem[] {
    const fontColor = look.resolve('var(--muted)')
    const tasks = hasLegend(chart, look) ? chart.activities.filter((one) => !one.isWaiting) : []
    return [
      ...tasks.map(({ name, colour }): LegendItem => {
        const fillStyle = look.resolve(colour)
        return { text: name, fontColor, fillStyle, lineWidth: 0, pointStyle: 'rect' }
      }),
      {
        text: 'Waiting',
        fontColor,
        strokeStyle: look.resolve(NEUTRAL),
        lineWidth: 3,
        pointStyle: 'line',
      },
      ...lossesIn(chart).map((loss) => lossKey(loss, look)),
    ]
  }

  // Chart.js takes floating bars in this form, which its types leave out.
  const datasets = [
    datasetOf(work, THICKNESS.work),
    datasetOf(waiting, THICKNESS.waiting),
    datasetOf(lost, THICKNESS.waiting),
  ]
  // A short window late in a long run needs more digits.
  const { min = 0, max = 1 } = chart.x
  const digits = 3 + Math.ceil(Math.log10(max / (max - min)))
  const names = rows.map(({ name }) => name)
  return {
    under: drawFollowed,
    over(drawn) {
      drawLosses(drawn)
      drawNames(drawn)
      drawPlaces(drawn)
    },
    config: {
      type: 'bar',
      data: { labels: rowLabels(rows), datasets: datasets as unknown as ChartDataset<'bar'>[] },
      options: {
        indexAxis: 'y',
        interaction: { mode: 'span' },
        scales: {
          x: { ...valueScale(chart.x, look, 'x'), beginAtZero: false },
          y: rowScale(names, look, (row) => row === followedRow),
        },
        plugins: {
          legend: {
            display: hasLegend(chart, look) || lossesIn(chart).length > 0,
            ...swatchLegend(look, legendItems),
          },
          tooltip: {
            displayColors: false,
            callbacks: {
              title: (items) => items.map((item) => names[spanOf(item).row]),
              label(item) {
                const { activity, x } = spanOf(item)
                const idle = `${stateLabel(activity.loss ?? 'waiting')} in ${activity.name}`
                return [activity.isWaiting ? idle : activity.name, rangeText(...x, chart.x, digits)]
              },
            },
          },
        },
      },
    },
  }
}
