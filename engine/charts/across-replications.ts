// Charts with one value from each replication. These are independent, so their means have intervals.
import { nearestRank } from '../analysis/percentiles'
import { seriesColour } from '../diagram/colours'
import { stalledIn } from '../explain/evidence'
import { limitedCounters, type Bean, type Model } from '../model/model'
import { counted, joined } from '../project/wording'
import { inUnit, valuesOf, type ListedFigure } from '../results/figure-list'
import { formatNumber, showEstimate } from '../results/format'
import type { Estimate, Results } from '../results/results'
import { rateKey, rateLabel } from '../results/site-figures'
import { dateWords, wallClockOf } from '../results/wall-clock'
import { minuteAt } from '../site/site-plan'
import { withUnit } from '../study/phrases'
import { binsOf } from './bins'
import { lack, sentences, type Axis, type HistogramChart, type Lack } from './chart'
import { clockText } from './clock-ticks'
import { ONE_REPLICATION } from './lacks'
import { meanMark } from './mean-mark'
import { counterColour, rateUnit } from './over-time'
import { afterWarmUp } from './scope'

const PERCENTILES = [10, 50, 90]
/** With fewer, P10 and P90 each hang on a handful of replications. */
const ENOUGH_FOR_PERCENTILES = 100

type Spread = Omit<HistogramChart, 'title' | 'scope' | 'colour'>

/** Whether the work is to last until the stop time, so that it has no finish time of its own. */
export function lastsUntilStopTime(model: Model, { summary }: Results): boolean {
  return summary.stopReason === 'time' && limitedCounters(model).length === 0
}

export function finishTimes(model: Model, results: Results): HistogramChart | Lack {
  const { replications, summary } = results
  if (lastsUntilStopTime(model, results)) {
    return lack('The run lasts until its stop time. To time a job, give a counter a limit.')
  }
  const stalled = new Set(stalledIn(model, results))
  const finished = replications.filter(
    ({ stopReason }, at) => stopReason !== 'time' && !stalled.has(at + 1),
  )
  const cutOff = replications.length - finished.length - stalled.size
  const fates = [
    cutOff > 0 ? `the stop time cut off ${formatNumber(cutOff)}` : [],
    stalled.size > 0 ? `${formatNumber(stalled.size)} came to a standstill` : [],
  ].flat()
  if (finished.length === 0) return lack(`No replication finished: ${joined(fates)}.`)
  if (replications.length === 1) return ONE_REPLICATION

  const isWhole = fates.length === 0
  const share = `${formatNumber(finished.length)} of ${formatNumber(replications.length)}`
  const chart = spreadOf(
    finished.map(({ endTime }) => endTime),
    replications.length,
    { label: 'Finish time', unit: model.project.timeUnit },
    // A mean of those that finished would be too short.
    isWhole ? summary.endTime : undefined,
  )
  return {
    ...onWallClock(chart, model),
    title: wallClockOf(model) ? 'Finish date' : 'Finish time',
    scope: counted(replications.length, 'replication'),
    colour: seriesColour(1),
    note: sentences(
      !isWhole && `Only ${share} finished: ${joined(fates)}. The others rank as the latest.`,
      'By nearest rank: 90% had finished by P90.',
      chart.note,
    ),
  }
}

function onWallClock(chart: Spread, model: Model): Spread {
  const clock = wallClockOf(model)
  if (!clock) return chart
  const words = chart.marks.map(({ value }) => dateWords(minuteAt(value, clock), clock.isDated))
  const days = words.map(({ weekday, date }) => `${weekday} ${date}`)
  // The same day on every mark would not tell them apart.
  const isOneDay = new Set(days).size === 1
  const times = words.map(({ time }, at) => (at === 0 ? `${days[0]} ${time}` : time))
  const marks = chart.marks.map((mark, at) => ({ ...mark, shown: (isOneDay ? times : days)[at] }))
  return {
    ...chart,
    description: marks.map(({ label, value }) => `${label} ${clockText(value, clock)}`).join(', '),
    x: { ...chart.x, label: 'Finish date', clock },
    marks,
  }
}

