import { toTicks, toTime, type Ticks } from '../../bean-library/time'
import { Simulation } from '../kernel/simulation'
import { countersMainFirst, limitedCounters, type Bean, type Model } from '../model/model'
import { upToTwoDigits } from '../results/format'
import type { Replication, Results, SuggestedWarmUp } from '../results/results'
import { workingTimeOf } from '../site/working-time'
import { MSER_BATCH, mser5 } from './mser'
import { Sampling } from './sampling'

const MOST_STEPS = 1000
const MOST_REPLICATIONS = 30
/** About so many are simulated again, in all replications together. */
const MOST_EVENTS = 2_000_000

type Search = Generator<void, SuggestedWarmUp, void>
type Finding = Pick<SuggestedWarmUp, 'verdict' | 'time'>

/**
 * Looks for the end of the start-up, by MSER-5 on production in equal steps of working time. It reads
 * a counter's level, which counts from time 0, so the warm-up that is set makes no difference.
 */
export class WarmUpSearch {
  /** Set once the work is done. */
  suggestion: SuggestedWarmUp | undefined
  private readonly search: Search

  constructor(model: Model, results: Results) {
    this.search = search(model, results)
  }

  /** Does a short piece of the work. */
  work(): void {
    this.suggestion ??= this.search.next().value ?? undefined
  }
}

function* search(model: Model, { replications }: Results): Search {
  const bean = outputOf(model)
  const runs = affordable(replications)
  const basis = {
    bean: bean?.id ?? null,
    replications: runs.length,
    isFiniteJob:
      limitedCounters(model).length > 0 || runs.some(({ stopReason }) => stopReason !== 'time'),
  }
  if (!bean) return { verdict: 'tooLittleData', time: null, ...basis }

  const end = toTicks(Math.min(...runs.map(({ endTime }) => endTime)))
  // A very long run is judged by its opening, which is quicker and finer, unless that settles nothing.
  const opening = Math.floor((end * MOST_EVENTS) / Math.max(MOST_EVENTS, runs[0].events))
  let finding = yield* judge(model, bean, runs.length, opening)
  if (finding.time === null && opening < end) finding = yield* judge(model, bean, runs.length, end)
  return { ...finding, ...basis }
}

function* judge(
  model: Model,
  bean: Bean,
  replications: number,
  end: Ticks,
): Generator<void, Finding> {
  // Steps that were mostly empty would hide an empty start, so each holds about one pass or more.
  const steps = Math.min(MOST_STEPS, end, yield* passesInFirst(model, bean, end))
  const parts = steps - (steps % MSER_BATCH)
  const ends = workingSteps(model, end, parts)
  const stretch = { from: 0, to: end, parts, ends }

  const series = Array<number>(parts).fill(0)
  for (let replication = 1; replication <= replications; replication++) {
    let before = 0
    const sampling = new Sampling(model, replication, stretch, (run, part) => {
      const level = run.network.beans[bean.index].level()
      series[part] += level - before
      before = level
    })
    while (!sampling.isDone) yield sampling.work()
  }

  const found = mser5(series)
  if (found.verdict !== 'settles') return { verdict: found.verdict, time: null }
  const { dropped } = found
  const time = ends && dropped > 0 ? toTime(ends[dropped - 1]) : (toTime(end) * dropped) / parts
  // The rule is no finer than that.
  return { verdict: found.verdict, time: upToTwoDigits(time) }
}

/** In steps of the clock, an empty first night would pass for a start-up, and later ones hide it. */
function workingSteps(model: Model, end: Ticks, parts: number): Ticks[] | undefined {
  const working = workingTimeOf(model)
  if (!working) return undefined
  const hours = working.hoursBetween(0, toTime(end))
  return Array.from({ length: parts }, (_, part) =>
    working.tickAfter((hours * (part + 1)) / parts, end),
  )
}

/** The counter that ends the job, or else the first, or else the first sink. */
function outputOf(model: Model): Bean | undefined {
  const sink = model.beans.find(({ descriptor }) => descriptor.role === 'sink')
  return countersMainFirst(model).at(0) ?? sink
}

function affordable(replications: readonly Replication[]): Replication[] {
  let events = 0
  return replications.slice(0, MOST_REPLICATIONS).filter((replication, at) => {
    events += replication.events
    return at === 0 || events <= MOST_EVENTS
  })
}

/** From time 0, and only as far as matters. The run's own count leaves out the warm-up. */
function* passesInFirst(model: Model, bean: Bean, end: Ticks): Generator<void, number> {
  const simulation = new Simulation(model, 1)
  const output = simulation.network.beans[bean.index]
  while (simulation.stopReason === null && simulation.now < end && output.level() < MOST_STEPS) {
    yield simulation.advance(end, MOST_STEPS)
  }
  return output.level()
}
