import type { Chart, ChartDataset, LegendItem, Point } from 'chart.js'
import type { LineChart } from '../../../engine/charts/chart'
import { shortName } from '../../../engine/charts/short-name'
import { faded, fontOf, legendLabels, valueScale, withUnit, type Look } from './look'
import type { Drawing } from './plot'

const LABEL_GAP = 4
/** A compact chart keeps two lines for its legend. The rest are pixels. */
const COMPACT_LEGEND = { lines: 2, letter: 5.8, key: 25, leastName: 70 }

/** A step is drawn from the point before it, and a point with no value breaks the line. */
function withStepStarts(points: LineChart['lines'][number]['points'], start: number): Point[] {
  return points.flatMap(({ x, y, from }, at) => {
    if (at === 0)
      return [
        { x: from ?? start, y },
        { x, y },
      ]
    return from === undefined
      ? { x, y }
      : [
          { x: from, y: NaN },
          { x: from, y },
          { x, y },
        ]
  })
}

function isStepEnd(points: readonly Point[], at: number): boolean {
  return at > 0 && !Number.isNaN(points[at].y) && !Number.isNaN(points[at - 1].y)
}

export function lineDrawing({ x, y, style, lines, marks }: LineChart, look: Look): Drawing {
  const isDots = style === 'dots'

  const inALine = Math.ceil(lines.length / COMPACT_LEGEND.lines)
  const { letter, key } = COMPACT_LEGEND
  const whole = lines.reduce((sum, { name }) => sum + name.length * letter + key, 0)
  // Names do not break, so the second line cannot be counted on in full.
  const fitsWhole = look.isRoomy || whole <= look.width * 1.7
  const nameRoom = fitsWhole ? Infinity : look.width / inALine - key
  // Without a legend, tooltips still name the lines.
  const hasLegend = look.isRoomy || (lines.length > 1 && nameRoom >= COMPACT_LEGEND.leastName)

  function legendItems({ ctx }: Chart): LegendItem[] {
    ctx.font = fontOf(look)
    return lines.map(({ name, colour }) => ({
      // Lines of one sub-model differ only in their own names, so the path gives way.
      text: shortName(name, (short) => ctx.measureText(short).width <= nameRoom, 1),
      fillStyle: look.resolve(colour),
      strokeStyle: look.resolve(colour),
      lineWidth: 1.6,
      fontColor: legendLabels(look).color,
    }))
  }

  function datasetOf({ name, colour, points }: LineChart['lines'][number]): ChartDataset<'line'> {
    const data = style === 'steps' ? withStepStarts(points, x.min ?? 0) : [...points]
    const dot = look.isRoomy && points.length <= 100 ? 3 : 1.6
    return {
      label: name,
      data,
      borderColor: look.resolve(colour),
      backgroundColor: look.resolve(colour),
      borderWidth: isDots ? 0 : 1.6,
      borderJoinStyle: 'round',
      showLine: !isDots,
      stepped: style === 'steps' && 'after',
      pointRadius: isDots || data.length === 1 ? dot : 0,
      // A line at 0 or 100% is drawn whole.
      clip: 4,
    }
  }

  /** A line at each mean, in a band as wide as its interval. */
  function drawMeans({ ctx, scales, chartArea }: Chart): void {
    const yOf = (value: number): number =>
      Math.min(chartArea.bottom, Math.max(chartArea.top, scales.y.getPixelForValue(value)))
    for (const { colour, mean } of lines) {
      if (!mean) continue
      const reach = mean.halfWidth ?? 0
      const [top, bottom] = [yOf(mean.value + reach), yOf(mean.value - reach)]
      ctx.fillStyle = faded(look.resolve(colour), 0.25)
      ctx.fillRect(chartArea.left, top, chartArea.width, bottom - top)
      ctx.fillStyle = look.resolve(colour)
      ctx.fillRect(chartArea.left, yOf(mean.value) - 0.5, chartArea.width, 1)
      const barAt = chartArea.right - 5
      ctx.fillRect(barAt - 0.5, top, 1, bottom - top)
      for (const end of [top, bottom]) ctx.fillRect(barAt - 4, end - 0.5, 8, 1)
    }
  }

  /** Labels go at the foot, which a curve that has settled leaves free. */
  function drawMarks({ ctx, scales, chartArea }: Chart): void {
    ctx.font = fontOf(look)
    ctx.textBaseline = 'bottom'
    ctx.fillStyle = ctx.strokeStyle = look.resolve('var(--muted)')
    ctx.setLineDash([3, 3])
    for (const { label, value, shown = '' } of marks) {
      const at = scales.x.getPixelForValue(value)
      ctx.beginPath()
      ctx.moveTo(at, chartArea.top)
      ctx.lineTo(at, chartArea.bottom)
      ctx.stroke()
      const whole = `${label} ${shown}`
      // In a narrow panel, the line under the chart says what the time is.
      const fits = ctx.measureText(whole).width + LABEL_GAP <= chartArea.width
      const text = fits ? whole : shown
      const left = Math.min(at + LABEL_GAP, chartArea.right - ctx.measureText(text).width)
      drawOverLines(ctx, text, left, chartArea.bottom - LABEL_GAP)
    }
  }

  /** With a clear edge, as a slower counter's line may run just there. */
  function drawOverLines(
    ctx: CanvasRenderingContext2D,
    text: string,
    left: number,
    bottom: number,
  ): void {
    ctx.save()
    ctx.setLineDash([])
    ctx.strokeStyle = look.resolve('var(--paper)')
    ctx.lineJoin = 'round'
    ctx.lineWidth = 9
    ctx.strokeText(text, left, bottom)
    ctx.restore()
    ctx.fillText(text, left, bottom)
  }

  function headingOf(value: number): string {
    const place = withUnit(value, x)
    if (isDots) return `${x.label} ${place}`
    return style === 'steps' ? `Step ending at ${place}` : place
  }

  return {
    under: drawMeans,
    over: drawMarks,
    config: {
      type: 'line',
      data: { datasets: lines.map(datasetOf) },
      options: {
        parsing: false,
        interaction: { mode: 'nearest', axis: isDots ? 'xy' : 'x', intersect: false },
        scales: { x: valueScale(x, look, 'x'), y: valueScale(y, look, 'y') },
        plugins: {
          legend: {
            display: hasLegend,
            position: 'bottom',
            // The next frame would bring back a line that a click had hidden.
            onClick: () => undefined,
            labels: {
              ...legendLabels(look),
              boxWidth: 10,
              boxHeight: 3,
              generateLabels: legendItems,
            },
          },
          tooltip: {
            filter: ({ dataset, dataIndex }) =>
              style !== 'steps' || isStepEnd(dataset.data as Point[], dataIndex),
            callbacks: {
              title: (items) => items.slice(0, 1).map((item) => headingOf(item.parsed.x ?? 0)),
              label: ({ dataset, parsed }) => `${dataset.label}: ${withUnit(parsed.y ?? 0, y)}`,
            },
          },
        },
      },
    },
  }
}
