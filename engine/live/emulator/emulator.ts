import { toTicks, toTime, type Time } from '../../../bean-library/time'
import { Simulation } from '../../kernel/simulation'
import { observe } from '../../observed/observe'
import { startFrom } from '../../observed/start-from'
import type { ObservedState } from '../../observed/state'
import type { Project } from '../../project/project'
import { Reporter, type Post } from './reporter'
import { siteModel, type Slower } from './site-model'
import { Witness } from './witness'

/** So that a speed which the machine cannot keep up with only makes the site's clock fall behind. */
const MOST_EVENTS_A_STEP = 500

interface Conditions {
  readonly policy: string
  readonly slower: Slower
}

interface EmulatorSetup extends Conditions {
  readonly project: Project
  readonly seed: number
  /** Begins each event's id. No earlier emulator of the same job may have had it. */
  readonly name: string
  /** Where the job has got to. Without it, the job begins. */
  readonly state?: ObservedState
}

/** A run that stands in for a site. It gives events, and a whole state where those cannot tell. */
export class Emulator {
  simulation!: Simulation
  private witness!: Witness
  private reporter!: Reporter
  private posts: Post[] = []
  private idsGiven = 0

  constructor(private setup: EmulatorSetup) {
    this.begin(setup)
  }

  get time(): Time {
    return toTime(this.simulation.now)
  }

  get policy(): string {
    return this.setup.policy
  }

  get isOver(): boolean {
    return this.simulation.stopReason !== null
  }

  /** What is to be posted, of all that has happened since the last call. */
  take(): Post[] {
    return [...this.posts.splice(0), ...this.reporter.take()]
  }

  /** It stops short where much happens on the way. */
  advanceTo(time: Time): void {
    const { simulation } = this
    const until = toTicks(time)
    const lastEvent = simulation.eventCount + MOST_EVENTS_A_STEP
    while (!this.isOver && simulation.nextInstant() <= until) {
      if (simulation.eventCount >= lastEvent) return
      simulation.advance(simulation.nextInstant())
      this.reportInstant()
    }
    simulation.advance(until)
    this.reporter.reportClock(simulation.now)
  }

  /** Work under way goes on as it was. Throws an `InputError`, and changes nothing, if it cannot. */
  change(conditions: Partial<Conditions>): void {
    this.posts = this.take()
    this.begin({ ...this.setup, ...conditions, state: observe(this.simulation) })
  }

  reportState(): void {
    const { simulation, reporter, witness } = this
    reporter.reportState(observe(simulation), simulation.now)
    witness.take()
    witness.notePauses()
    reporter.report(witness.take(), simulation.now)
  }

  private begin(setup: EmulatorSetup): void {
    const { project, policy, seed, slower, name, state } = setup
    const model = siteModel(project, policy, seed, slower)
    const observer = new Witness(model)
    this.simulation = state
      ? startFrom(model, state, 1, { otherFleet: true, observer })
      : new Simulation(model, 1, observer)
    this.setup = setup
    this.witness = observer
    this.reporter = new Reporter(model, () => `${name}-${++this.idsGiven}`)
    if (state) this.reportState()
    else this.reportInstant()
  }

  private reportInstant(): void {
    const { simulation, reporter } = this
    const isTold = reporter.report(this.witness.take(), simulation.now)
    if (isTold && reporter.agreesWith(simulation)) return
    // The events were right up to now, so the time before the state is no matter for a guess.
    reporter.reportClock(simulation.now)
    this.reportState()
  }
}
