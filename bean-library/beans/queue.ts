import { merge, PLAIN, type Entity } from '../entity'
import { LengthTally, share } from '../level-tally'
import { LIMITS, spelled } from '../limits'
import { ModelBean } from '../model-bean'
import type { BeanSetup, Connection, Figures, Period } from '../model-bean'
import { OrderedLine } from '../ordered-line'
import type { OutputListener } from '../output-port'
import type { Overflowing } from '../run'
import { meanTime, toTime, UNSET, type Ticks } from '../time'
import { WaitingLine, type Group, type Line, type LineKeeper } from '../waiting-line'
import { Combi, Need } from './combi'

interface QueueObserver {
  /** Units have gone to a combi, after waiting so long. */
  departed?(count: number, wait: Ticks): void
  /** Called before whatever was turned away goes down the overflow link. */
  turnedAway?(): void
  /** So many units in a row have gone ahead in the line. Place 0 is the next to leave. */
  moved?(from: number, to: number, count: number): void
}

class QueueState {
  readonly length = new LengthTally()
  arrived = 0
  departed = 0
  rejected = 0
  /** Also in the warm-up. */
  rejectedEver = 0
  waitedTicks = UNSET
  longestWait = UNSET

  constructor(readonly line: Line) {
    this.resetCounts()
  }

  resetCounts(): void {
    this.arrived = 0
    this.departed = 0
    this.rejected = 0
    this.waitedTicks = 0
    this.longestWait = 0
  }
}

/** Combis take from a queue, so its output port carries only what overflows. */
export class Queue extends ModelBean implements Overflowing, LineKeeper {
  readonly state: QueueState
  private firstNeed: Need | null = null
  private readonly units: number
  private readonly capacity: number
  readonly newestFirst: boolean
  private readonly isHome: boolean
  private observers: QueueObserver[] | null = null
  reported = false
  private readonly needs = new Map<Combi, Need>()

  constructor(setup: BeanSetup, line: Line = new WaitingLine()) {
    super(setup)
    this.state = new QueueState(line)
    this.units = setup.settings.number('units')
    this.capacity = setup.settings.number('capacity', LIMITS.units)
    this.newestFirst = setup.settings.text('discipline') === 'lifo'
    this.isHome = setup.isHome
  }

  observe(observer: QueueObserver): void {
    this.observers = [...(this.observers ?? []), observer]
  }

  override connect(connection: Connection): void {
    const { target, amount } = connection
    if (!(target instanceof Combi)) return super.connect(connection)
    const need = this.needs.get(target) ?? this.addNeed(target)
    need.amount += amount
  }

  private addNeed(combi: Combi): Need {
    const need = new Need(combi, this)
    need.nextOfQueue = this.firstNeed
    this.firstNeed = need
    this.needs.set(combi, need)
    combi.addNeed(need)
    return need
  }

  override takers(): Combi[] {
    return [...this.needs.keys()]
  }

  isShared(): boolean {
    return this.firstNeed?.nextOfQueue !== null
  }

  override input(amount: number): OutputListener {
    return amount === 1 ? this : { receive: (entity) => this.arrive(entity, amount) }
  }

  override begin(): void {
    if (this.units > 0) this.add(PLAIN, this.units)
  }

  receive(entity: Entity): void {
    this.arrive(entity, 1)
  }

  private arrive(entity: Entity, count: number): void {
    this.state.arrived += count
    // A resource leaves behind whatever it carried, such as the source time of its last load.
    this.add(this.isHome ? PLAIN : entity, count)
  }

  private add(entity: Entity, count: number): void {
    const { line, length } = this.state
    const run = this.run
    line.add(entity, count, run.now, this)
    length.lengthen(run.now, count)
    if (length.level > this.capacity) this.overfill()
    for (let need = this.firstNeed; need !== null; need = need.nextOfQueue) {
      const combi = need.combi
      if (!combi.offered && combi.canStart()) run.offerStart(combi)
    }
  }

  /** For a run that starts in mid-job: units that were waiting already. */
  takeOver({ entity, count, arrival }: Group): void {
    this.state.line.add(this.isHome ? PLAIN : entity, count, arrival, this)
    this.state.length.lengthen(this.run.now, count)
    if (this.isOverCapacity()) this.overfill()
    for (const combi of this.takers()) {
      if (!combi.offered && combi.canStart()) this.run.offerStart(combi)
    }
  }

