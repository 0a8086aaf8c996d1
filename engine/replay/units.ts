import { initialUnits, type Bean, type Model } from '../model/model'
import { singular } from '../project/singular'
import { isFraction, type Resource } from '../resources/resource'

/** Units are followed one by one up to these numbers. Beyond them, they are only counted. */
export const FOLLOWED = { inResource: 200, inModel: 2000, piecesInResource: 5000 }

export interface Unit {
  /** Such as "Truck 3". */
  readonly name: string
  readonly resource: Resource
  /** Where it is at time 0. */
  readonly home: Bean
}

/** The units that a replay follows: those of each resource whose route conserves them. */
export function unitsOf(model: Model): Unit[] {
  return followedResources(model).flatMap((resource) => {
    const homes = resource.homes.flatMap((home) => Array<Bean>(initialUnits(home)).fill(home))
    const stem = unitName(resource.name)
    const gap = /\d$/.test(stem) ? ' #' : ' '
    const nameAt = (at: number): string => (homes.length === 1 ? stem : `${stem}${gap}${at + 1}`)
    return homes.map((home, at) => ({ name: nameAt(at), resource, home }))
  })
}

export function followedResources(model: Model): Resource[] {
  let total = 0
  return model.resources.filter((resource) => {
    const { units, faults } = resource
    if (faults.length > 0 || units > FOLLOWED.inResource || losesUnits(resource)) return false
    if (total + units > FOLLOWED.inModel) return false
    if (units * piecesOfAUnit(resource) > FOLLOWED.piecesInResource) return false
    total += units
    return true
  })
}

/** A full queue with no overflow link on the route may turn units away for good. */
export function losesUnits({ beans, links }: Resource): boolean {
  const keepsOverflow = ({ outputs }: Bean): boolean =>
    outputs.some((link) => link.port === 'overflow' && links.has(link))
  return [...beans].some((bean) => bean.settings.has('capacity') && !keepsOverflow(bean))
}

/** The fewest equal pieces of a unit of which every entity on the route holds a whole number. */
export function piecesOfAUnit({ weights }: Resource): number {
  let pieces = 1
  for (const weight of weights.values()) {
    const step = pieces
    while (isFraction(weight * pieces)) {
      pieces += step
      if (pieces > FOLLOWED.piecesInResource) return Infinity
    }
  }
  return pieces
}

/** "Trucks idle" gives "Truck". */
function unitName(name: string): string {
  const bare = name.replace(/\s+(idle|waiting|available|free)$/i, '').trim()
  return /\s(at|in|on|of|for|to|and)\s/i.test(bare) ? bare : singular(bare)
}
