import { liveBeans } from '../model/graph'
import { initialUnits, type Bean } from '../model/model'
import type { Resource, Route, WeighedRoute } from './resource'
import { traceRoute } from './trace-route'
import { weighRoute } from './weigh-route'

/** The model's resources in file order: queues whose initial units go out and come back. */
export function findResources(beans: readonly Bean[]): Resource[] {
  const routes = new ResourceFinder(beans).find()
  routes.sort((first, second) => first.homes[0].index - second.homes[0].index)
  return routes.map((route) => ({
    ...route,
    id: route.homes[0].id,
    name: route.homes[0].name,
    units: route.homes.reduce((sum, home) => sum + initialUnits(home), 0),
  }))
}

function comesHome(route: Route): boolean {
  return route.links.size > 0
}

function isSound(route: WeighedRoute): boolean {
  return comesHome(route) && route.faults.length === 0
}

/** Work in progress with a rework loop comes back now and then, but is topped up and used up. */
function isStock(route: WeighedRoute): boolean {
  const kinds = route.faults.map((fault) => fault.kind)
  return kinds.includes('fed') && kinds.includes('lost')
}

function sharesQueue(first: Route, second: Route): boolean {
  return [...first.beans].some((bean) => bean.descriptor.role === 'queue' && second.beans.has(bean))
}

/**
 * Settles the clear cases first, because a settled home is closed to other routes. That is what
 * keeps a stock from passing for a resource by way of the crew that uses and refills it.
 */
class ResourceFinder {
  private readonly live: ReadonlySet<Bean>
  /** Queues with initial units that may yet prove to be homes. */
  private readonly open: Set<Bean>
  private readonly found: WeighedRoute[] = []

  constructor(beans: readonly Bean[]) {
    this.live = liveBeans(beans)
    const stocked = beans.filter((bean) => initialUnits(bean) > 0)
    this.open = new Set(stocked.filter((bean) => bean.settings.flag('resource')))
  }

  find(): WeighedRoute[] {
    for (const home of this.open) this.settleIfSound(this.apart([home]))
    for (const home of this.open) this.settleIfSound(this.pooled([home]))

    const leaky = [...this.open].map((home) => this.apart([home])).filter(comesHome)
    for (const route of leaky) {
      if (!this.open.has(route.homes[0])) continue
      const homes = this.sharingHomes(route, leaky)
      if (!this.settleIfSound(this.pooled(homes))) this.settle(this.apart(homes))
    }
    for (const home of this.open) {
      const route = this.pooled([home])
      if (comesHome(route)) this.settle(route)
    }
    return this.found
  }

  /** The route that keeps clear of all other homes. */
  private apart(homes: readonly Bean[]): WeighedRoute {
    const route = traceRoute(homes, (queue) => !queue.settings.flag('resource'))
    return weighRoute(route, this.live)
  }

  /** The route that takes in every open home that it has to pass. */
  private pooled(homes: readonly Bean[]): WeighedRoute {
    const mayPass = (queue: Bean): boolean =>
      this.open.has(queue) || !queue.settings.flag('resource')
    const route = traceRoute(homes, mayPass)
    const passed = [...route.beans].filter((bean) => this.open.has(bean))
    return passed.length > homes.length ? this.pooled(passed) : weighRoute(route, this.live)
  }

  private sharingHomes(first: Route, routes: readonly Route[]): Bean[] {
    const group = new Set([first])
    for (const member of group) {
      for (const route of routes) {
        if (this.open.has(route.homes[0]) && sharesQueue(member, route)) group.add(route)
      }
    }
    return [...group].map((route) => route.homes[0])
  }

  private settleIfSound(route: WeighedRoute): boolean {
    const sound = isSound(route)
    if (sound) this.settle(route)
    return sound
  }

  private settle(route: WeighedRoute): void {
    for (const home of route.homes) this.open.delete(home)
    if (!isStock(route)) this.found.push(route)
  }
}