  groups(): Group[] {
    return this.state.line.groups(this)
  }

  moreRoomThan(room: number): number {
    // One more group is at the front.
    const most = LIMITS.groupsInQueue - 1
    if (room >= most) this.failAt(LIMITS.groupsInQueue)
    const more = Math.min(most, Math.max(4, 2 * room))
    this.run.reserve(more - room, this)
    return more
  }

  private overfill(): void {
    if (this.level() > LIMITS.units) this.failAt(LIMITS.units)
    if (!this.reported) this.run.reportOverflow(this)
  }

  protected failAt(limit: number): never {
    const message = `Units pile up in "${this.name}", past the limit of ${spelled(limit)}.`
    return this.run.fail(message, [this])
  }

  /** Gives a combi `amount` units, merged into one entity. */
  take(amount: number): Entity {
    const state = this.state
    const line = state.line
    if (amount > line.count) return this.takeGroups(amount)
    const now = this.run.now
    const { entity } = line
    const wait = now - line.arrival
    state.waitedTicks += wait * amount
    if (wait > state.longestWait) state.longestWait = wait
    if (this.observers !== null) this.tellDeparted(amount, wait)
    line.remove(amount, this)
    state.departed += amount
    state.length.lengthen(now, 0 - amount)
    return entity
  }

  private tellDeparted(count: number, wait: Ticks): void {
    for (const observer of this.observers ?? []) observer.departed?.(count, wait)
  }

  /** Lets one unit go ahead of others. Place 0 is the next to leave. */
  bringForward(from: number, to: number): void {
    this.state.line.bringForward(from, to, this)
    this.wentAhead(from, to, 1)
  }

  wentAhead(from: number, to: number, count: number): void {
    for (const observer of this.observers ?? []) observer.moved?.(from, to, count)
  }

  private takeGroups(amount: number): Entity {
    let taken = PLAIN
    for (let wanted = amount; wanted > 0;) {
      const count = Math.min(wanted, this.state.line.count)
      taken = merge(taken, this.take(count))
      wanted -= count
    }
    return taken
  }

  oldestArrival(): Ticks {
    return this.state.line.oldestArrival(this)
  }

  isOverCapacity(): boolean {
    return this.level() > this.capacity
  }

  turnAway(): void {
    const state = this.state
    // Units that go nowhere set nothing off, so a whole group can go at once.
    const most = this.output.hasListeners() ? 1 : this.level() - this.capacity
    const { entity, count } = state.line.removeNewest(most, this)
    state.length.lengthen(this.run.now, -count)
    state.rejected += count
    state.rejectedEver += count
    for (const observer of this.observers ?? []) observer.turnedAway?.()
    this.output.push(entity)
  }

  level(): number {
    return this.state.length.level
  }

  resetFigures(): void {
    this.state.length.reset(this.run.now)
    this.state.resetCounts()
  }

  figures(period: Period): Figures {
    const { length, arrived, departed, rejected, waitedTicks, longestWait } = this.state
    const timePassed = period.length > 0
    return {
      arrived,
      departed,
      rejected,
      final: length.level,
      meanLength: share(length.areaAt(period.end), period.length),
      minLength: timePassed ? length.lowestAt(period.end) : null,
      maxLength: timePassed ? length.highestAt(period.end) : null,
      occupied: share(length.timeAboveZeroAt(period.end), period.length),
      meanWait: meanTime(waitedTicks, departed),
      maxWait: departed > 0 ? toTime(longestWait) : null,
    }
  }
}

/** A group in an ordered line takes about as much memory as so many in a plain one. */
const PLACES_FOR_ORDERED = 5

class OrderedQueue extends Queue {
  override moreRoomThan(room: number): number {
    const most = LIMITS.groupsInOrderedQueue
    if (room >= most) this.failAt(most)
    const more = Math.min(most, Math.max(4, 2 * room))
    this.run.reserve(PLACES_FOR_ORDERED * (more - room), this)
    return more
  }
}

export function newQueue(setup: BeanSetup): Queue {
  const order = setup.settings.text('discipline')
  const isOrdered = order === 'priority' || order === 'due'
  return isOrdered ? new OrderedQueue(setup, new OrderedLine(order)) : new Queue(setup)
}
