import { warmUpAdvice } from '../analysis/warm-up-advice'
import { countersMainFirst, hasLine, type Bean, type Model } from '../model/model'
import { followedResources, unitsOf } from '../replay/units'
import type { View } from '../replay/view'
import type { Results } from '../results/results'
import { finishTimes, productionSpread } from './across-replications'
import type { BarChart, Chart, Lack } from './chart'
import { cycleTimes, waits } from './histograms'
import { productionRate, productionTotal, queueLength } from './over-time'
import { allTimeBars, co2Bars, costBars, describeBars, utilizationBars } from './resource-bars'
import { wholeRun } from './scope'
import { readableSpan, timeline, type Row } from './timeline'

const MOST_BARS = 20
const MOST_LINES = 4
const MOST_ROWS = 24

/**
 * The charts that tell a client most: eleven at the outside, whatever the model's size. Those of
 * one replication are of the `recording`, and are left out without it.
 */
export function reportCharts(model: Model, results: Results, recording: View | undefined): Chart[] {
  const figures = wholeRun(model, results)
  const counters = mainCounters(model)
  const finish = finishTimes(model, results)
  const needsSpread = finish.kind === 'lack' && counters.length > 0
  const charts = [
    largest(utilizationBars(model, figures)),
    largest(allTimeBars(model, figures)),
    needsSpread ? productionSpread(model, results, counters[0]) : finish,
    largest(costBars(model, figures)),
    largest(co2Bars(model, figures)),
    ...(recording ? recordedCharts(model, results, recording) : []),
  ]
  return charts.filter((chart) => chart.kind !== 'lack')
}

function recordedCharts(model: Model, results: Results, recording: View): (Chart | Lack)[] {
  const counters = mainCounters(model)
  const queue = longestQueue(model, results)
  const fleet = followedResources(model)
    .sort((a, b) => b.units - a.units)
    .at(0)
  const spreads = [
    queue && waits(model, recording, queue),
    fleet && cycleTimes(model, recording, fleet),
  ]
  return [
    productionTotal(model, recording, counters),
    productionCurve(model, results, recording),
    ...(queue ? [queueLength(model, recording, queue)] : []),
    // One bar would say no more than the tables do.
    ...spreads.flatMap((chart) =>
      chart?.kind === 'histogram' && chart.bins.length > 1 ? chart : [],
    ),
    crewBalance(model, recording),
  ]
}

function productionCurve(
  model: Model,
  { suggestedWarmUp }: Results,
  recording: View,
): Chart | Lack {
  const chart = productionRate(model, { ...recording, suggestedWarmUp }, mainCounters(model))
  if (chart.kind === 'lack' || !suggestedWarmUp) return chart
  return { ...chart, note: warmUpAdvice(model, suggestedWarmUp).sentence }
}

/** Those that can share an axis with the one that ends the job, or else with the first. */
function mainCounters(model: Model): Bean[] {
  const counters = countersMainFirst(model)
  const main = counters.at(0)
  if (!main) return []
  const unit = main.settings.text('unit')
  const alike = counters.filter((other) => other !== main && other.settings.text('unit') === unit)
  return [main, ...alike].slice(0, MOST_LINES)
}

/** A stock that nothing refills is long by design, so it is passed over. */
function longestQueue(model: Model, { summary }: Results): Bean | undefined {
  const lengthOf = ({ id }: Bean): number => summary.beans[id].meanLength.mean ?? 0
  return model.beans
    .filter((bean) => hasLine(bean) && bean.inputs.length > 0)
    .filter((queue) => lengthOf(queue) > 0)
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .at(0)
}

function largest(chart: BarChart | Lack): BarChart | Lack {
  if (chart.kind === 'lack' || chart.bars.length <= MOST_BARS) return chart
  const bars = [...chart.bars].sort((a, b) => (b.value ?? -1) - (a.value ?? -1)).slice(0, MOST_BARS)
  const note = `The ${MOST_BARS} highest of ${chart.bars.length} resources.`
  return { ...chart, bars, note, description: describeBars(bars) }
}

function crewBalance(model: Model, recording: View): Chart | Lack {
  const units = unitsOf(model).map((unit, index) => ({ unit, index }))
  const rows = someOfEach(units)
  const span = readableSpan([...new Set(rows.map(({ unit }) => unit.resource))])
  const chart = timeline(model, recording, rows, Math.min(span, recording.figures.endTime))
  if (chart.kind === 'lack' || rows.length === units.length) return chart
  const note = `${rows.length} of ${units.length} units. ${chart.note ?? ''}`.trim()
  return { ...chart, note }
}

/** Takes each resource's first unit, then each one's second, and so on until the page is full. */
function someOfEach(units: readonly Row[]): Row[] {
  const firsts = new Map(units.map(({ unit, index }) => [unit.resource, index] as const).reverse())
  const rankOf = ({ unit, index }: Row): number => index - (firsts.get(unit.resource) ?? 0)
  const chosen = [...units].sort((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_ROWS)
  return chosen.sort((a, b) => a.index - b.index)
}
