import { productionFigures } from '../../../bean-library/beans/counter'
import { share } from '../../../bean-library/level-tally'
import type { Figures, Period } from '../../../bean-library/model-bean'
import { sumIfKnown } from '../../../bean-library/sum'
import { meanTime, toTime, type Ticks } from '../../../bean-library/time'
import { countersOf, givesDueDates, hasLine, isFacility, isTask } from '../../model/model'
import type { Bean, Model } from '../../model/model'
import { rateOf } from '../../resources/rates'
import type { Rate, Resource } from '../../resources/resource'
import type { Replication } from '../../results/results'
import { dateAt } from '../../site/site-plan'
import { workingTimeOf } from '../../site/working-time'
import { NO_TIME, unitsOnSite } from './accounts'
import { hasFullCounter, unitsInLine, type Account, type Entry, type Ledger } from './ledger'

/** The figures that events can give, from time 0, under the names that a run gives them. */
export function performanceOf(model: Model, ledger: Ledger): Replication {
  const { now, entries, accounts } = ledger
  const resources = model.resources.map((resource, at): [string, Figures] => {
    const units = unitsOnSite(resource, (bean) => entries[bean.index])
    return [resource.id, { units, ...fleetFigures(model, resource, accounts.at(at) ?? NO_TIME) }]
  })
  const servers = new Map(
    model.beans.filter(isFacility).map((facility, at) => {
      const account = accounts.at(resources.length + at) ?? NO_TIME
      return [facility, crewFigures(model, account, (rate) => facility.settings.number(rate))]
    }),
  )
  const charged = [...resources.map(([, figures]) => figures), ...servers.values()]
  const period: Period = {
    end: now,
    length: now,
    hours: toTime(now) * model.hoursPerTimeUnit,
    workingHours: workingTimeOf(model)?.hoursBetween(0, toTime(now)),
    cost: totalOf(charged, 'cost'),
  }
  const hasDueDates = givesDueDates(model)
  const beans = model.beans.map((bean): [string, Figures] => {
    const figures = beanFigures(bean, entries[bean.index], period, hasDueDates)
    return [bean.id, { ...figures, ...servers.get(bean) }]
  })
  return {
    endTime: toTime(now),
    ...(model.site?.clock.isDated && { endDate: dateAt(toTime(now), model.site.clock) }),
    stopReason: hasFullCounter(model, ledger) ? 'count' : null,
    events: ledger.events,
    cost: period.cost,
    co2: totalOf(charged, 'co2'),
    beans: Object.fromEntries(beans),
    resources: Object.fromEntries(resources),
    products: productFigures(model, entries, period),
  }
}

function totalOf(charged: readonly Figures[], figure: string): number | null {
  return sumIfKnown(charged.map((figures) => figures[figure] ?? null))
}

function crewFigures(model: Model, account: Account, rateFor: (rate: Rate) => number): Figures {
  const { all, busy, offDuty } = account
  const idle = Math.max(0, all - busy - offDuty)
  const charge = (ticks: Ticks, rate: Rate): number =>
    toTime(ticks) * model.hoursPerTimeUnit * rateFor(rate)
  return {
    utilization: share(busy, busy + idle),
    cost: charge(busy, 'costBusy') + charge(idle, 'costIdle') + charge(offDuty, 'costOff'),
    co2: charge(busy, 'co2Busy') + charge(idle, 'co2Idle'),
  }
}

/** Where a route does not conserve its units, only a charge of nothing is sure. */
function fleetFigures(model: Model, resource: Resource, account: Account): Figures {
  const figures = crewFigures(model, account, (rate) => rateOf(resource, rate))
  if (resource.faults.length === 0) return figures
  const ifFree = (...rates: Rate[]): number | null =>
    account.all === 0 || rates.every((rate) => rateOf(resource, rate) === 0) ? 0 : null
  return {
    utilization: null,
    cost: ifFree('costBusy', 'costIdle', 'costOff'),
    co2: ifFree('co2Busy', 'co2Idle'),
  }
}

function beanFigures(bean: Bean, entry: Entry, period: Period, hasDueDates: boolean): Figures {
  const { passes, started, finished, finishedTicks, sunk } = entry
  if (isTask(bean)) {
    const figures = { finished, meanDuration: meanTime(finishedTicks, finished) }
    return isFacility(bean) ? figures : { started, ...figures }
  }
  if (hasLine(bean)) return { final: unitsInLine(entry.line) }
  if (bean.descriptor.type === 'counter') {
    return productionFigures(passes, passes * bean.settings.number('quantity'), period)
  }
  if (bean.descriptor.role !== 'sink') return { count: passes }
  const figures = { count: passes, meanTimeInSystem: meanTime(sunk.inSystem, sunk.timed) }
  if (!hasDueDates) return figures
  return {
    ...figures,
    late: sunk.late,
    onTime: share(sunk.withDueDate - sunk.late, sunk.withDueDate),
    meanLateness: meanTime(sunk.lateness, sunk.withDueDate),
    meanTardiness: meanTime(sunk.tardiness, sunk.withDueDate),
    maxLateness: sunk.worst === null ? null : toTime(sunk.worst),
  }
}

function productFigures(
  model: Model,
  entries: readonly Entry[],
  period: Period,
): Record<string, Figures> {
  const totals = new Map<string, readonly [count: number, quantity: number]>()
  for (const { index, settings } of countersOf(model)) {
    const product = settings.text('product')
    const [count, quantity] = totals.get(product) ?? [0, 0]
    const { passes } = entries[index]
    totals.set(product, [count + passes, quantity + passes * settings.number('quantity')])
  }
  totals.delete('')
  return Object.fromEntries(
    [...totals].map(([product, total]) => [product, productionFigures(...total, period)]),
  )
}
