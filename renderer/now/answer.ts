// A forecast in a foreman's words.
import { toTime, type Time } from '../../bean-library/time'
import { percentile } from '../../engine/charts/across-replications'
import { binsOf } from '../../engine/charts/bins'
import type { HistogramChart } from '../../engine/charts/chart'
import { seriesColour } from '../../engine/diagram/colours'
import { limitedCounters } from '../../engine/model/model'
import type { Forecast, Output } from '../../engine/observed/forecast'
import { counted } from '../../engine/project/wording'
import { formatClock, formatNumber, quantityText } from '../../engine/results/format'
import { wallClockOf } from '../../engine/results/wall-clock'
import type { SiteClock, Typed } from './site-clock'
import { deadlinesOf } from './typed-deadline'

const MARKED = [10, 50, 90]

export interface Answer {
  readonly headline: string
  readonly sentences: readonly string[]
  readonly chart?: HistogramChart
  /** What the user may ask the chance of. */
  readonly target?: { readonly label: string; readonly chanceOf: (typed: string) => Typed<string> }
}

const ascending = (values: readonly number[]): number[] => [...values].sort((a, b) => a - b)

export function answerOf(forecast: Forecast, clock: SiteClock): Answer {
  const { time, finish, finished, outputs } = forecast
  if (finish.max === time) return { headline: 'No more work is done after this', sentences: [] }
  if (finished > 0) return aboutFinish(forecast, clock)
  const end = endOf(forecast, clock)
  const main = outputs.find(({ limit }) => limit !== undefined) ?? outputs.at(-1)
  if (!main) {
    return {
      headline: `${end}, the job is not finished`,
      sentences: ['Add a counter to the model to forecast its output.'],
    }
  }
  const counts = ascending(main.counts)
  const isJob = limitedCounters(clock.model).length > 0
  return {
    headline: `${end}: ${likely(main)}`,
    sentences: [
      range(main),
      ...(isJob ? ['The job is not finished by then in any trial.'] : []),
      ...outputs
        .filter((other) => other !== main)
        .map((other) => `${likely(other)}. ${range(other)}`),
    ],
    chart: chartOf(
      counts,
      counts.length,
      { label: main.name, unit: '', isWhole: true },
      formatNumber,
    ),
    target: {
      label: `Chance that “${main.name}” reaches`,
      chanceOf(typed) {
        if (!/^\d+$/.test(typed))
          return { fault: 'Type a number of loads or passes, in digits only.' }
        return {
          value: chance(counts.filter((count) => count >= Number(typed)).length, counts.length),
        }
      },
    },
  }
}

function aboutFinish(forecast: Forecast, clock: SiteClock): Answer {
  const { time, trials, outputs, finish } = forecast
  const { model } = clock
  const finishes = ascending(forecast.finishes.filter((end) => end !== null))
  const [early, middle, late] = MARKED.map((percent) => percentile(finishes, percent, trials))
  const tell = clock.teller(finish.max ?? time)
  const sentences: string[] = []
  if (middle !== null && !wallClockOf(model))
    sentences.push(`That is ${formatClock(middle - time, model)} from now.`)
  if (early !== null && late !== null && tell(early) !== tell(late)) {
    sentences.push(`8 times in 10 it is between ${tell(early)} and ${tell(late)} (P10 to P90).`)
  }
  if (finishes.length < trials) {
    const end = endOf(forecast, clock)
    sentences.push(`The chance that it finishes is ${chance(finishes.length, trials)}.`)
    sentences.push(...outputs.map((output) => `${end}: ${likely(output)}. ${range(output)}`))
  }
  const stopTime = toTime(model.run.stopTime)
  return {
    headline: middle === null ? 'The job is unlikely to finish' : `Likely finish: ${tell(middle)}`,
    sentences,
    chart: finishChart(finishes, forecast, clock, tell),
    target: {
      label: 'Chance of finishing by',
      chanceOf(typed) {
        const read = clock.read(typed, deadlinesOf)
        if ('fault' in read) return read
        if (read.value < time)
          return { fault: `That is ${clock.tell(read.value)}, which has passed.` }
        const met = finishes.filter((end) => end <= read.value).length
        const isPastStop = read.value > stopTime && met < trials
        const aside = isPastStop ? ` or more, as trials stop at ${clock.tell(stopTime)}` : ''
        return { value: `${chance(met, trials)}${aside}` }
      },
    },
  }
}

