// The criteria that are means, as sums and weights. So the site's own part of the job can be
// pooled with a trial's, which their figures alone would not allow.
import { Facility } from '../../bean-library/beans/facility'
import { DueSink, Sink } from '../../bean-library/beans/sink'
import { toTime } from '../../bean-library/time'
import type { Simulation } from '../kernel/simulation'
import type { Model } from '../model/model'
import type { Ledger } from './site/ledger'

export interface Weighed {
  readonly sum: number
  readonly weight: number
}

export interface Means {
  /** Time at work, and time on duty, of all units and servers. */
  readonly utilization: Weighed
  readonly timeInSystem: Weighed
  readonly lateness: Weighed
}

export function pooled(parts: readonly Weighed[]): Weighed {
  return parts.reduce(
    (all, part) => ({ sum: all.sum + part.sum, weight: all.weight + part.weight }),
    { sum: 0, weight: 0 },
  )
}

export function meansOfSite(model: Model, { accounts, entries }: Ledger): Means {
  // The accounts after the resources' are the facilities'.
  const sound = accounts.filter((_, at) => !model.resources.at(at)?.faults.length)
  const sinks = entries.map(({ sunk }) => sunk)
  return {
    utilization: pooled(sound.map(({ all, busy, offDuty }) => atWork(busy, all - offDuty))),
    timeInSystem: pooled(sinks.map(({ inSystem, timed }) => each(inSystem, timed))),
    lateness: pooled(sinks.map(({ lateness, withDueDate }) => each(lateness, withDueDate))),
  }
}

export function meansOfRun({ network, site, now, figuresFrom }: Simulation): Means {
  const length = now - figuresFrom
  const fleets = network.meters.flatMap((meter) => {
    const busy = meter.busyTicks(now)
    const all = meter.resource.units * length + (meter.roll?.surplus.areaAt(now) ?? 0)
    const offDuty = site?.accounts.get(meter.resource)?.sheet.lostBy(now).offDuty ?? 0
    return busy === null ? [] : atWork(busy, all - offDuty)
  })
  const servers = network.beans
    .filter((bean) => bean instanceof Facility)
    .map((one) => atWork(one.state.active.areaAt(now), one.ticksOnDuty({ end: now, length })))
  const sinks = network.beans.filter((bean) => bean instanceof Sink).map(({ state }) => state)
  const dues = network.beans.filter((bean) => bean instanceof DueSink).map(({ state }) => state.due)
  return {
    utilization: pooled([...fleets, ...servers]),
    timeInSystem: pooled(sinks.map(({ ticksInSystem, timed }) => each(ticksInSystem, timed))),
    lateness: pooled(dues.map(({ lateness, withDueDate }) => each(lateness, withDueDate))),
  }
}

function atWork(busyTicks: number, ticksOnDuty: number): Weighed {
  return { sum: toTime(busyTicks), weight: toTime(ticksOnDuty) }
}

function each(ticks: number, units: number): Weighed {
  return { sum: toTime(ticks), weight: units }
}
