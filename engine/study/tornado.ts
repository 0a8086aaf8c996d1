import { fairMean } from './observations'
import type { Factor, StudyResults } from './study-results'

export interface TornadoEnd {
  /** The scenario's place. */
  readonly place: number
  /** The factor's value, and the figure's mean there. */
  readonly value: number
  readonly mean: number
}

interface TornadoBar {
  readonly factor: string
  /** At the factor's lowest value that has a fair figure, and at its highest. */
  readonly low: TornadoEnd
  readonly high: TornadoEnd
  /** The least and the most that the figure comes to, which may lie between the ends. */
  readonly least: number
  readonly most: number
}

interface Tornado {
  /** The place of the combination from which one factor is moved at a time, and its figure. */
  readonly centre: number
  readonly mean: number
  /** The widest first. */
  readonly bars: readonly TornadoBar[]
}

/**
 * How far each factor alone moves a figure, from the combination nearest to the project's own
 * values. Null until some factor has two values with a fair figure.
 */
export function tornadoOf(
  { factors, scenarios }: Pick<StudyResults, 'factors' | 'scenarios'>,
  path: string,
): Tornado | null {
  const points = scenarios.flatMap((scenario, place) => {
    const mean = scenario.name === undefined ? fairMean(scenario, path) : null
    const values = factors.map(({ name }) => Number(scenario.parameters[name]))
    return mean === null ? [] : { place, mean, values }
  })
  if (points.length === 0) return null
  const spans = factors.map(spanOf)
  const apart = ({ values }: (typeof points)[number]): number =>
    factors.reduce((sum, { own }, at) => sum + Math.abs(values[at] - own) / spans[at], 0)
  const centre = points.reduce((best, point) => (apart(point) < apart(best) ? point : best))

  const bars = factors.flatMap(({ name }, moved): TornadoBar[] => {
    const line = points
      .filter(({ values }) =>
        values.every((value, at) => at === moved || value === centre.values[at]),
      )
      .map(({ place, mean, values }) => ({ place, value: values[moved], mean }))
      .sort((first, second) => first.value - second.value)
    if (line.length < 2) return []
    const means = line.map(({ mean }) => mean)
    const ends = { low: line[0], high: line[line.length - 1] }
    return [{ factor: name, ...ends, least: Math.min(...means), most: Math.max(...means) }]
  })
  bars.sort((first, second) => second.most - second.least - (first.most - first.least))
  return bars.length > 0 ? { centre: centre.place, mean: centre.mean, bars } : null
}

function spanOf({ values }: Factor): number {
  const sorted = [...values].sort((first, second) => first - second)
  return sorted[sorted.length - 1] - sorted[0] || 1
}