function finishChart(
  finishes: readonly Time[],
  { time, trials }: Forecast,
  { model }: SiteClock,
  tell: (time: Time) => string,
): HistogramChart {
  const clock = wallClockOf(model)
  const unit = model.project.timeUnit
  if (clock) return chartOf(finishes, trials, { label: 'Finish', unit, clock }, tell)
  const toGo = finishes.map((end) => end - time)
  return chartOf(toGo, trials, { label: 'Time from now', unit }, (left) =>
    tell(time + left).replace(' into the job', ' in'),
  )
}

/** Trials that are missing from `sorted` rank last. */
function chartOf(
  sorted: readonly number[],
  trials: number,
  axis: HistogramChart['x'],
  tell: (value: number) => string,
): HistogramChart {
  const bins = axis.isWhole ? binsOfCounts(sorted) : binsOf(sorted)
  const marks = MARKED.flatMap((percent) => {
    const value = percentile(sorted, percent, trials)
    return value === null ? [] : { label: `P${percent}`, value, shown: tell(value) }
  })
  return {
    kind: 'histogram',
    title: axis.label,
    scope: counted(trials, 'trial'),
    description: marks.map(({ label, shown }) => `${label} ${shown}`).join(', '),
    x: { ...axis, min: bins[0].from, max: bins[bins.length - 1].to },
    y: { label: 'Trials', unit: '', min: 0, isWhole: true },
    colour: seriesColour(1),
    bins,
    marks,
  }
}

/** The bar for 82 loads stands over 82, and not between 82 and 83. */
function binsOfCounts(sorted: readonly number[]): HistogramChart['bins'] {
  const bins = binsOf(sorted)
  const isOneCountEach = bins.every(({ from, to }) => Number.isInteger(from) && to - from === 1)
  if (!isOneCountEach) return bins
  return bins.map(({ from, to, value }) => ({ from: from - 0.5, to: to - 0.5, value }))
}

function endOf({ finish }: Forecast, clock: SiteClock): string {
  const stopTime = toTime(clock.model.run.stopTime)
  return finish.max === stopTime ? `By ${clock.tell(stopTime)}` : 'When work stops'
}

function rank({ counts }: Output, percent: number): number {
  return percentile(ascending(counts), percent, counts.length) ?? 0
}

function likely(output: Output): string {
  const { name, unit, count, quantity } = output
  const passes = rank(output, 50)
  const amount = count.max ? (passes * (quantity.max ?? 0)) / count.max : 0
  const inUnit = quantityText(formatNumber(amount), unit)
  const told = amount === passes ? inUnit : `${formatNumber(passes)} (${inUnit})`
  return `“${name}” ${count.min === count.max ? 'at' : 'at about'} ${told}`
}

function range(output: Output): string {
  const [low, high] = [rank(output, 10), rank(output, 90)]
  const toCome = `${formatNumber(rank(output, 50) - output.soFar)} are still to come.`
  if (low === high) return toCome
  return `${toCome} 8 times in 10 the total is from ${formatNumber(low)} to ${formatNumber(high)} (P10 to P90).`
}

/** No number of trials makes anything certain. */
function chance(met: number, trials: number): string {
  const percent = (100 * met) / trials
  if (percent < 1) return 'under 1%'
  return percent > 99 ? 'over 99%' : `${Math.round(percent)}%`
}
