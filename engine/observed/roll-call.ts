// Accounts for every unit of a resource: where the state puts it, down, or else at home.
import { spelled } from '../../bean-library/limits'
import { toTicks, type Ticks } from '../../bean-library/time'
import { initialUnits, type Bean } from '../model/model'
import { counted, quotedNames, shortened, suggestion } from '../project/wording'
import type { Resource } from '../resources/resource'
import { weightOf, type Layout, type Spot } from './layout'
import { beansWithParts } from './parts'
import type { Reading } from './reading'
import type { DownUnits } from './state'

const MOST_IN_PARTS = 100_000

/** Units that are off their route. With `until` at Infinity they stay off. */
export interface Absence {
  readonly count: number
  readonly until: Ticks
}

export interface RollCall {
  readonly resource: Resource
  /** The soonest back comes first. */
  readonly absences: readonly Absence[]
  /** Units beyond the fleet's size that are out on the route, and leave once they are home. */
  readonly surplus: number
  /** So many of those at home leave at once. */
  readonly leaving: number
  readonly inParts: number
  /** Where the model has breakdowns, units that are being repaired wait at home in these spots. */
  readonly repairs: ReadonlyMap<DownUnits, Spot>
}

/** The entries for each resource. One may be named by any of its homes. */
export function byResource<Entry extends { resource: string }>(
  entries: readonly Entry[] = [],
  reading: Reading,
): Map<Resource, Entry[]> {
  const { resources } = reading.model
  const found = new Map(resources.map((resource): [Resource, Entry[]] => [resource, []]))
  for (const entry of entries) {
    const resource = resources.find(({ homes }) => homes.some(({ id }) => id === entry.resource))
    if (resource?.faults.length === 0) found.get(resource)?.push(entry)
    else if (resource) {
      const message = `The route of "${resource.name}" loses or gains units, so the state cannot say that some are down or worn.`
      reading.refuse(message, resource.homes[0])
    } else {
      const nearest = suggestion(
        entry.resource,
        resources.map(({ id }) => id),
      )
      reading.refuse(
        `The model has no resource with the id "${shortened(entry.resource)}".${nearest}`,
      )
    }
  }
  return found
}

function isForGood({ since, until }: DownUnits): boolean {
  return since === undefined && until === undefined
}

function unitsAt(beans: Iterable<Bean>, resource: Resource, layout: Layout): number {
  const spots = [...beans].flatMap((bean) => layout.spotsAt(bean))
  return spots.reduce((sum, spot) => sum + weightOf(spot, resource), 0)
}

function countOf(entries: readonly { count?: number }[]): number {
  return entries.reduce((sum, { count = 1 }) => sum + count, 0)
}

export function callRoll(
  resource: Resource,
  down: readonly DownUnits[],
  reading: Reading,
  layout: Layout,
  isOtherFleet: boolean,
): RollCall {
  const { name, homes, units } = resource
  const breaksDown = reading.model.site?.breakdowns.has(resource) ?? false
  for (const entry of down) checkDown(entry, resource, breaksDown, reading)
  const unplaced = down.filter(({ at }) => at === undefined)
  const inParts = wholesInParts(resource, reading, layout)
  const seen = Math.round(unitsAt(resource.beans, resource, layout)) + countOf(unplaced)
  if (seen > units && !isOtherFleet) {
    const away = countOf(unplaced)
    const amongThem = away === seen ? ' down' : away > 0 ? `, with the ${away} down` : ''
    const message = `The state has ${counted(seen, 'unit')} of "${name}"${amongThem}, but the fleet has ${spelled(units)}.`
    reading.refuse(message, homes[0])
  }
  if (seen < units) {
    const message = `The state accounts for ${spelled(seen)} of the ${spelled(units)} units of "${name}". The others are taken to be waiting at home as well.`
    if (!isOtherFleet && homes.every((home) => layout.held.has(home)))
      reading.warn(message, homes[0])
    sendHome(units - seen, homes, layout)
  }

  const inRepair = unplaced.filter((entry) => breaksDown && !isForGood(entry))
  const repairs = new Map(inRepair.map((entry) => [entry, layout.add(homes[0], entry.count ?? 1)]))
  const absences = unplaced
    .filter((entry) => !repairs.has(entry))
    .map(({ count = 1, until = Infinity }) => ({ count, until: toTicks(until) }))
    .sort((first, second) => first.until - second.until || 0)
  // A smaller fleet does without those that are down first, and then those that are idle.
  let surplus = Math.max(0, seen - units)
  for (const absence of [...absences].reverse()) {
    const gone = Math.min(surplus, absence.count)
    absence.count -= gone
    surplus -= gone
  }
  const leaving = Math.min(surplus, unitsAt(homes, resource, layout))
  const kept = absences.filter(({ count }) => count > 0)
  return { resource, absences: kept, surplus: surplus - leaving, leaving, inParts, repairs }
}

