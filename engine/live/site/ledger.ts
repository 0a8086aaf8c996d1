// All that is known of a site, as data that JSON keeps. Nothing in it is changed in place.
import { PLAIN, type Entity } from '../../../bean-library/entity'
import type { Ticks } from '../../../bean-library/time'
import { initialUnits, limitedCounters, type Bean, type Model } from '../../model/model'

/** A unit of a resource that is down. */
export interface Outage {
  readonly resource: string
  readonly since: Ticks | null
  readonly until: Ticks | null
}

export interface Unit {
  readonly entity: Entity
  /** The site's own name for it, if it has given one. */
  readonly name: string | null
}

/** Equal units that came to a line together. One that is down is a group of its own. */
export interface Group extends Unit {
  readonly count: number
  readonly arrival: Ticks
  readonly outages: readonly Outage[]
}

/** One go at a task. */
export interface Job extends Unit {
  /** Rises with each that begins. */
  readonly serial: number
  /** The time worked up to `since`. */
  readonly worked: Ticks
  readonly since: Ticks
  /** How long it will take in all, where a whole state has said. */
  readonly expected: Ticks | null
  readonly isPaused: boolean
  readonly outages: readonly Outage[]
  /** The queues to which it has given its units back. Only a whole state tells of that. */
  readonly lent: readonly string[]
}

export interface SinkTally {
  readonly timed: number
  readonly inSystem: Ticks
  readonly withDueDate: number
  readonly late: number
  readonly lateness: Ticks
  readonly tardiness: Ticks
  readonly worst: Ticks | null
}

/** What one bean holds and has done. Each kind of bean uses a few of these. */
export interface Entry {
  /** Both oldest first. */
  readonly line: readonly Group[]
  readonly jobs: readonly Job[]
  /** Units passed, taken away or made. */
  readonly passes: number
  readonly lastPass: Ticks | null
  /** When a source's next unit is to come, where a whole state has said. */
  readonly nextPass: Ticks | null
  readonly passesInOpening: number
  readonly started: number
  readonly finished: number
  readonly finishedTicks: Ticks
  readonly gathered: { readonly count: number; readonly entity: Entity }
  readonly sunk: SinkTally
}

/** Unit-ticks of a resource, or of a facility's servers. */
export interface Account {
  readonly all: number
  readonly busy: number
  readonly offDuty: number
}

export interface Ledger {
  readonly now: Ticks
  /** Task endings and source arrivals. */
  readonly events: number
  readonly serial: number
  /** In the order of the model's beans. */
  readonly entries: readonly Entry[]
  readonly accounts: readonly Account[]
  readonly badWeather: readonly string[]
}

export const NONE_GATHERED: Entry['gathered'] = { count: 0, entity: PLAIN }

const BLANK: Entry = {
  line: [],
  jobs: [],
  passes: 0,
  lastPass: null,
  nextPass: null,
  passesInOpening: 0,
  started: 0,
  finished: 0,
  finishedTicks: 0,
  gathered: NONE_GATHERED,
  sunk: { timed: 0, inSystem: 0, withDueDate: 0, late: 0, lateness: 0, tardiness: 0, worst: null },
}

export function plainGroup(count: number, arrival: Ticks): Group {
  return { entity: PLAIN, name: null, count, arrival, outages: [] }
}

/** At time 0, with every unit at home and nothing started. */
export function openingLedger(model: Model): Ledger {
  const entries = model.beans.map((bean) => {
    const units = initialUnits(bean)
    return units > 0 ? { ...BLANK, line: [plainGroup(units, 0)] } : BLANK
  })
  return { now: 0, events: 0, serial: 0, entries, accounts: [], badWeather: [] }
}

export function unitsInLine(line: readonly Group[]): number {
  return line.reduce((sum, group) => sum + group.count, 0)
}

export function isAtWork(job: Job): boolean {
  return !job.isPaused && job.outages.length === 0
}

export function elapsedIn(job: Job, now: Ticks): Ticks {
  return job.worked + (isAtWork(job) ? now - job.since : 0)
}

export function hasFullCounter(model: Model, { entries }: Ledger): boolean {
  return limitedCounters(model).some(
    ({ index, settings }) => entries[index].passes >= settings.number('limit'),
  )
}

export function isHome(model: Model, bean: Bean): boolean {
  return model.resources.some(({ homes }) => homes.includes(bean))
}