export function productionSpread(
  model: Model,
  results: Results,
  counter: Bean,
): HistogramChart | Lack {
  const { replications, summary } = results
  if (replications.length === 1) return ONE_REPLICATION
  const rates = replications.flatMap((run) => run.beans[counter.id][rateKey(model)] ?? [])
  if (rates.length === 0) return lack('Production was not measured in any replication.')
  const left = replications.length - rates.length
  const stalls = stalledIn(model, results).length
  const axis = { label: rateLabel(model), unit: rateUnit([counter]) }
  const chart = spreadOf(rates, rates.length, axis, summary.beans[counter.id][rateKey(model)])
  return {
    ...chart,
    title: `Spread of production, ${counter.name}`,
    scope: afterWarmUp(model, counted(rates.length, 'replication')),
    colour: counterColour(model, counter),
    note: sentences(
      left > 0 && `Left out as not measured: ${counted(left, 'replication')}.`,
      stalls > 0 && `${formatNumber(stalls)} came to a standstill, and count only until then.`,
      'By nearest rank: 10% gave P10 or less.',
      chart.note,
    ),
  }
}

/** Of any figure. */
export function figureSpread(
  model: Model,
  results: Results,
  figure: ListedFigure,
): HistogramChart | Lack {
  const values = valuesOf(figure, results).map((value) => inUnit(value, figure))
  if (values.length < 2) return lack('This was measured in fewer than two replications.')
  const left = results.replications.length - values.length
  const stalls = stalledIn(model, results).length
  const chart = spreadOf(values, values.length, figure, undefined)
  const scope = counted(values.length, 'replication')
  return {
    ...(figure.key === 'endTime' ? onWallClock(chart, model) : chart),
    title: `${figure.label}, ${figure.row.name}`,
    scope: figure.key === 'endTime' ? scope : afterWarmUp(model, scope),
    colour: seriesColour(1),
    note: sentences(
      left > 0 && `Left out as not measured: ${counted(left, 'replication')}.`,
      stalls > 0 && `${formatNumber(stalls)} came to a standstill, and count only until then.`,
      'P90 is the least value that at least 90% did not exceed.',
      chart.note,
    ),
  }
}

/**
 * By nearest rank: the least value that at least `percent` of `count` do not exceed. Values that
 * are missing from `sorted` rank last, and a percentile that falls among them is unknown.
 */
export function percentile(
  sorted: readonly number[],
  percent: number,
  count: number,
): number | null {
  return sorted.at(nearestRank(percent, count) - 1) ?? null
}

function spreadOf(
  values: readonly number[],
  count: number,
  { label, unit, money }: Axis,
  estimate: Estimate | undefined,
): Spread {
  const sorted = [...values].sort((a, b) => a - b)
  const bins = binsOf(sorted)
  const ranked = PERCENTILES.map((percent) => ({
    label: `P${percent}`,
    value: percentile(sorted, percent, count),
  }))
  const known = ranked.flatMap(({ label, value }) => (value === null ? [] : { label, value }))
  const unknown = ranked.filter(({ value }) => value === null).map(({ label }) => label)
  const axis = { label, unit, ...(money && { money }) }
  const findings = [
    ...known.map((mark) => `${mark.label} ${withUnit({ value: formatNumber(mark.value) }, axis)}`),
    ...unknown.map((name) => `${name} unknown`),
    ...(estimate ? [`mean ${withUnit(showEstimate(estimate), axis)}`] : []),
  ]
  const means = estimate ? meanMark(estimate) : []
  // With few replications, the mean's interval is wider than their spread.
  const reach = means.flatMap(({ value, halfWidth }) => [
    Math.max(0, value - (halfWidth ?? 0)),
    value + (halfWidth ?? 0),
  ])
  const min = Math.min(bins[0].from, ...reach)
  const max = Math.max(bins[bins.length - 1].to, ...reach)
  const isConstant = sorted.length === count && sorted[0] === sorted[count - 1]
  return {
    kind: 'histogram',
    description: findings.join(', '),
    note: sentences(
      unknown.length > 0 && `${joined(unknown)} cannot be told.`,
      isConstant ? 'All gave the same.' : caveat(count),
    ),
    x: isConstant ? { ...axis, min: 0, max: max * 2 || 1 } : { ...axis, min, max },
    y: { label: 'Replications', unit: '', min: 0, isWhole: true },
    bins,
    marks: [...known, ...means],
  }
}

function caveat(count: number): string | false {
  if (count < 10) return `Of only ${count}, P10 and P90 are just the extremes.`
  return count < ENOUGH_FOR_PERCENTILES && `Of only ${count}, P10 and P90 are rough.`
}
