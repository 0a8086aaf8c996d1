import { streamsOf } from '../../bean-library/generators/streams'
import { LIMITS, spelled } from '../../bean-library/limits'
import { restoreState, saveState, type SavedState } from '../../bean-library/saved-state'
import { toTicks, type Ticks } from '../../bean-library/time'
import { longestInstantChain } from '../model/instant-chain'
import { canStop } from '../model/graph'
import type { Model } from '../model/model'
import { RunError } from '../project/problem'
import { quotedNames } from '../project/wording'
import type { SavedRoute } from '../replay/route-tracker'
import { Site } from '../site/site'
import type { Event } from './event'
import type { SavedEvents } from './event-list'
import { Kernel, type StopReason } from './kernel'
import { buildNetwork, type Network } from './network'
import type { Observer } from './observer'
import type { Opening } from './opening'

const LAST_TICK = toTicks(LIMITS.clock)

/** A run between two instants, as plain data. */
export interface Snapshot {
  readonly now: Ticks
  readonly eventCount: number
  readonly events: SavedEvents
  readonly states: readonly SavedState[]
  readonly siteRoutes?: readonly SavedRoute[]
}

interface PendingEvent {
  readonly slot: number
  readonly bean: number
  readonly start: Ticks
  readonly end: Ticks
}

class Progress {
  warmingUp = false
}

/** One replication of a model. It can be run in pieces of any size, with the same result. */
export class Simulation {
  readonly network: Network
  readonly site: Site | undefined
  /** The figures cover the time after this: the warm-up, or the instant at which the run took over. */
  readonly figuresFrom: Ticks
  protected readonly kernel: Kernel
  private readonly observer: Observer | undefined
  private readonly progress = new Progress()
  private readonly eventLimit: number

  /** Replications are numbered from 1. A new one has done all that happens at its first instant. */
  constructor(
    readonly model: Model,
    readonly replication: number,
    observer?: Observer,
    readonly opening?: Opening,
  ) {
    const { generator, seed, stopTime } = model.run
    const streams = streamsOf(generator, seed, replication)
    this.kernel = opening?.newKernel(streams, stopTime) ?? this.newKernel(streams, stopTime)
    this.figuresFrom = opening ? this.kernel.now : model.run.warmUp
    this.site = model.site && new Site(model, model.site, this.kernel, observer)
    this.observer = this.site ?? observer
    this.kernel.observe(this.observer)
    this.network = buildNetwork(model, this.kernel, this.observer, opening)
    this.site?.keepAccounts(this.network.meters)
    this.progress.warmingUp = !opening && model.run.warmUp > 0
    this.eventLimit = canStop(model) ? LIMITS.events : LIMITS.eventsWithoutStop
    if (opening) opening.arrange(this.kernel, this.network, this.site)
    else for (const bean of this.network.beans) bean.begin()
    this.guardingDepth(() => this.kernel.runInstant())
    this.observer?.instantEnded()
  }

  /** A member of a joint model has a kernel of another kind. */
  protected newKernel(streams: Kernel['streamFor'], stopTime: Ticks): Kernel {
    return new Kernel(streams, stopTime)
  }

  get now(): Ticks {
    return this.kernel.now
  }

  get lastInstant(): Ticks {
    return this.kernel.state.lastInstant
  }

  get eventCount(): number {
    return this.kernel.state.eventCount
  }

  get warmingUp(): boolean {
    return this.progress.warmingUp
  }

  /** Null while the run goes on. */
  get stopReason(): StopReason | null {
    return this.kernel.state.stopReason
  }

  /** The next time at which something happens, the stop time included. */
  nextInstant(): Ticks {
    return this.kernel.nextInstant()
  }

  /** What is under way, longest first, unless there is more than `most` of it. */
  pendingEvents(most: number): PendingEvent[] {
    const { events } = this.kernel
    if (events.size + events.suspended.size > most) return []
    const seen = ({ slot, bean, since, time }: Event, from: Ticks): PendingEvent => ({
      slot,
      bean: bean.index,
      start: from + since,
      end: from + time,
    })
    return [
      ...events.pending().map((event) => seen(event, 0)),
      ...[...events.suspended].map((event) => seen(event, this.now)),
    ].sort((first, second) => first.start - second.start)
  }

