// What all kinds of chart share: type, axes, legends and error bars.
import type { ChartOptions, LegendItem, Scale, ScaleOptions } from 'chart.js'
import { color } from 'chart.js/helpers'
import type { Axis } from '../../../engine/charts/chart'
import { shownTitleOf } from '../../../engine/charts/chart-table'
import { clockTicks, clockText, type Tick } from '../../../engine/charts/clock-ticks'
import type { UnitIndex } from '../../../engine/replay/view'
import { formatNumber, quantityText } from '../../../engine/results/format'
import { shortName } from '../../../engine/charts/short-name'
import { moneyText } from '../../../engine/results/money'

export const FONT_FAMILY = "'Inter Variable', system-ui, sans-serif"

/** The most of a chart's width that the names of its rows may take. */
const NAME_SHARE = 0.36
const NAME_GAP = 10
/** Enough to tell apart the ticks of a short window late in a long run. */
const TICK_DIGITS = 10
/** The room for a date on an axis, in font sizes. */
const DATE_LETTERS = 5.5

export interface Look {
  /** Gives the value of `var(--name)`. Only a report's colours are asked for. */
  readonly resolve: (colour: string) => string
  /** Whether there is room for the axes' titles. Without them, ticks carry the unit. */
  readonly isRoomy: boolean
  /** In pixels. */
  readonly width: number
  readonly followed?: UnitIndex
}

export function fontSize({ isRoomy }: Look): number {
  return isRoomy ? 13 : 11
}

export function fontOf(look: Look, weight = 400): string {
  return `${weight} ${fontSize(look)}px ${FONT_FAMILY}`
}

export function faded(colour: string, opacity: number): string {
  return color(colour).alpha(opacity).rgbString() ?? colour
}

export function withUnit(value: number, { unit, money, clock }: Axis, digits?: number): string {
  if (clock) return clockText(value, clock)
  const number = formatNumber(value, digits)
  if (money) return moneyText(number, money)
  return unit === '%' ? `${number}%` : quantityText(number, unit)
}

/** Such as "3.5 to 4 h", or two dates. */
export function rangeText(
  from: number,
  to: number,
  axis: Axis,
  digits: number,
  joint = 'to',
): string {
  const { clock, money } = axis
  const number = moneyText(formatNumber(from, digits), { currency: money?.currency ?? '' })
  const start = clock ? clockText(from, clock) : number
  return `${start} ${joint} ${withUnit(to, axis, digits)}`
}

export function valueScale(axis: Axis, look: Look, side: 'x' | 'y'): ScaleOptions<'linear'> {
  const { isRoomy, resolve } = look
  const text = { color: resolve('var(--muted)'), font: { size: fontSize(look) } }
  const rule = resolve('var(--canvas-dot)')
  const carriesUnit = axis.unit === '%' || (side === 'x' && !isRoomy)
  const { clock } = axis
  let dates: Tick[] = []
  return {
    type: 'linear',
    afterBuildTicks(scale) {
      if (!clock) return
      const most = Math.max(2, Math.floor(look.width / (DATE_LETTERS * fontSize(look))))
      dates = clockTicks(clock, scale.min, scale.max, most)
      scale.ticks = dates.map(({ value }) => ({ value }))
    },
    min: axis.min,
    max: axis.max,
    offset: false,
    title: { ...text, display: isRoomy, text: shownTitleOf(axis) },
    border: { display: side === 'x', color: rule },
    grid:
      side === 'x'
        ? { offset: false, drawOnChartArea: false, color: rule, tickLength: 4 }
        : { drawTicks: false, color: faded(rule, 0.6) },
    ticks: {
      ...text,
      padding: side === 'x' ? 2 : 6,
      maxRotation: 0,
      maxTicksLimit: isRoomy ? 11 : 6,
      autoSkipPadding: side === 'x' ? 8 : 2,
      includeBounds: false,
      precision: axis.isWhole ? 0 : undefined,
      callback(value) {
        if (clock) return dates.find((date) => date.value === value)?.text
        const number = Number(value)
        return carriesUnit ? withUnit(number, axis, TICK_DIGITS) : formatNumber(number, TICK_DIGITS)
      },
    },
  }
}

/** Rows go by number, as two may have the same name. */
export function rowLabels(rows: readonly unknown[]): string[] {
  return rows.map((_, at) => String(at))
}

export function rowScale(
  names: readonly string[],
  look: Look,
  isBold: (row: number) => boolean = () => false,
): ScaleOptions<'category'> {
  const weightOf = (row: number): number => (isBold(row) ? 700 : 400)
  function nameOf(row: number, { ctx, chart }: Scale): string {
    ctx.font = fontOf(look, weightOf(row))
    return shortened(names[row], chart.width * NAME_SHARE, ctx)
  }
  return {
    type: 'category',
    axis: 'y',
    offset: true,
    grid: { display: false, tickLength: 2 },
    border: { display: false },
    ticks: {
      autoSkip: false,
      crossAlign: 'far',
      color: look.resolve('var(--ink)'),
      font: ({ index }) => ({ size: fontSize(look), weight: weightOf(index) }),
      callback(_, row) {
        return nameOf(row, this)
      },
    },
    // Chart.js would allow a quarter of the width, and let the bars cover the rest of a name.
    afterFit(axis) {
      const widths = names.map((_, row) => axis.ctx.measureText(nameOf(row, axis)).width)
      axis.width = Math.max(0, ...widths) + NAME_GAP
    },
  }
}

/** Measured in the context's present font. */
function shortened(text: string, room: number, context: CanvasRenderingContext2D): string {
  return shortName(text, (short) => context.measureText(short).width <= room)
}

export function legendLabels(look: Look): {
  color: string
  font: { size: number }
  padding: number
} {
  const padding = look.isRoomy ? 12 : 8
  return { color: look.resolve('var(--muted)'), font: { size: fontSize(look) }, padding }
}

type Legend = NonNullable<ChartOptions<'bar'>['plugins']>['legend']

/** Small swatches beneath the chart. A click on one hides nothing. */
export function swatchLegend(look: Look, generateLabels: () => LegendItem[]): Legend {
  const swatch = { usePointStyle: true, boxWidth: 7, boxHeight: 7 }
  return {
    position: 'bottom',
    onClick: () => undefined,
    labels: { ...legendLabels(look), ...swatch, generateLabels },
  }
}

/** An error bar that lies on its side. */
export function drawInterval(
  context: CanvasRenderingContext2D,
  { left, right, y }: { left: number; right: number; y: number },
  look: Look,
): void {
  const cap = look.isRoomy ? 5 : 3.5
  context.beginPath()
  context.moveTo(left, y)
  context.lineTo(right, y)
  for (const x of [left, right]) {
    context.moveTo(x, y - cap)
    context.lineTo(x, y + cap)
  }
  // The pale edge keeps it visible on a dark bar.
  for (const [colour, width] of [
    ['var(--paper)', 2.6],
    ['var(--ink)', 1.2],
  ] as const) {
    context.strokeStyle = look.resolve(colour)
    context.lineWidth = width
    context.stroke()
  }
}
