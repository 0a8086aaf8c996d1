import type { BeanDescriptor, Measure, NumberProperty } from '../descriptor'
import type { Entity } from '../entity'
import { LevelTally, share } from '../level-tally'
import { LIMITS, spelled } from '../limits'
import type { BeanSetup, Connection, Figures, Period } from '../model-bean'
import type { Due, Starter } from '../run'
import type { Settings } from '../settings'
import { Approach, type Station } from '../station'
import { SYMBOLS } from '../symbols'
import { DURATION, INTERRUPTIONS, TaskBean } from '../task-bean'
import { UNSET, type Ticks } from '../time'
import { DISCIPLINE } from './queue-descriptor'

class Servers {
  /** Work that is interrupted keeps its server. */
  taken = 0
  readonly offDuty = new LevelTally()
}

/** A task that serves so many units at a time, while the others wait in its own line. */
export class Facility extends TaskBean implements Starter, Station {
  readonly approach: Approach
  offered = false
  claimedSince: Ticks = UNSET
  /** It shares no units with others, so the order of starts makes no difference. */
  readonly priority = 0
  private readonly settings: Settings
  private readonly count: number
  private readonly servers = new Servers()

  constructor(setup: BeanSetup) {
    super(setup)
    this.approach = new Approach(setup)
    this.settings = setup.settings
    this.count = setup.settings.number('servers')
    // So that they are saved with the task's own state.
    Object.assign(this.state, { servers: this.servers, line: this.approach.queue.state })
  }

  override connect(connection: Connection): void {
    if (connection.port === 'overflow') this.approach.queue.connect(connection)
    else super.connect(connection)
  }

  receive(entity: Entity): void {
    this.approach.queue.receive(entity)
    this.offerStart()
  }

  canStart(): boolean {
    return this.servers.taken < this.count && this.approach.isReady()
  }

  waitsOnlyForTime(): boolean {
    return this.servers.taken < this.count && this.approach.isReadyInTime()
  }

  override waiting(): number {
    return this.approach.queue.level()
  }

  override takers(): Facility[] {
    return [this]
  }

  waitingSince(): Ticks {
    return this.approach.queue.oldestArrival()
  }

  start(): void {
    this.servers.taken++
    this.work(this.approach.takeNext())
  }

  override takeOver(entity: Entity): void {
    this.servers.taken++
    super.takeOver(entity)
  }

  override finish(due: Due): void {
    this.servers.taken--
    super.finish(due)
    this.offerStart()
  }

  offerStart(): void {
    if (!this.offered && this.canStart()) this.run.offerStart(this)
  }

  /** Called as each instant ends, where the servers have a calendar. Overtime is time on duty. */
  noteDuty(isOn: boolean): void {
    const { offDuty } = this.servers
    offDuty.change(this.run.now, (isOn ? 0 : this.count - this.level()) - offDuty.level)
  }

  override resetFigures(): void {
    super.resetFigures()
    this.approach.queue.resetFigures()
    this.servers.offDuty.reset(this.run.now)
  }

  /** Of all its servers together. */
  ticksOnDuty({ end, length }: Pick<Period, 'end' | 'length'>): number {
    return this.count * length - this.servers.offDuty.areaAt(end)
  }

  override figures(period: Period): Figures {
    const { arrived, rejected, departed, meanLength, maxLength, meanWait } =
      this.approach.queue.figures(period)
    const { finished, meanDuration } = super.figures(period)
    const busy = this.state.active.areaAt(period.end)
    const off = this.servers.offDuty.areaAt(period.end)
    const idle = Math.max(0, this.count * period.length - busy - off)
    const charge = (ticks: Ticks, rate: string): number =>
      this.settings.number(rate) * period.hours * (share(ticks, period.length) ?? 0)
    return {
      arrived,
      rejected,
      rejectedShare: share(rejected ?? 0, arrived ?? 0),
      departed,
      finished,
      utilization: share(busy, busy + idle),
      meanLength,
      maxLength,
      meanWait,
      meanDuration,
      cost: charge(busy, 'costBusy') + charge(idle, 'costIdle') + charge(off, 'costOff'),
      co2: charge(busy, 'co2Busy') + charge(idle, 'co2Idle'),
    }
  }
}

function rate(label: string, hour: string, measure: Measure): NumberProperty {
  const help = `For one server and one hour ${hour}.`
  return { kind: 'number', label, help, measure, default: 0, min: 0, section: 'Cost and CO₂' }
}

export const facility: BeanDescriptor = {
  type: 'facility',
  label: 'Facility',
  summary: 'Servers with a queue',
  group: 'Site',
  symbol: SYMBOLS.facility,
  role: 'facility',
  outputs: ['out', 'overflow'],
  properties: {
    servers: {
      kind: 'number',
      label: 'Servers',
      help: 'How many units can be served at a time: bays, pumps or weighbridges.',
      default: 1,
      min: 1,
      max: LIMITS.tasksUnderWay,
      whole: true,
    },
    duration: { ...DURATION, help: 'How long it takes to serve one unit.' },
    capacity: {
      kind: 'number',
      label: 'Waiting room',
      help: 'The most that may wait. Others are turned away. 0 means served now or not at all.',
      min: 0,
      max: LIMITS.units,
      whole: true,
    },
    costBusy: rate('Cost at work', 'of serving', 'moneyPerHour'),
    costIdle: rate('Cost when idle', 'of waiting', 'moneyPerHour'),
    costOff: rate('Cost off duty', 'outside its shifts', 'moneyPerHour'),
    co2Busy: rate('CO₂ at work', 'of serving', 'kgPerHour'),
    co2Idle: rate('CO₂ when idle', 'of waiting', 'kgPerHour'),
    calendar: {
      kind: 'name',
      label: 'Calendar',
      help: 'The shifts that the servers work.',
      of: 'calendars',
      section: 'Interruptions',
    },
    ...INTERRUPTIONS,
    discipline: { ...DISCIPLINE, help: 'Which waiting unit is served first.' },
  },
  tableHeading: 'Facilities',
  figures: {
    arrived: { label: 'Arrived' },
    rejected: { label: 'Rejected' },
    rejectedShare: { label: 'Share rejected', measure: 'share' },
    departed: { label: 'Started' },
    finished: { label: 'Served' },
    utilization: { label: 'Utilization', measure: 'share' },
    meanLength: { label: 'Mean line' },
    maxLength: { label: 'Longest line' },
    meanWait: { label: 'Mean wait', measure: 'time' },
    meanDuration: { label: 'Mean duration', measure: 'time' },
    cost: { label: 'Cost', measure: 'money' },
    co2: { label: 'CO₂ (kg)' },
  },
  caption(settings, timeUnit) {
    if (!settings.has('duration')) return ''
    const servers = settings.number('servers', 1)
    const each = settings.duration('duration').caption(timeUnit)
    return servers > 1 ? `${spelled(servers)} × ${each}` : each
  },
  create: (setup) => new Facility(setup),
}
