// Trials by two criteria, with each criterion's cumulative distribution along its own axis.
import type { LineChart } from '../../engine/charts/chart'
import type { Box, Point } from '../../engine/diagram/geometry'
import { boxPath, FOOT, scaleOf, words, xAxis, yAxis } from '../../engine/report/chart-frame'
import type { DrawnChart, Scale } from '../../engine/report/chart-frame'
import { SAMPLE } from '../../engine/report/legend'
import { html, px, type Content, type Markup } from '../../engine/report/markup'
import { dashOf, markerAt } from '../../engine/report/textures'
import { roomForTicks } from './tick-room'

const TOP = 16
const GAP = 22
/** With more dots than this, each is paler. */
const MOST_IN_FULL_COLOUR = 150
const SHARES = [0, 50, 100]

interface Scatter {
  readonly dots: LineChart
  /** Cumulative distributions, in per cent, of what is across and of what is up. */
  readonly across?: LineChart
  readonly up?: LineChart
}

type Line = LineChart['lines'][number]

export function drawScatter({ dots, across, up }: Scatter, width: number): DrawnChart {
  const side = Math.round(Math.min(96, width * 0.18))
  const top = TOP + side + GAP + 8
  const bottom = top + Math.round(Math.min(280, width * 0.6))
  const points = dots.lines.flatMap((line) => line.points)
  const y = scaleOf(dots.y, [...points.map(yOf), ...valuesIn(up)], [bottom, top])
  const plot = { left: roomForTicks(y, dots.y), top, right: width - side - GAP - 14, bottom }
  const above = { ...plot, top: TOP, bottom: TOP + side }
  const beside = { ...plot, left: plot.right + GAP, right: plot.right + GAP + side }

  const x = scaleOf(dots.x, [...points.map(xOf), ...valuesIn(across)], [plot.left, plot.right])
  const seriesOf = ({ name }: Line): number => dots.lines.findIndex((line) => line.name === name)

  const shapes = [
    html`<g transform="translate(0 ${top - GAP + 2})">
      ${yAxis(dots.y, shifted(y, GAP - top - 2), plot)}
    </g>`,
    xAxis(dots.x, x, plot),
    dots.lines.map((line, series) => dotsSvg(line, series, x, y)),
    across && drawAbove(across, above, x, seriesOf),
    up && drawBeside(up, beside, y, seriesOf),
    across?.marks.map(({ value }) => markSvg(`M${px(x(value))} ${above.top}V${bottom}`)),
    up?.marks.map(({ value }) => markSvg(`M${plot.left} ${px(y(value))}H${beside.right}`)),
  ]
  return { height: bottom + FOOT, shapes, legend: legendOf(dots, [across, up]) }
}

const xOf = ({ x }: Point): number => x
const yOf = ({ y }: Point): number => y

function valuesIn(cumulative: LineChart | undefined): number[] {
  if (!cumulative) return []
  const values = cumulative.lines.flatMap(({ points }) => points.map(xOf))
  return [...values, ...cumulative.marks.map(({ value }) => value)]
}

function shifted(scale: Scale, by: number): Scale {
  return scale.copy().range(scale.range().map((end) => end + by))
}

function dotsSvg({ colour, points }: Line, series: number, x: Scale, y: Scale): Markup {
  // Trials that came out alike would only be drawn over each other.
  const markers = new Set(points.map((point) => markerAt(x(point.x), y(point.y), series)))
  const opacity = markers.size > MOST_IN_FULL_COLOUR ? 0.5 : 1
  const path = [...markers].join('')
  return html`<path class="trials" d="${path}" stroke="${colour}" opacity="${opacity}" />`
}

function curveSvg(path: string, colour: string, series: number): Markup {
  const dash = dashOf(Math.max(0, series))
  return html`<path class="series" d="${path}" stroke="${colour}" stroke-dasharray="${dash}" />`
}

function markSvg(path: string): Markup {
  return html`<path class="marked" d="${path}" />`
}

/** A share is reached at its value, and holds until the next. */
function drawAbove(
  chart: LineChart,
  box: Box,
  x: Scale,
  seriesOf: (line: Line) => number,
): Content {
  const at = (share: number): number => px(box.bottom - (share / 100) * (box.bottom - box.top))
  const curves = chart.lines.map((line) => {
    const steps = line.points.map((point) => `H${px(x(point.x))}V${at(point.y)}`)
    const path = `M${box.left} ${box.bottom}${steps.join('')}H${box.right}`
    return curveSvg(path, line.colour, seriesOf(line))
  })
  return [
    html`<path class="grid" d="${boxPath(box)}M${box.left} ${at(50)}H${box.right}" />`,
    SHARES.map((share) => words(box.left - 6, at(share) + 4, 'end', `${share}%`, 'tick')),
    words(box.left, box.top - 5, 'start', 'Share of trials at or below', 'tick'),
    curves,
  ]
}

function drawBeside(
  chart: LineChart,
  box: Box,
  y: Scale,
  seriesOf: (line: Line) => number,
): Content {
  const at = (share: number): number => px(box.left + (share / 100) * (box.right - box.left))
  const curves = chart.lines.map((line) => {
    const steps = line.points.map((point) => `V${px(y(point.x))}H${at(point.y)}`)
    const path = `M${box.left} ${box.bottom}${steps.join('')}V${box.top}`
    return curveSvg(path, line.colour, seriesOf(line))
  })
  return [
    html`<path class="grid" d="${boxPath(box)}M${at(50)} ${box.top}V${box.bottom}" />`,
    [0, 100].map((share) => words(at(share), box.top - 5, 'middle', `${share}%`, 'tick')),
    curves,
  ]
}

function legendOf(
  { lines }: LineChart,
  cumulatives: readonly (LineChart | undefined)[],
): DrawnChart['legend'] {
  const middle = SAMPLE.height / 2
  const stroke = `M0 ${middle}H${SAMPLE.width}`
  const policies = lines.map(({ name, colour }, series) => ({
    text: name,
    sample: html`${curveSvg(`M10 ${middle}H${SAMPLE.width}`, colour, series)}
    ${curveSvg(markerAt(4, middle, series), colour, 0)}`,
  }))
  const mark = cumulatives.flatMap((chart) => chart?.marks ?? []).at(0)
  return mark ? [...policies, { text: mark.label, sample: markSvg(stroke) }] : policies
}
