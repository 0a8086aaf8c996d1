import { Simulation } from '../kernel/simulation'
import type { CheckedProject } from '../model/check'
import type { Model } from '../model/model'
import { RunError, warning, type Problem } from '../project/problem'
import { measure } from './measure'
import { progressOf } from './progress'
import type { Replication, Results } from './results'
import { runWarnings, type RunWarning } from './run-warnings'
import { summarise } from './summary'

const EVENTS_BETWEEN_REPORTS = 500_000

/** All that is kept of a finished replication. It is plain data, so it can cross threads. */
export interface Outcome {
  readonly figures: Replication
  readonly warnings: readonly RunWarning[]
}

export function outcomeOf(simulation: Simulation): Outcome {
  return { figures: measure(simulation), warnings: runWarnings(simulation) }
}

/** Runs one replication to its end, saying now and then how far it is. */
export function replicate(
  model: Model,
  replication: number,
  onProgress?: (share: number) => void,
): Outcome {
  try {
    return runToEnd(new Simulation(model, replication), onProgress)
  } catch (thrown) {
    if (!(thrown instanceof RunError) || model.run.replications === 1) throw thrown
    const message = `${thrown.message} This is replication ${replication}.`
    throw new RunError({ ...thrown.problem, message })
  }
}

function runToEnd(simulation: Simulation, onProgress?: (share: number) => void): Outcome {
  for (;;) {
    simulation.advance(Infinity, EVENTS_BETWEEN_REPORTS)
    if (simulation.stopReason !== null) return outcomeOf(simulation)
    onProgress?.(progressOf(simulation))
  }
}

/** Runs all of a model's replications on this thread. */
export function replicateAll(model: Model, onProgress?: (share: number) => void): Outcome[] {
  const { replications } = model.run
  return Array.from({ length: replications }, (_, done) => {
    onProgress?.(done / replications)
    return replicate(model, done + 1, (share) => onProgress?.((done + share) / replications))
  })
}

/** `outcomes` are in the order of their replications. */
export function resultsOf(checked: CheckedProject, outcomes: readonly Outcome[]): Results {
  const replications = outcomes.map((outcome) => outcome.figures)
  const warnings = [...checked.problems, ...oncePerTopic(outcomes), ...cutOff(replications)]
  return { replications, summary: summarise(replications), warnings }
}

/** A mean of finished and unfinished jobs would pass for the time that the job takes. */
function cutOff(replications: readonly Replication[]): Problem[] {
  const unfinished = replications.filter(({ stopReason }) => stopReason === 'time').length
  if (unfinished === 0 || unfinished === replications.length) return []
  const message = `The stop time cut off ${unfinished} of the ${replications.length} replications before the work was done, so the job takes longer than their mean length. Set a later stop time.`
  return [warning(message, { property: 'run.stopTime' })]
}

function oncePerTopic(outcomes: readonly Outcome[]): Problem[] {
  const topics = new Map<string, { problem: Problem; first: number; count: number }>()
  outcomes.forEach((outcome, at) => {
    for (const { topic, problem } of outcome.warnings) {
      const seen = topics.get(topic) ?? { problem, first: at + 1, count: 0 }
      topics.set(topic, { ...seen, count: seen.count + 1 })
    }
  })
  return [...topics.values()].map(({ problem, first, count }) => {
    if (outcomes.length === 1) return problem
    const where = `This is replication ${first}; it happened in ${count} of ${outcomes.length}.`
    return { ...problem, message: `${problem.message} ${where}` }
  })
}
