import { toTicks } from '../../../bean-library/time'
import { hasLine, isTask, type Bean } from '../../model/model'
import { shortened } from '../../project/wording'
import { TOLERANCE, type Resource } from '../../resources/resource'
import type { Draft } from './draft'
import { Refusal, type EventOf } from './events'
import type { Group, Job, Outage } from './ledger'
import { holdsParts, weightIn } from './parts'
import { changeJob, type Which } from './task-events'

/** A go under way, or one unit of a group that waits: the one with `ahead` before it. */
interface Spot {
  readonly bean: Bean
  readonly holder: Job | Group
  readonly ahead: number
}

function isJob(holder: Job | Group): holder is Job {
  return 'serial' in holder
}

/** In a facility, places count its goes and then its line. */
function spotsIn(draft: Draft, bean: Bean, place: number | undefined): Spot[] {
  const { jobs, line } = draft.of(bean)
  let passed = 0
  return [...jobs, ...line].flatMap((holder) => {
    const count = isJob(holder) ? 1 : holder.count
    const ahead = place === undefined ? 0 : place - 1 - passed
    passed += count
    return ahead >= 0 && ahead < count ? [{ bean, holder, ahead }] : []
  })
}

/** A name that is not known there may be that of any unit with none. */
export function spotsAmong(draft: Draft, beans: readonly Bean[], { unit, place }: Which): Spot[] {
  const spots = beans.flatMap((bean) => spotsIn(draft, bean, place))
  if (unit === undefined) return spots
  const named = spots.filter(({ holder }) => holder.name === unit)
  return named.length > 0 ? named : spots.filter(({ holder }) => holder.name === null)
}

function outagesOf(resource: Resource, { holder }: Spot): Outage[] {
  return holder.outages.filter((outage) => outage.resource === resource.id)
}

export function hasSoundUnit(resource: Resource, spot: Spot): boolean {
  const units = Math.max(1, Math.ceil(weightIn(resource, spot.bean) - TOLERANCE))
  return outagesOf(resource, spot).length < units
}

export function setOutages(draft: Draft, spot: Spot, outages: readonly Outage[]): void {
  const { bean, holder, ahead } = spot
  if (isJob(holder)) return changeJob(draft, bean, holder, { outages })
  const split = [
    { ...holder, count: ahead },
    { ...holder, count: 1, outages },
    { ...holder, count: holder.count - ahead - 1 },
  ].filter(({ count }) => count > 0)
  const line = draft.of(bean).line.flatMap((group) => (group === holder ? split : [group]))
  draft.change(bean, { line })
}

/** Its homes first. */
export function placesOf(resource: Resource): Bean[] {
  return [...new Set([...resource.homes, ...resource.beans])]
}

function beanOn(draft: Draft, resource: Resource, id: string): Bean {
  const kind = `a place where "${resource.name}" waits or works`
  return draft.bean(id, kind, (bean) => resource.beans.has(bean) && (hasLine(bean) || isTask(bean)))
}

function isKnown(draft: Draft, resource: Resource, unit: string | undefined): boolean {
  const spots = spotsAmong(draft, placesOf(resource), {})
  return spots.some(({ holder }) => holder.name === unit)
}

export function goDown(draft: Draft, event: EventOf<'down'>): void {
  const resource = draft.resource(event.resource)
  if (resource.faults.length > 0) {
    throw new Refusal(`The route of "${resource.name}" loses or gains units, so none can be down.`)
  }
  const until = event.until === undefined ? null : toTicks(event.until)
  if (until !== null && until < draft.now) {
    throw new Refusal('"until" is before the event\'s own time.', 'malformed')
  }
  const likely = isKnown(draft, resource, event.unit) ? placesOf(resource) : resource.homes
  const beans = event.at === undefined ? likely : [beanOn(draft, resource, event.at)]
  const spot = spotsAmong(draft, beans, event).find((one) => hasSoundUnit(resource, one))
  if (!spot) {
    const where = beans.length === 1 ? `in "${beans[0].name}"` : 'there'
    const advice = event.at === undefined ? ' Say with "at" where it is.' : ''
    const who = event.unit === undefined ? 'unit' : `unit "${shortened(event.unit)}"`
    throw new Refusal(
      `"${resource.name}" cannot go down: no ${who} in working order is ${where}.${advice}`,
    )
  }
  if (holdsParts(resource, spot.bean) && !draft.model.site?.breakdowns.has(resource)) {
    throw new Refusal(
      `"${resource.name}" is in parts at "${spot.bean.name}". Post "paused" for the work, or "down" once the unit is whole.`,
    )
  }
  const outage = { resource: resource.id, since: draft.now, until }
  setOutages(draft, spot, [...spot.holder.outages, outage])
}

/** Of several that may be meant, it is the one that has been down longest. */
export function comeBack(draft: Draft, event: EventOf<'up'>): void {
  const resource = draft.resource(event.resource)
  const beans = event.at === undefined ? placesOf(resource) : [beanOn(draft, resource, event.at)]
  const longest = spotsAmong(draft, beans, event)
    .flatMap((spot) => outagesOf(resource, spot).map((outage) => ({ spot, outage })))
    .sort((one, other) => (one.outage.since ?? 0) - (other.outage.since ?? 0))
    .at(0)
  if (!longest) throw new Refusal(`"${resource.name}" cannot come back: no such unit is down.`)
  const { spot, outage } = longest
  const others = spot.holder.outages.filter((one) => one !== outage)
  setOutages(draft, spot, others)
}
