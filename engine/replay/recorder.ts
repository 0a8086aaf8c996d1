import { CustomBean } from '../../bean-library/custom/custom-bean'
import type { Role } from '../../bean-library/descriptor'
import type { ModelBean } from '../../bean-library/model-bean'
import type { OutputListener } from '../../bean-library/output-port'
import type { Named } from '../../bean-library/run'
import { lineOf } from '../../bean-library/station'
import { toTime, type Ticks } from '../../bean-library/time'
import type { Clock, Observer } from '../kernel/observer'
import { hasLine, isSignal, isTask, type Bean, type Link, type Model } from '../model/model'
import type { Site } from '../site/site'
import type { Line } from './line'
import { PassLog } from './pass-log'
import { RecentLog, type Stamped } from './recent-log'
import { RouteTracker, type Leg, type SavedRoute, type Stop } from './route-tracker'
import { SiteLog } from './site-log'
import { Timings, type SavedTimings } from './timings'
import { followedResources } from './units'
import type { Action, Pass, TraceRow, UnitIndex } from './view'
import { Whereabouts, type SavedWhereabouts } from './whereabouts'

type Units = readonly UnitIndex[]

const NO_UNITS: Units = []

/** A task's row comes when it starts, which for a normal is as the unit arrives. */
const ON_ARRIVAL: Partial<Record<Role, Action>> = {
  queue: 'arrived',
  facility: 'arrived',
  signal: 'arrived',
  function: 'passed',
  branch: 'passed',
  sink: 'left',
  custom: 'entered',
}

export interface Act extends Stamped, TraceRow {
  level: number
}

export interface Recorded extends SavedTimings {
  readonly routes: readonly SavedRoute[]
  readonly whereabouts: SavedWhereabouts
  readonly acts?: readonly Act[]
}

interface Visit {
  readonly route: RouteTracker
  readonly stop: Stop
}

interface Carrier {
  readonly route: RouteTracker
  readonly leg: Leg
  readonly beginsCycle: boolean
  /** A unit has come to a task only once that starts, unless it has a line. */
  readonly arrives: boolean
}

/** Follows the units of a replication, and tells its logs and timings what they do. */
export class Recorder implements Observer {
  /** Only while it is, are passes kept and acts paused at. A seek wants neither. */
  isPlaying = false
  pauseAt: ReadonlySet<string> = new Set()
  pausedBy: string | undefined

  readonly routes: RouteTracker[] = []
  readonly acts = new RecentLog<Act>()
  readonly timings: Timings
  readonly onSite = new SiteLog(this)
  whereabouts!: Whereabouts

  private clock!: Clock
  private site: Site | undefined
  private running: readonly ModelBean[] = []
  /** By bean, and by link: the routes that pass it. */
  private readonly visits: Visit[][]
  private readonly isTask: readonly boolean[]
  private readonly carriers: Carrier[][]
  /** By unit: a list of just that one, which most rows of a trace can share. */
  private readonly alone: readonly Units[]
  private readonly passes: PassLog

  constructor(private readonly model: Model) {
    this.passes = new PassLog(model.links.length)
    this.isTask = model.beans.map(isTask)
    this.visits = model.beans.map(() => [])
    this.carriers = model.project.links.map(() => [])
    let units = 0
    for (const resource of followedResources(model)) {
      const route = new RouteTracker(resource, units)
      units += resource.units
      this.routes.push(route)
      for (const [{ index }, stop] of route.stops) this.visits[index].push({ route, stop })
      for (const [{ index, from, to }, leg] of route.legs) {
        const beginsCycle = from === resource.homes[0]
        this.carriers[index].push({ route, leg, beginsCycle, arrives: !isTask(to) || hasLine(to) })
      }
    }
    this.timings = new Timings(model, units)
    this.alone = Array.from({ length: units }, (_, unit) => [unit])
  }

  attach(clock: Clock, beans: readonly ModelBean[], site?: Site): void {
    this.clock = clock
    this.site = site
    this.running = beans
    this.whereabouts = new Whereabouts(this.model, clock)
    for (const own of beans.filter((bean) => bean instanceof CustomBean)) {
      own.onSent = () => this.note(this.model.beans[own.index], 'sent', NO_UNITS, own.level())
    }
    for (const queue of beans.flatMap((bean) => lineOf(bean) ?? [])) {
      const bean = this.model.beans[queue.index]
      const passes = isSignal(bean)
      queue.observe({
        departed: (count, wait) => {
          this.timings.addWaits(bean, wait, count, clock.now)
          if (passes) this.note(bean, 'passed', this.firstIn(bean), queue.level() - 1)
        },
        turnedAway: () => this.note(bean, 'turnedAway', this.newestIn(bean), queue.level()),
        moved: (from, to, count) => {
          for (const { route, stop } of this.visits[bean.index])
            route.reorder(stop, from, to, count)
        },
      })
    }
  }

