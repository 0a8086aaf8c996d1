// Whether a job is done. A forecast from now and a live one go by the same rule.
import type { Simulation } from '../kernel/simulation'
import { limitedCounters, type Model } from '../model/model'
import { InputError, RunError, type Problem } from '../project/problem'
import { runWarnings } from '../results/run-warnings'
import { startFrom } from './start-from'
import type { ObservedState } from './state'

export function hasReachedLimit(model: Model, { counters = {} }: ObservedState): boolean {
  return limitedCounters(model).some(
    ({ id, settings }) => Object.hasOwn(counters, id) && counters[id] >= settings.number('limit'),
  )
}

/** Who waits for what, in a run that has stopped with work left undone. */
export function standstillIn(simulation: Simulation): Problem | undefined {
  if (simulation.stopReason !== 'idle') return undefined
  return runWarnings(simulation).find(({ topic }) => topic === 'standstill')?.problem
}

export function hasFinished(simulation: Simulation): boolean {
  const { stopReason } = simulation
  return stopReason === 'count' || (stopReason === 'idle' && !standstillIn(simulation))
}

/** Whether a counter has reached its limit, or the work has run out. */
export function isOver(model: Model, state: ObservedState): boolean {
  if (limitedCounters(model).length > 0) return hasReachedLimit(model, state)
  if (state.tasks?.length) return false
  const endless = { ...model, run: { ...model.run, stopTime: Infinity } }
  try {
    return hasFinished(startFrom(endless, state, 1, { otherFleet: true }))
  } catch (thrown) {
    // The trials from this state will say what is wrong.
    if (thrown instanceof InputError || thrown instanceof RunError) return false
    throw thrown
  }
}