  /** What falls due, in that order, and then what stands still, in the order it stopped. */
  underWay(): { pending: readonly Event[]; suspended: readonly Event[] } {
    const { events } = this.kernel
    return { pending: events.pending(), suspended: [...events.suspended] }
  }

  /** Runs up to and including `until`, or fewer instants once `events` more have happened. */
  advance(until: Ticks = Infinity, events = Infinity): void {
    this.guardingDepth(() => this.runInstants(until, events))
  }

  private runInstants(until: Ticks, events: number): void {
    const { kernel, progress } = this
    const state = kernel.state
    const lastEvent = Math.min(state.eventCount + events, this.eventLimit)
    while (state.stopReason === null && state.eventCount < lastEvent) {
      const next = this.nextInstant()
      if (next > until) return this.waitUntil(until)
      if (progress.warmingUp) this.endWarmUpBefore(next)
      if (next > LAST_TICK) this.failAtLimit(`the clock's limit of ${spelled(LIMITS.clock)}`)
      const pause = progress.warmingUp ? this.model.run.warmUp : LAST_TICK
      if (kernel.runInstants(Math.min(until, pause), lastEvent)) return
    }
    if (state.stopReason === null && state.eventCount >= this.eventLimit) {
      this.failAtLimit(`the limit of ${spelled(this.eventLimit)} events`)
    }
  }

  save(): Snapshot {
    const { now, eventCount } = this
    const events = this.kernel.events.save()
    const states = this.states().map(saveState)
    return { now, eventCount, events, states, siteRoutes: this.site?.saveRoutes() }
  }

  /** The snapshot may be from any simulation of the same model. */
  restore(snapshot: Snapshot): void {
    this.kernel.now = snapshot.now
    this.kernel.events.restore(snapshot.events, this.network.beans)
    this.states().forEach((state, at) => restoreState(state, snapshot.states[at]))
    this.site?.restoreRoutes(snapshot.siteRoutes ?? [])
  }

  private states(): object[] {
    return [
      this.progress,
      this.kernel.state,
      ...this.network.beans.map((bean) => bean.state),
      ...this.network.meters.map((meter) => meter.parts.state),
      ...(this.site?.states() ?? []),
      ...(this.opening?.states() ?? []),
    ]
  }

  private waitUntil(time: Ticks): void {
    if (this.progress.warmingUp) this.endWarmUpBefore(time)
    this.kernel.now = Math.max(this.now, time)
  }

  /** What happens at the warm-up's very end belongs to it, so figures start as the clock leaves. */
  private endWarmUpBefore(time: Ticks): void {
    const { warmUp } = this.model.run
    if (time <= warmUp) return
    this.progress.warmingUp = false
    this.kernel.now = warmUp
    for (const bean of this.network.beans) bean.resetFigures()
    for (const meter of this.network.meters) meter.parts.state.busy.reset(warmUp)
    this.observer?.warmUpEnded()
  }

  /** Beans that take no time hand a unit on by calling each other, so a chain can use up the stack. */
  private guardingDepth(run: () => void): void {
    try {
      run()
    } catch (thrown) {
      if (!(thrown instanceof Error) || !/call stack|recursion/i.test(thrown.message)) throw thrown
      const chain = longestInstantChain(this.model.beans)
      if (thrown instanceof RunError || !chain) throw thrown
      const message = `A unit would pass ${spelled(chain.length)} beans in a row, from "${chain.first.name}" on, with no task or queue between them. That is too many to follow. Put a normal with a time of 0 after every thousand.`
      this.kernel.fail(message, [chain.first])
    }
  }

  private failAtLimit(limit: string): never {
    const beans = this.kernel.events.busiestBeans()
    const message = `The run reached ${limit} with ${quotedNames(beans)} still at work. Set an earlier stop time, or a counter limit that it reaches.`
    return this.kernel.fail(message, beans)
  }
}
