import type { Ticks } from '../../bean-library/time'
import { Simulation } from '../kernel/simulation'
import type { Model } from '../model/model'

const EVENTS_AT_A_TIME = 20_000

/** A stretch of the clock, cut into equal parts. */
interface Stretch {
  readonly from: Ticks
  readonly to: Ticks
  readonly parts: number
  /** Where each part ends, if they are equal in something other than the clock. */
  readonly ends?: readonly Ticks[]
}

/** Simulates a replication again, a little at a time, and halts at the end of each part. */
export class Sampling {
  partsDone = 0
  private readonly simulation: Simulation

  constructor(
    model: Model,
    replication: number,
    private readonly stretch: Stretch,
    private readonly onPartEnded: (simulation: Simulation, part: number) => void,
  ) {
    this.simulation = new Simulation(model, replication)
  }

  get isDone(): boolean {
    return this.partsDone === this.stretch.parts
  }

  work(): void {
    const { simulation } = this
    const { from, to, parts, ends } = this.stretch
    const end =
      ends?.[this.partsDone] ?? from + Math.round(((to - from) * (this.partsDone + 1)) / parts)
    simulation.advance(end, EVENTS_AT_A_TIME)
    if (simulation.now < end && simulation.stopReason === null) return
    this.onPartEnded(simulation, this.partsDone++)
  }
}
