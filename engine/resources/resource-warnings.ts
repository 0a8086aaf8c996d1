import { idsOf, type Bean, type Link, type Model } from '../model/model'
import { warning, type Problem } from '../project/problem'
import { quotedNames } from '../project/wording'
import { hasMixedRates, hasRates } from './rates'
import type { Resource, RouteFault } from './resource'

export function resourceWarnings(model: Model): Problem[] {
  const homes = new Set(model.resources.flatMap((resource) => resource.homes))
  const onRoutes = new Set(model.resources.flatMap((resource) => [...resource.beans]))
  // A fleet that is set to none rightly costs nothing, unless the units of another use its queue.
  const isUnusedRate = (bean: Bean): boolean =>
    hasRates(bean) && !homes.has(bean) && (onRoutes.has(bean) || !isSetToNone(bean, model))
  return [
    ...model.resources.filter((resource) => resource.faults.length > 0).map(notConserved),
    ...model.resources.filter(hasMixedRates).map(mixedRates),
    ...model.resources.flatMap(borrowedRates),
    ...model.resources.filter((resource) => resource.rivals.length > 0).map(guessedPool),
    ...model.beans.filter(isUnusedRate).map(unusedRates),
    ...model.links.flatMap((link) => unheededCarries(link, model)),
  ]
}

function isSetToNone(bean: Bean, { project }: Model): boolean {
  return project.beans[bean.index].units !== undefined && bean.settings.number('units') === 0
}

/** The sentence that ends every warning about a route that loses or gains units. */
export function consequence(resource: Resource): string {
  const figures = resource.homes.some(hasRates) ? 'utilization, cost and CO₂' : 'utilization'
  return `So the ${figures} of "${resource.name}" cannot be given.`
}

function notConserved(resource: Resource): Problem {
  const [fault] = resource.faults
  const changers = fault.other ? [] : countChangers(resource)
  const hint = changers.length > 0 ? ` Check the numbers at ${quotedNames(changers)}.` : ''
  const message = `${describe(fault, resource)}${hint} ${consequence(resource)}`
  const beans = [fault.at, fault.other ?? fault.at, ...changers, resource.homes[0]]
  return warning(message, { beans: [...new Set(idsOf(beans))] })
}

function describe({ kind, at, other }: RouteFault, resource: Resource): string {
  const units = `Units of "${resource.name}"`
  switch (kind) {
    case 'lost':
      return other
        ? `${units} are lost: those that go from "${at.name}" to "${other.name}" never come back.`
        : `${units} are lost at "${at.name}": fewer come back than went out.`
    case 'gained':
      return `${units} multiply: they are gained at "${at.name}", and more come back than went out.`
    case 'fed':
      return `${units} are gained at "${at.name}", which "${other?.name}" also feeds.`
    case 'unclear':
      return `${units} cannot be followed through "${at.name}".`
  }
}

/** The beans on a route where the number of entities changes, and so where a slip is likely. */
function countChangers(resource: Resource): Bean[] {
  const hasAmount = (bean: Bean): boolean =>
    [...bean.inputs, ...bean.outputs].some((link) => link.amount > 1 && resource.links.has(link))
  return [...resource.beans].filter(
    (bean) => 'yield' in bean.descriptor || (bean.descriptor.role === 'queue' && hasAmount(bean)),
  )
}

function mixedRates(resource: Resource): Problem {
  const message = `${quotedNames(resource.homes)} have different rates, but their units mix on one route. Cost and CO₂ use the mean of their rates.`
  return warning(message, { beans: idsOf(resource.homes) })
}

function borrowedRates({ homes }: Resource): Problem[] {
  const rated = homes.filter(hasRates)
  const unrated = homes.filter((home) => !hasRates(home))
  if (rated.length === 0 || unrated.length === 0) return []
  const message = `The units that start in ${quotedNames(unrated)} have no rates, but mix on one route with those of ${quotedNames(rated)}, and are charged like them.`
  return [warning(message, { beans: idsOf([...unrated, ...rated]) })]
}

function guessedPool({ homes, rivals }: Resource): Problem {
  const message = `${quotedNames(homes)} are taken to be one resource, but ${quotedNames(rivals)} would fit the same cycle. Check the route, and say on its links what they carry.`
  return warning(message, { beans: idsOf([...homes, ...rivals]), property: 'carries' })
}

/** A correction that does nothing is a slip, and it still keeps other resources off the link. */
function unheededCarries(link: Link, model: Model): Problem[] {
  const { carries } = link
  if (!carries) return []
  const isCarried = (bean: Bean): boolean =>
    model.resources.some((resource) => resource.homes.includes(bean) && resource.links.has(link))
  const unheeded = model.beans.filter((bean) => carries.includes(bean.id) && !isCarried(bean))
  if (unheeded.length === 0) return []
  const message = `The link from "${link.from.name}" to "${link.to.name}" is said to carry ${quotedNames(unheeded)}, but no such resource goes out and back by it.`
  const place = { beans: [link.from.id, link.to.id], link: link.index, property: 'carries' }
  return [warning(message, place)]
}

function unusedRates(queue: Bean): Problem {
  const message = `The cost and CO₂ rates of "${queue.name}" are not counted. They apply only to a queue whose initial units go out and come back.`
  return warning(message, { beans: [queue.id] })
}
