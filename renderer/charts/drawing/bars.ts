import type { Chart, LegendItem } from 'chart.js'
import type { BarChart } from '../../../engine/charts/chart'
import { lossesIn, stretchesOf } from '../../../engine/charts/lost-time'
import { restInWords } from '../../../engine/charts/resource-bars'
import { drawLoss, lossKey } from './hatching'
import { drawInterval, faded, fontOf, fontSize, rowLabels, rowScale, valueScale } from './look'
import { swatchLegend, type Look } from './look'
import type { Drawing } from './plot'
import type { Rows } from './rows'

const FIGURE_GAP = 12
/** A chart that is narrower has no room to write out intervals. Its tooltips still do. */
const LEAST_FOR_INTERVALS = 190
const BAR = { grouped: false, maxBarThickness: 24, borderRadius: 3, borderSkipped: false } as const

/** A bar on a track for each row, with its name on the left and its figure on the right. */
export function barDrawing(chart: BarChart, look: Look, { first, count }: Rows): Drawing {
  const bars = chart.bars.slice(first, first + count)
  const reaches = chart.bars.map(({ value, halfWidth }) => (value ?? 0) + (halfWidth ?? 0))
  const max = chart.axis.max ?? (Math.max(...reaches) * 1.03 || 1)
  const track = faded(look.resolve('var(--canvas-dot)'), 0.55)
  const names = bars.map(({ name }) => name)
  const rows = rowScale(names, look)
  const figures = bars.map(({ shown }) =>
    look.width < LEAST_FOR_INTERVALS ? shown.split(' ±')[0] : shown,
  )

  function drawIntervals({ ctx, scales }: Chart): void {
    const xOf = (value: number): number =>
      scales.x.getPixelForValue(Math.min(max, Math.max(0, value)))
    bars.forEach(({ value, halfWidth }, row) => {
      if (value === null || !halfWidth) return
      const y = scales.y.getPixelForValue(row)
      drawInterval(ctx, { left: xOf(value - halfWidth), right: xOf(value + halfWidth), y }, look)
    })
  }

  /** Waiting is the bare track. */
  function drawLosses(drawn: Chart): void {
    const { ctx, scales } = drawn
    bars.forEach((bar, row) => {
      const { y, height } = drawn.getDatasetMeta(1).data[row].getProps(['y', 'height'])
      const [top, bottom] = [Number(y) - Number(height) / 2, Number(y) + Number(height) / 2]
      for (const { state, from, to } of stretchesOf(bar)) {
        const [left, right] = [from, to].map((value) => scales.x.getPixelForValue(value))
        if (state !== 'waiting') drawLoss(ctx, { left, top, right, bottom }, state, look)
      }
    })
  }

  function legendItems(): LegendItem[] {
    const fontColor = look.resolve('var(--muted)')
    const plain = { fontColor, lineWidth: 0, pointStyle: 'rect' } as const
    return [
      { ...plain, text: 'Working', fillStyle: fontColor },
      { ...plain, text: 'Waiting', fillStyle: look.resolve('var(--canvas-dot)') },
      ...lossesIn(chart).map((loss) => lossKey(loss, look)),
    ]
  }

  return {
    over(drawn) {
      drawLosses(drawn)
      drawIntervals(drawn)
    },
    config: {
      type: 'bar',
      data: {
        labels: rowLabels(bars),
        datasets: [
          {
            ...BAR,
            data: bars.map(({ value }) => value),
            backgroundColor: bars.map(({ colour }) => look.resolve(colour)),
          },
          {
            ...BAR,
            // An empty track would pass for a figure of 0.
            data: bars.map(({ value }) => (value === null ? null : max)),
            backgroundColor: track,
            hoverBackgroundColor: track,
          },
        ],
      },
      options: {
        indexAxis: 'y',
        scales: {
          x: { ...valueScale({ ...chart.axis, max }, look, 'x'), display: look.isRoomy },
          y: rows,
          figures: {
            ...rows,
            position: 'right',
            afterFit(axis) {
              axis.ctx.font = fontOf(look, 600)
              const widths = figures.map((figure) => axis.ctx.measureText(figure).width)
              axis.width = Math.max(...widths) + FIGURE_GAP
            },
            ticks: {
              ...rows.ticks,
              padding: 5,
              font: { size: fontSize(look), weight: 600 },
              callback: (_, row) => figures[row],
            },
          },
        },
        plugins: {
          legend: { display: lossesIn(chart).length > 0, ...swatchLegend(look, legendItems) },
          tooltip: {
            displayColors: false,
            filter: ({ datasetIndex }) => datasetIndex === 1,
            callbacks: {
              title: (items) => items.map(({ dataIndex }) => names[dataIndex]),
              label({ dataIndex }) {
                const bar = bars[dataIndex]
                return bar.rest ? [`Working ${bar.shown}`, ...restInWords(bar)] : bar.shown
              },
              footer: (items) =>
                items.some(({ dataIndex }) => bars[dataIndex].halfWidth) ? '95% interval' : '',
            },
          },
        },
      },
    },
  }
}
