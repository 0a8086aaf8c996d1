// A site that is a simulation, and a forecaster that runs its trials on the spot.
import { toTicks, toTime } from '../../bean-library/time'
import { Simulation } from '../../engine/kernel/simulation'
import { Forecaster } from '../../engine/live/forecast/forecaster'
import { TrialRunner } from '../../engine/live/forecast/trial-runner'
import { meansOfRun } from '../../engine/live/means'
import { observe } from '../../engine/observed/observe'
import { modelUnder } from '../../engine/policies/under'
import { policiesOf } from '../../engine/policies/policy'
import { projectFrom } from '../../engine/project/read'
import { measure } from '../../engine/results/measure'

/** `at(time)` runs on to that time, and gives what a forecaster is told. */
export function siteOf(file, replication = 1) {
  const project = projectFrom(file)
  const times = {}
  let clock
  const timekeeper = {
    attach: (given) => (clock = given),
    listenerFor: (_, next) => next,
    scheduled() {},
    due: ({ id }, _, since) => (times[id] ??= []).push(toTime(clock.now - since)),
    instantEnded: () => false,
    warmUpEnded() {},
  }
  const model = modelUnder(project, policiesOf(project)[0].name)
  const simulation = new Simulation(model, replication, timekeeper)
  function at(time) {
    simulation.advance(toTicks(time))
    const durations = Object.entries(times).map(([id, values]) => [
      id,
      { values: [...values], count: values.length, guessed: 0 },
    ])
    const [state, performance] = [observe(simulation), measure(simulation)]
    return {
      state,
      performance,
      means: meansOfRun(simulation),
      durations: Object.fromEntries(durations),
    }
  }
  /** As on a real site, news comes when something has happened. */
  function firstNewsAfter(time) {
    simulation.advance(toTicks(time))
    return at(toTime(simulation.nextInstant()))
  }
  return { at, firstNewsAfter }
}

export function forecasting(file, options = {}) {
  const project = projectFrom(file)
  const forecaster = new Forecaster({ project, ...options })
  const runner = new TrialRunner(project)
  /** Judges the periods that have ended, then runs so many rounds. */
  function work(rounds = Infinity) {
    for (let task = forecaster.nextTask(); task; task = forecaster.nextTask()) {
      let done = 0
      task.finish(runner.run(task.job, () => ++done >= rounds))
      if (task.job.kind === 'rounds') break
    }
    return forecaster.view()
  }
  return { forecaster, runner, work }
}