/** Takes the units that leave at once out of their homes, the last listed first. */
export function dismiss({ resource, leaving }: RollCall, layout: Layout): void {
  let left = leaving
  for (const spot of resource.homes.flatMap((home) => layout.spotsAt(home).reverse())) {
    const gone = Math.min(left, spot.count)
    if (gone === 0) continue
    for (const pieces of spot.pieces.values()) pieces.length -= (gone * pieces.length) / spot.count
    spot.count -= gone
    left -= gone
  }
}

/** Homes that the state leaves out are filled first, each as far as it was at the start. */
function sendHome(units: number, homes: readonly Bean[], layout: Layout): void {
  const unsaid = homes.filter((home) => !layout.held.has(home))
  let left = units
  for (const home of unsaid) left -= layout.add(home, Math.min(left, initialUnits(home))).count
  if (left > 0) layout.add(unsaid.at(0) ?? homes[0], left)
}

function wholesInParts(resource: Resource, reading: Reading, layout: Layout): number {
  const beans = beansWithParts(resource)
  const units = unitsAt(beans, resource, layout)
  const has = `The parts of "${resource.name}" in the state add up to ${Number(units.toFixed(3))} units`
  if (Math.abs(units - Math.round(units)) > 1e-6) {
    const message = `${has}, which is no whole number. Say where the other parts are, among ${quotedNames(beans)}.`
    reading.refuse(message, resource.homes[0])
  } else if (units > MOST_IN_PARTS) {
    reading.refuse(`${has}, past the limit of ${spelled(MOST_IN_PARTS)}.`, resource.homes[0])
  }
  return Math.round(units)
}

function checkDown(
  entry: DownUnits,
  { name, homes }: Resource,
  breaksDown: boolean,
  reading: Reading,
): void {
  const { at, place, since, until } = entry
  const refuse = (message: string): void => reading.refuse(message, homes[0])
  const leaveOut = 'Leave out "at", and do not list the unit in a queue or task.'
  if (at === undefined && place !== undefined) {
    refuse(`A unit of "${name}" that is down has a "place", but no "at" to say in which bean.`)
  }
  if (at !== undefined && isForGood(entry)) {
    refuse(`A unit of "${name}" that is down for good is off its route. ${leaveOut}`)
  } else if (at !== undefined && !breaksDown) {
    refuse(
      `The model has no breakdowns of "${name}", so a unit that is down is off its route. ${leaveOut}`,
    )
  }
  if (since !== undefined) reading.past(since, `A unit of "${name}" broke down at`, homes[0])
  if (since !== undefined && until === undefined && !breaksDown) {
    refuse(
      `The model has no repair time for "${name}". Say until when the unit is down, or leave out "since" if it is for good.`,
    )
  }
  if (until !== undefined && toTicks(until) < reading.now) {
    const message = `A unit of "${name}" is down until ${reading.spell(until)}, which has passed. It is taken to be back now.`
    reading.warn(message, homes[0])
  }
}
