// The charts of a study's grid, which go by its factors.
import { seriesColour, SERIES_LENGTH } from '../diagram/colours'
import { parameterLabel, parameterWords } from '../formula/parameter-words'
import { NO_FIGURE, showEstimate } from '../results/format'
import { scenarioName } from '../study/scenario'
import type { Factor, StudyResults } from '../study/study-results'
import { tornadoOf, type TornadoEnd as End } from '../study/tornado'
import type { CurveChart, HeatMap, Measured } from './study-chart'
import type { TornadoChart, TornadoEnd } from './study-chart'
import { axisOf, estimateFor, figureText, isMoreBetter } from './study-spots'
import { measuredAt, scaleFor, settingText, sliceOf, spotOf } from './study-spots'

export const INTERVALS = 'Bars are 95% intervals.'

export function curveChart(
  results: StudyResults,
  path: string,
  across: Factor,
  by: Factor | undefined,
): CurveChart | undefined {
  const { places, scope } = sliceOf(results, by ? [across, by] : [across])
  const valueAt = (place: number, { name }: Factor): number =>
    Number(results.scenarios[place].parameters[name])
  const settings = by ? linesOf(results, by) : [0]
  const lines = settings.map((setting, series) => {
    const own = places.filter((place) => !by || valueAt(place, by) === setting)
    own.sort((first, second) => valueAt(first, across) - valueAt(second, across))
    const measured = own.map((place) => measuredAt(results, place, path))
    const points = measured.flatMap((point, at) =>
      point ? { ...point, x: valueAt(own[at], across), isAfterGap: measured[at - 1] === null } : [],
    )
    const name = by
      ? `${parameterLabel(by.name)} ${settingText(setting)}`
      : parameterLabel(across.name)
    return { name, colour: seriesColour(by ? series : 1), points }
  })
  const points = lines.flatMap((line) => line.points)
  if (points.length === 0) return undefined

  const values = ascending(across)
  const isWhole = values.every(Number.isInteger)
  const isThinned = by !== undefined && settings.length < by.values.length
  const thinning =
    isThinned && `Only ${settings.length} values of ${parameterWords(by.name)} have a line.`
  const hasIntervals = points.some(({ halfWidth }) => halfWidth)
  return {
    kind: 'curves',
    title: `${results.headings[path].label} by ${parameterWords(across.name)}`,
    scope,
    description: extremesOf(results, path, points),
    note: [hasIntervals && INTERVALS, thinning].filter(Boolean).join(' '),
    x: {
      label: parameterLabel(across.name),
      unit: '',
      isWhole,
      min: values[0],
      max: values.at(-1),
    },
    y: axisOf(results, path),
    lines,
  }
}

/** As many values as there are colours, evenly spread, and the best's among them. */
function linesOf({ scenarios, best }: StudyResults, by: Factor): number[] {
  const values = ascending(by)
  if (values.length <= SERIES_LENGTH) return values
  const gaps = SERIES_LENGTH - 2
  const spread = Array.from({ length: gaps + 1 }, (_, at) =>
    Math.round((at * (values.length - 1)) / gaps),
  )
  const winning = best === null ? undefined : scenarios[best].parameters[by.name]
  return values.filter((value, at) => spread.includes(at) || value === winning)
}

export function heatMap(
  results: StudyResults,
  path: string,
  across: Factor,
  down: Factor,
): HeatMap | undefined {
  const { places, scope } = sliceOf(results, [across, down])
  const measured = places.map((place) => measuredAt(results, place, path))
  const points = measured.filter((point) => point !== null)
  if (points.length === 0) return undefined
  // Shades go by rank, or one very poor scenario would leave all the others looking alike.
  const sign = isMoreBetter(results, path) ? 1 : -1
  const ranked = [...new Set(points.map(({ value }) => value))].sort((a, b) => sign * (a - b))
  const ranks = new Map(ranked.map((value, rank) => [value, rank]))
  const meritOf = (value: number): number =>
    ranked.length > 1 ? (ranks.get(value) ?? 0) / (ranked.length - 1) : 1

  const [columns, rows] = [ascending(across), ascending(down)]
  const { label, unit, measure } = results.headings[path]
  const cells = places.map((place, at) => {
    const scenario = results.scenarios[place]
    const [estimate, point] = [estimateFor(scenario, path), measured[at]]
    const isOver = scenario.status === 'done' || scenario.status === 'failed'
    const lack = isOver ? NO_FIGURE : ''
    return {
      ...(point ?? spotOf(results, place, path)),
      column: columns.indexOf(Number(scenario.parameters[across.name])),
      row: rows.indexOf(Number(scenario.parameters[down.name])),
      shown: estimate ? showEstimate(estimate, measure).value : lack,
      merit: point && meritOf(point.value),
    }
  })
  return {
    kind: 'heat',
    title: `${label}${unit && ` (${unit})`} by ${parameterWords(across.name)} and ${parameterWords(down.name)}`,
    scope,
    description: extremesOf(results, path, points),
    across: { label: parameterLabel(across.name), values: columns.map(settingText) },
    down: { label: parameterLabel(down.name), values: rows.map(settingText) },
    cells,
  }
}

export function tornadoChart(results: StudyResults, path: string): TornadoChart | undefined {
  const tornado = tornadoOf(results, path)
  if (!tornado) return undefined
  const scale = scaleFor(results, path)
  const endOf = ({ place, value, mean }: End): TornadoEnd => {
    return { ...spotOf(results, place, path), setting: settingText(value), value: mean * scale }
  }
  const swings = tornado.bars.map(({ factor, low, high }) => {
    const [from, to] = [low, high].map(
      ({ place, value }) => `${figureText(results, place, path)} at ${settingText(value)}`,
    )
    return `${parameterLabel(factor)}: ${from}, and ${to}.`
  })
  return {
    kind: 'tornado',
    title: `${results.headings[path].label}: what moves it most`,
    scope: `from ${scenarioName(results.scenarios[tornado.centre])}`,
    description: swings.join(' '),
    note: 'One thing is changed at a time. The number at each bar is its value there.',
    axis: axisOf(results, path),
    base: tornado.mean * scale,
    bars: tornado.bars.map(({ factor, low, high }) => {
      return { name: parameterLabel(factor), low: endOf(low), high: endOf(high) }
    }),
  }
}

function ascending({ values }: Factor): number[] {
  return [...values].sort((first, second) => first - second)
}

export function extremesOf(
  results: StudyResults,
  path: string,
  points: readonly Measured[],
): string {
  const sorted = [...points].sort((first, second) => first.value - second.value)
  const [least, most] = [sorted[0], sorted[sorted.length - 1]].map(
    ({ scenario }) =>
      `${figureText(results, scenario, path)} with ${scenarioName(results.scenarios[scenario])}`,
  )
  return `From ${least} to ${most}.`
}
