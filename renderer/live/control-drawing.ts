// What each period produced, over the band in which it was forecast to lie.
import type { LineChart } from '../../engine/charts/chart'
import { seriesColour } from '../../engine/diagram/colours'
import type { ControlPoint } from '../../engine/live/view'
import { boxPath, FOOT, scaleOf, xAxis, yAxis } from '../../engine/report/chart-frame'
import type { DrawnChart } from '../../engine/report/chart-frame'
import { SAMPLE } from '../../engine/report/legend'
import { html, px, type Markup } from '../../engine/report/markup'
import { markerAt } from '../../engine/report/textures'
import { roomForTicks } from './tick-room'

const TOP = 24
const BOTTOM = 190
const ROUND = 0
const TRIANGLE = 2

const band = (path: string): Markup => html`<path class="band" d="${path}" />`
const expected = (path: string): Markup => html`<path class="expected" d="${path}" />`
const outside = (path: string): Markup => html`<path class="outside" d="${path}" />`
const actual = (path: string): Markup =>
  html`<path class="actual" d="${path}" fill="${seriesColour(0)}" stroke="${seriesColour(0)}" />`

export function drawControl(
  axes: Pick<LineChart, 'x' | 'y'>,
  points: readonly ControlPoint[],
  width: number,
): DrawnChart {
  const times = points.flatMap(({ from, to }) => [from, to])
  const values = points.flatMap((point) => [point.low, point.high, point.actual])
  const y = scaleOf(axes.y, values, [BOTTOM, TOP])
  const plot = { left: roomForTicks(y, axes.y), top: TOP, right: width - 16, bottom: BOTTOM }
  const x = scaleOf(axes.x, times, [plot.left, plot.right])

  const boxes = points.map(({ from, to, low, high }) =>
    boxPath({ left: x(from), right: x(to), top: y(high), bottom: y(low) }),
  )
  const levels = points.map(
    (point) => `M${px(x(point.from))} ${px(y(point.expected))}H${px(x(point.to))}`,
  )
  const spots = points.map((point) => ({
    x: px(x((point.from + point.to) / 2)),
    y: px(y(point.actual)),
    isOutside: point.actual < point.low || point.actual > point.high,
  }))
  // No line joins them, as periods of different lengths make no trend.
  const dots = spots.map((spot) => markerAt(spot.x, spot.y, ROUND))
  const strays = spots.flatMap((spot) => (spot.isOutside ? markerAt(spot.x, spot.y, TRIANGLE) : []))

  const shapes = [
    band(boxes.join('')),
    yAxis(axes.y, y, plot),
    xAxis(axes.x, x, plot),
    expected(levels.join('')),
    actual(dots.join('')),
    outside(strays.join('')),
  ]
  return { height: plot.bottom + FOOT, shapes, legend: legendOf(strays.length > 0) }
}

function legendOf(hasStrays: boolean): DrawnChart['legend'] {
  const { width, height } = SAMPLE
  const stroke = `M0 ${height / 2}H${width}`
  const ground = boxPath({ left: 0, top: 0, right: width, bottom: height })
  const stray = outside(markerAt(width / 2, height / 2, TRIANGLE))
  return [
    { text: 'Happened', sample: actual(markerAt(width / 2, height / 2, ROUND)) },
    { text: 'Forecast, with its limits', sample: html`${band(ground)}${expected(stroke)}` },
    ...(hasStrays ? [{ text: 'Outside the limits', sample: stray }] : []),
  ]
}
