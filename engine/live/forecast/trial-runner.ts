import { toTicks, toTime } from '../../../bean-library/time'
import type { Model } from '../../model/model'
import { hasFinished, hasReachedLimit } from '../../observed/ending'
import { starter, type Starter } from '../../observed/start-from'
import { policiesOf } from '../../policies/policy'
import { messageOf } from '../../project/problem'
import type { Project } from '../../project/project'
import { measure } from '../../results/measure'
import { meansOfRun } from '../means'
import { NOTHING, outcomeOf, totalsOf } from './criteria'
import type { Job, Refits, Rounds, Trial } from './jobs'
import { refittedModel } from './refitted'

/** Does the forecaster's jobs. It is the only part of forecasting that simulates. */
export class TrialRunner {
  private readonly models = new Map<string, Model>()
  private refitsKey = ''

  constructor(private readonly project: Project) {}

  /** Rounds stop early once `isTimeUp`, but there is always one. A period is done in full. */
  run(job: Job, isTimeUp: () => boolean = () => false): Rounds {
    const names =
      job.kind === 'period' ? [job.policy] : policiesOf(this.project).map(({ name }) => name)
    const triers = names.map((name) => trierOf(this.modelOf(name, job.refits), job))
    const rounds: Trial[][] = []
    do {
      // One number for all policies gives each bean the same random numbers under each.
      const number = job.first + rounds.length
      rounds.push(triers.map((trier) => trier(number)))
    } while (rounds.length < job.count && (job.kind === 'period' || !isTimeUp()))
    return rounds
  }

  private modelOf(policy: string, refits: Refits): Model {
    const key = JSON.stringify(refits)
    if (key !== this.refitsKey) this.models.clear()
    this.refitsKey = key
    const model = this.models.get(policy) ?? refittedModel(this.project, policy, refits)
    this.models.set(policy, model)
    return model
  }
}

function trierOf(asDrawn: Model, job: Job): (number: number) => Trial {
  const { state, until } = job
  const soFar = job.kind === 'rounds' ? job.soFar : NOTHING
  const isOver = hasReachedLimit(asDrawn, state)
  if (isOver || (until !== null && until <= state.time)) {
    const outcome = outcomeOf(asDrawn, [soFar, NOTHING], { time: state.time, isFinished: isOver })
    return () => ({ outcome })
  }

  const stopTime = until === null ? Infinity : toTicks(until)
  const model = { ...asDrawn, run: { ...asDrawn.run, stopTime, warmUp: 0 } }
  let ready: Starter | undefined
  return (number) => {
    try {
      ready ??= starter(model, state, { otherFleet: true })
      const simulation = ready.start(number)
      simulation.advance()
      const time = toTime(simulation.now)
      const toCome = totalsOf(model, measure(simulation), meansOfRun(simulation), time - state.time)
      const isFinished = hasFinished(simulation)
      return { outcome: outcomeOf(model, [soFar, toCome], { time, isFinished }) }
    } catch (thrown) {
      return { outcome: {}, failure: messageOf(thrown) }
    }
  }
}
