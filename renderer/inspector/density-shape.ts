import type { Distribution, Outcome } from '../../bean-library/distributions/distribution'
import type { Duration } from '../../bean-library/distributions/duration'
import { searchQuantile } from '../../bean-library/distributions/search'

const STEPS = 124
const QUANTILES = 16
/** The share of the range at each end where a density may run off the top of the plot. */
const EDGE = 0.02
/** The share of the draws that the plot may leave out at each end, and where a tail is long. */
const TAIL = 0.0005
const LONG_TAIL = 0.02
const BARS = { fewest: 4, most: 30 }

/** A time, and a height from 0 to 1. */
type Sample = readonly [time: number, height: number]

export interface DensityShape {
  readonly low: number
  readonly high: number
  readonly mean: number
  /** Of a continuous distribution. */
  readonly curve: readonly Sample[]
  /** Of one that lists its outcomes. */
  readonly spikes: readonly Sample[]
}

/** How the times that a run would draw spread. Draws below zero are left out, as in a run. */
export function densityShape(duration: Duration): DensityShape {
  const { distribution } = duration
  const mean = duration.mean()
  const [low, high] = rangeOf(duration)
  const outcomes = distribution.outcomes?.(low, high) ?? []
  if (outcomes.length > 0) {
    const spikes = spikesOf(outcomes)
    const [[first], [last]] = [spikes[0], spikes[spikes.length - 1]]
    return { low: Math.min(first, mean), high: Math.max(last, mean), mean, curve: [], spikes }
  }
  // A spread too small for numbers to tell apart is as good as none.
  if (low === high) return { low, high, mean, curve: [], spikes: [[low, 1]] }
  const curve = distribution.observations
    ? barsOf(distribution, low, high, distribution.observations)
    : curveOf(duration, low, high)
  return { low, high, mean, curve, spikes: [] }
}

function quantile({ distribution, redrawn }: Duration, share: number): number {
  return Math.max(0, searchQuantile(distribution, redrawn + share * (1 - redrawn)))
}

/** The true ends where they are near. A long tail is cut short, or it would squeeze all else. */
function rangeOf(duration: Duration): [low: number, high: number] {
  const { distribution } = duration
  const [least, most] = [Math.max(0, distribution.low), distribution.high]
  const listed = most < Infinity ? distribution.outcomes?.(least, most) : undefined
  if (listed && listed.length < STEPS / 2) return [least, most]

  const mean = duration.mean()
  const [first, last] = [quantile(duration, TAIL), quantile(duration, 1 - TAIL)]
  const cut = quantile(duration, 1 - LONG_TAIL)
  const isLong = cut > first && last - first > 2.5 * (cut - first)
  const end = isLong ? cut : last
  const near = (end - first) / 2
  const high = most - end <= near ? most : end
  const low = first - least <= near ? least : first
  return [Math.min(low, mean), high >= mean ? high : Math.min(most, mean + 0.2 * (mean - low))]
}

/** Outcomes too many to tell apart are added up, a spike for each two steps of the plot. */
function spikesOf(outcomes: readonly Outcome[]): Sample[] {
  const first = outcomes[0].value
  const step = (outcomes[outcomes.length - 1].value - first) / (STEPS / 2)
  const chances = new Map<number, number>()
  for (const { value, probability } of outcomes) {
    const time = outcomes.length > STEPS ? first + step * Math.round((value - first) / step) : value
    chances.set(time, (chances.get(time) ?? 0) + probability)
  }
  const peak = Math.max(...chances.values()) || 1
  return [...chances].map(([time, chance]) => [time, chance / peak])
}

/** The outline of a histogram. The density between two observed values shows mostly chance. */
function barsOf(distribution: Distribution, low: number, high: number, count: number): Sample[] {
  const bars = Math.min(BARS.most, Math.max(BARS.fewest, Math.round(Math.sqrt(count))))
  const edge = (bar: number): number => low + ((high - low) * bar) / bars
  const upTo = (bar: number): number =>
    bar === bars && high === distribution.high ? 1 : distribution.below(edge(bar))
  const shares = Array.from({ length: bars }, (_, bar) => upTo(bar + 1) - upTo(bar))
  const peak = Math.max(...shares) || 1
  return shares.flatMap((share, bar): Sample[] => [
    [edge(bar), share / peak],
    [edge(bar + 1), share / peak],
  ])
}

function curveOf(duration: Duration, low: number, high: number): Sample[] {
  const { distribution } = duration
  const at = (share: number): number => low + share * (high - low)
  // Even steps stay just inside the ends, where some densities are infinite. Quantiles find a peak
  // too narrow for the steps to meet.
  const steps = Array.from({ length: STEPS + 1 }, (_, step) =>
    at(Math.min(Math.max(step, 0.01), STEPS - 0.01) / STEPS),
  )
  const quantiles = Array.from({ length: QUANTILES }, (_, step) =>
    quantile(duration, (step + 0.5) / QUANTILES),
  )
  const samples = [...steps, ...quantiles, distribution.mode ?? steps[0]]
    .filter((time) => time >= low && time <= high)
    .sort((first, second) => first - second)
    .map((time): Sample => [time, distribution.density?.(time) ?? 0])
    .filter(([, density]) => Number.isFinite(density))

  const highest = (some: readonly Sample[]): number =>
    Math.max(0, ...some.map(([, density]) => density))
  const inner = highest(samples.filter(([time]) => time > at(EDGE) && time < at(1 - EDGE)))
  const peak = Math.min(highest(samples), 2 * inner) || highest(samples) || 1
  return samples.map(([time, density]) => [time, Math.min(1, density / peak)])
}
