// How the rest of a job may go, from many trials that start at an observed state.
import { LIMITS, spelled } from '../../bean-library/limits'
import { toTicks, type Time } from '../../bean-library/time'
import type { Simulation } from '../kernel/simulation'
import { countersOf, type Model } from '../model/model'
import { error, InputError, problemsOf, RunError, warning, type Problem } from '../project/problem'
import { counted } from '../project/wording'
import { isCharged } from '../resources/rates'
import { datesOf } from '../results/experiment'
import { measure } from '../results/measure'
import type { EndDates, Estimate } from '../results/results'
import { spreadOf } from '../results/summary'
import { standstillIn } from './ending'
import type { StartOptions } from './plan'
import { starter, type Starter } from './start-from'
import type { ObservedState } from './state'

export const USUAL_TRIALS = 1000
const MOST_TRIALS = 100_000
const EVENTS_AT_A_TIME = 20_000

interface ForecastOptions extends StartOptions {
  /** Trials end here at the latest. It counts from the job's start. */
  readonly until?: Time
}

/** One counter. Its passes and quantities count from the job's start. */
export interface Output {
  readonly id: string
  readonly name: string
  readonly unit: string
  /** Passes, as is the limit. */
  readonly soFar: number
  readonly limit?: number
  readonly chanceOfLimit?: number
  readonly count: Estimate
  readonly quantity: Estimate
  /** The passes of each trial. */
  readonly counts: readonly number[]
}

export interface Forecast {
  readonly time: Time
  readonly trials: number
  /** The share of trials in which the work came to its end, and was neither cut off nor stalled. */
  readonly finished: number
  /** When the trials ended. That is the job's finish only where all have finished. */
  readonly finish: Estimate
  /** Of each trial. Null where it did not finish. */
  readonly finishes: readonly (Time | null)[]
  /** There where all have finished, and the project has a start date and a calendar. */
  readonly finishDates?: EndDates
  readonly outputs: readonly Output[]
  /** Still to come, from `time` on. It is null where the model has no rates. */
  readonly cost: Estimate
  readonly warnings: readonly Problem[]
}

interface Trial {
  readonly endTime: Time
  readonly isCutOff: boolean
  readonly standstill?: Problem
  readonly cost: number | null
  /** By counter: its passes at the end, and since the state. */
  readonly totals: readonly number[]
  readonly added: readonly number[]
}

/** A forecast in short pieces. After each it says how far it is, from 0 to 1. */
export function* forecasting(
  whole: Model,
  state: ObservedState,
  trials: number,
  options: ForecastOptions = {},
): Generator<number, Forecast, void> {
  refuseOptions(state, trials, options)
  const stopTime = Math.min(whole.run.stopTime, toTicks(options.until ?? Infinity))
  const model = { ...whole, run: { ...whole.run, stopTime } }
  const from = starter(model, state, options)
  const done: Trial[] = []
  while (done.length < trials) {
    try {
      const simulation = from.start(done.length + 1)
      while (simulation.stopReason === null) {
        simulation.advance(Infinity, EVENTS_AT_A_TIME)
        yield done.length / trials
      }
      done.push(trialOf(simulation))
    } catch (thrown) {
      const [problem] = problemsOf(thrown)
      throw new RunError({
        ...problem,
        message: `${problem.message} This is trial ${done.length + 1}.`,
      })
    }
    yield done.length / trials
  }
  return summarised(model, state, from, done)
}

export function forecast(
  model: Model,
  state: ObservedState,
  trials = USUAL_TRIALS,
  options: ForecastOptions = {},
): Forecast {
  const steps = forecasting(model, state, trials, options)
  let step = steps.next()
  while (!step.done) step = steps.next()
  return step.value
}

function refuseOptions({ time }: ObservedState, trials: number, { until }: ForecastOptions): void {
  if (!(Number.isInteger(trials) && trials >= 1 && trials <= MOST_TRIALS)) {
    throw new InputError([
      error(`A forecast takes from 1 to ${spelled(MOST_TRIALS)} trials, not ${trials}.`),
    ])
  }
  if (until === undefined || (until > time && until <= LIMITS.clock)) return
  const message = `The forecast cannot end at ${until}. That counts from the job's start, and must be after the state's time of ${time} and within the clock's limit.`
  throw new InputError([error(message)])
}

function trialOf(simulation: Simulation): Trial {
  const { model, network, stopReason } = simulation
  const { endTime, cost, beans } = measure(simulation)
  const counters = countersOf(model)
  return {
    endTime,
    cost,
    isCutOff: stopReason === 'time',
    standstill: standstillIn(simulation),
    totals: counters.map(({ index }) => network.beans[index].level()),
    added: counters.map(({ id }) => beans[id].count ?? 0),
  }
}

function summarised(
  model: Model,
  { time }: ObservedState,
  from: Starter,
  trials: readonly Trial[],
): Forecast {
  const finishes = trials.map((one) => (one.isCutOff || one.standstill ? null : one.endTime))
  const finished = finishes.filter((end) => end !== null).length
  const finish = spreadOf(trials.map(({ endTime }) => endTime))
  const finishDates = finished === trials.length ? datesOf(finish, model) : undefined
  const hasCost = isCharged(model, 'cost')
  return {
    time,
    trials: trials.length,
    finished: finished / trials.length,
    finish,
    finishes,
    ...(finishDates && { finishDates }),
    outputs: outputsOf(model, trials),
    cost: spreadOf(hasCost ? trials.map(({ cost }) => cost) : []),
    warnings: [...from.warnings, ...unfinished(trials)],
  }
}

function outputsOf(model: Model, trials: readonly Trial[]): Output[] {
  return countersOf(model).map(({ id, name, settings }, at) => {
    const totals = trials.map((trial) => trial.totals[at])
    const limit = settings.number('limit')
    const reached = totals.filter((total) => total >= limit).length
    return {
      id,
      name,
      unit: settings.text('unit'),
      soFar: totals[0] - trials[0].added[at],
      ...(settings.has('limit') && { limit, chanceOfLimit: reached / trials.length }),
      count: spreadOf(totals),
      quantity: spreadOf(totals.map((total) => total * settings.number('quantity'))),
      counts: totals,
    }
  })
}

function unfinished(trials: readonly Trial[]): Problem[] {
  const ofAll = (count: number): string => `${spelled(count)} of ${counted(trials.length, 'trial')}`
  const stalls = trials.flatMap(({ standstill }) => standstill ?? [])
  const cutOff = trials.filter(({ isCutOff }) => isCutOff).length
  const warnings = stalls.slice(0, 1).map((first) => ({
    ...first,
    message: `${first.message} There was a standstill in ${ofAll(stalls.length)}.`,
  }))
  if (cutOff === 0 || cutOff === trials.length) return warnings
  return [
    ...warnings,
    warning(
      `The stop time cut off ${ofAll(cutOff)} before the work was done, so the job may take longer than they did.`,
    ),
  ]
}
