import { PLAIN, type Entity } from '../entity'
import { share } from '../level-tally'
import { ModelBean, type BeanSetup, type Figures, type Period } from '../model-bean'
import type { RandomStream } from '../random-stream'
import type { Due } from '../run'
import { toTime } from '../time'
import { controlsOf } from './controls'
import type { Bean, BeanDefinition } from './definition'
import { Line } from './line'
import { Memory, savable } from './memory'
import { pack } from './packed'
import { Processes, type ProcessHost } from './processes'
import { HeldUnit } from './unit'

/** The figures that each user's bean has. */
export const PASSES = { arrived: { label: 'Arrived' }, sent: { label: 'Sent on' } }

/** A user's definition, and where it came from. */
interface Behaviour {
  readonly definition: BeanDefinition
  /** Such as `acme.kiln, from "kiln.mjs"`. */
  readonly origin: string
  /** Words what its code has thrown, with the place in the module where that is known. */
  explain(thrown: unknown): string
}

export function hasProcess(definition: BeanDefinition): boolean {
  return definition.process !== undefined || definition.background !== undefined
}

export function actsAlone(definition: BeanDefinition): boolean {
  return definition.start !== undefined || definition.background !== undefined
}

/** Runs a user's definition. That code is never entered twice at once, even where links form a loop. */
export class CustomBean extends ModelBean implements ProcessHost {
  readonly state: object
  readonly definition: BeanDefinition
  readonly memory = new Memory()
  readonly stream: RandomStream
  readonly processes: Processes | undefined
  /** Set by a replay's recorder. */
  onSent: (() => unknown) | undefined
  private readonly controls: Bean
  private readonly actions = new Line<() => void>()
  private readonly outbox = new Line<Entity>()
  private isActing = false

  constructor(
    readonly setup: BeanSetup,
    private readonly behaviour: Behaviour,
  ) {
    super(setup)
    const { definition } = behaviour
    this.definition = definition
    this.stream = setup.run.streamFor(setup.id)
    this.controls = controlsOf(this)
    this.processes = hasProcess(definition) ? this.newProcesses() : undefined
    this.state = savable(this.memory, this.stream, (save) =>
      this.processes ? this.refuseToSave() : this.guarded(save),
    )
    this.memory.own = this.guarded(() => (definition.state ? definition.state() : {}))
    // Found now, and not only once somebody replays the run.
    if (!this.processes) this.guarded(() => pack({ ...this.memory }))
  }

  /** The user's code waits for an event, by which time every queue has its initial units. */
  override begin(): void {
    if (actsAlone(this.definition)) this.run.schedule(this, 0, PLAIN)
  }

  receive(entity: Entity): void {
    const { definition, controls } = this
    this.startOnce()
    this.memory.arrivedEver++
    this.record('arrived', 1)
    const unit = new HeldUnit(entity)
    this.act(() => {
      if (definition.process) this.processes?.begin(definition.process(controls, unit), true)
      else if (definition.receive) definition.receive(controls, unit)
      else throw new Error('A unit has come to it, but it has neither "receive" nor "process".')
    })
  }

  finish({ slot }: Due): void {
    this.startOnce()
    if (this.processes?.finish(slot)) return
    const { appointments, slots } = this.memory
    const due = appointments.get(slot)
    if (!due) return
    appointments.delete(slot)
    slots.delete(due.handle)
    this.act(() => this.definition.events?.[due.event](this.controls, due.data))
  }

  act(action: () => void, isFirst = false): void {
    const { actions, outbox } = this
    if (isFirst) actions.addFirst(action)
    else actions.add(action)
    if (this.isActing) return
    this.isActing = true
    for (let next = actions.take(); next; next = actions.take()) {
      this.run.countStep(this)
      this.guarded(next)
      if (this.processes) this.guarded(() => this.processes?.refuseDroppedStep())
      // Outside the guard, so that another bean's failure is not laid at this one's door.
      for (let sent = outbox.take(); sent; sent = outbox.take()) {
        this.onSent?.()
        this.output.push(sent)
      }
    }
    this.isActing = false
  }

  send(entity: Entity): void {
    this.run.countStep(this)
    this.record('sent', 1)
    this.outbox.add(entity)
  }

  record(figure: string, value: number): void {
    const record = this.memory.records.get(figure) ?? { total: 0, count: 0 }
    record.total += value
    record.count++
    this.memory.records.set(figure, record)
  }

  level(): number {
    const { definition, memory, processes } = this
    if (!definition.level)
      return processes && definition.process ? processes.units : memory.arrivedEver
    return this.guarded(() => {
      const level = definition.level?.(memory.own) ?? NaN
      if (Number.isFinite(level)) return level
      throw new Error('Its "level" must give a number.')
    })
  }

  resetFigures(): void {
    this.memory.records.clear()
    for (const pool of this.processes?.pools.values() ?? []) pool.resetFigures(this.run.now)
  }

  figures(period: Period): Figures {
    const own = this.definition.figures ?? {}
    const figures: Figures = {}
    for (const name of Object.keys({ ...PASSES, ...own })) {
      const { total, count } = this.memory.records.get(name) ?? { total: 0, count: 0 }
      figures[name] = own[name]?.kind === 'mean' ? share(total, count) : total
    }
    for (const pool of this.processes?.pools.values() ?? []) {
      Object.assign(figures, pool.figures(period))
    }
    return figures
  }

  private startOnce(): void {
    const { definition, controls, memory } = this
    if (memory.hasStarted) return
    memory.hasStarted = true
    this.act(() => {
      definition.start?.(controls)
      if (definition.background) this.processes?.begin(definition.background(controls), false)
    })
  }

  private newProcesses(): Processes {
    const processes = new Processes(this, this.run)
    for (const [name, { kind }] of Object.entries(this.definition.properties ?? {})) {
      if (kind === 'pool') processes.addPool(name, this.controls.number(name))
    }
    this.run.addCircumstance(processes)
    return processes
  }

  private refuseToSave(): never {
    const message = `The state of this run cannot be saved, as "${this.name}" (${this.behaviour.origin}) is written as a process, and a generator cannot be copied. Run it again from time 0, or write the bean in event style.`
    return this.run.fail(message, [this])
  }

  private guarded<Value>(code: () => Value): Value {
    try {
      return code()
    } catch (thrown) {
      const { origin } = this.behaviour
      const message = `"${this.name}" (${origin}) failed at time ${toTime(this.run.now)}: ${this.behaviour.explain(thrown)}`
      return this.run.fail(message, [this])
    }
  }
}