  listenerFor(link: Link, next: OutputListener): OutputListener {
    const { to } = link
    const { role } = to.descriptor
    const action = ON_ARRIVAL[role]
    const target = lineOf(this.running[to.index]) ?? this.running[to.index]
    return {
      receive: (entity) => {
        const units = this.carry(link)
        if (role === 'sink' && entity.born !== null) {
          this.timings.addTimeInSystem(to, this.clock.now - entity.born)
        }
        // Noted first, so that it comes before whatever it sets off.
        const act = action && this.note(to, action, units, 0)
        next.receive(entity)
        if (act) act.level = target.level()
      },
    }
  }

  scheduled({ index }: Named, slot: number): void {
    const bean = this.model.beans[index]
    if (!this.isTask[index]) return
    if (bean.descriptor.role === 'combi') for (const link of bean.inputs) this.carry(link)
    let units = NO_UNITS
    for (const { route, stop } of this.visits[index]) {
      const started = route.start(stop, slot)
      this.whereabouts.arrive(route, started, stop)
      if (this.isLogging()) units = this.joined(units, started)
    }
    this.note(bean, 'started', units, this.running[index].level())
  }

  due({ index }: Named, slot: number, since: Ticks): void {
    const bean = this.model.beans[index]
    if (bean.descriptor.custom) return
    const level = this.running[index].level()
    if (!this.isTask[index]) return void this.note(bean, 'made', NO_UNITS, level + 1)
    this.timings.addDuration(bean, this.clock.now - since)
    let units = NO_UNITS
    for (const { route, stop } of this.visits[index]) {
      const finished = route.finish(stop, slot)
      if (this.isLogging()) units = this.joined(units, finished)
    }
    this.note(bean, 'finished', units, level - 1)
  }

  instantEnded(): boolean {
    const { whereabouts, site } = this
    whereabouts.settle()
    if (site) for (const route of this.routes) whereabouts.noteHindrances(route, site)
    return this.pausedBy !== undefined
  }

  warmUpEnded(): void {
    this.timings.clear()
  }

  /** The logs hold all that has happened after this many events, and need hold no more. */
  get logsAfter(): number {
    return this.acts.startsAfter
  }

  set logsAfter(event: number) {
    this.acts.startsAfter = this.whereabouts.log.startsAfter = event
  }

  unitsAtWork(task: number, slot: number): UnitIndex[] {
    return this.visits[task].flatMap(({ route }) => route.unitsAtWork(slot))
  }

  unitsIn(queue: Bean): UnitIndex[] {
    return this.visits[queue.index].flatMap(({ stop }) => stop.held.units())
  }

  /** The latest passes since it was last asked. */
  takePasses(): Pass[] {
    return this.passes.take()
  }

  /** Logs are left out unless asked for, as they can be simulated again from an earlier state. */
  save(withLogs: boolean): Recorded {
    return {
      routes: this.routes.map((route) => route.save()),
      whereabouts: this.whereabouts.save(withLogs),
      ...this.timings.save(),
      acts: withLogs ? this.acts.save() : undefined,
    }
  }

  restore(saved: Recorded): void {
    this.routes.forEach((route, at) => route.restore(saved.routes[at], this.model.beans))
    this.whereabouts.restore(saved.whereabouts)
    this.timings.restore(saved)
    this.acts.restore(saved.acts)
    this.passes.take()
  }

  private carry(link: Link): Units {
    let units = NO_UNITS
    for (const { route, leg, beginsCycle, arrives } of this.carriers[link.index]) {
      const moved = route.pass(leg)
      if (beginsCycle) this.timings.closeCycles(link.from, moved, this.whereabouts)
      if (arrives) this.whereabouts.arrive(route, moved, leg.to, false)
      if (this.isLogging()) units = this.joined(units, moved)
    }
    if (this.isPlaying) this.passes.add({ time: toTime(this.clock.now), link: link.index, units })
    return units
  }

  /** The units of the entity that a queue is turning away. */
  private newestIn(queue: Bean): UnitIndex[] {
    const newest = ({ held, size }: Stop): UnitIndex[] => [...new Set(held.list().slice(-size))]
    return this.visits[queue.index].flatMap(({ stop }) => newest(stop))
  }

  /** The units of the entity that a signal is letting go. */
  private firstIn(signal: Bean): UnitIndex[] {
    const first = ({ held, size }: Stop): UnitIndex[] => [...new Set(held.list().slice(0, size))]
    return this.visits[signal.index].flatMap(({ stop }) => first(stop))
  }

  private joined(units: Units, line: Line): Units {
    const added = line.length === 1 ? this.alone[line.at(0)] : line.units()
    return units.length === 0 ? added : units.concat(added)
  }

  private isLogging(): boolean {
    return this.clock.state.eventCount > this.acts.startsAfter
  }

  levelOf(bean: Bean): number {
    return this.running[bean.index].level()
  }

  note(bean: Bean, action: Action, units: Units, level: number): Act | undefined {
    if (this.isPlaying && this.pauseAt.has(bean.id)) this.pausedBy ??= bean.id
    if (!this.isLogging()) return undefined
    const { now, state } = this.clock
    const act = { event: state.eventCount, time: toTime(now), bean: bean.id, action, units, level }
    this.acts.add(act)
    return act
  }
}
