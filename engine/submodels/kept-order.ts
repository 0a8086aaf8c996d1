// Ties go by the order of beans and of links, so grouping and ungrouping must not disturb it.
import type { OrderSpec, Project } from '../project/project'
import { flatten } from './flatten'
import { levelProject, withLevel, withoutUndefined } from './levels'
import { linkKey } from './order'
import type { Rename } from './references'

type Order = Required<OrderSpec>

/** Of all that a level holds, at any depth. */
export function orderOf(project: Project, key: string | undefined): Order {
  const { beans, links } = flatten(levelProject(project, key)).flat
  return { beans: beans.map(({ id }) => id), links: links.map(({ from, to }) => [from, to]) }
}

export function renamedOrder({ beans, links }: Order, rename: Rename): Order {
  return {
    beans: beans.map((id) => rename(id)),
    links: links.map(([from, to]) => [rename(from), rename(to)]),
  }
}

/** Writes down only as much of the order as would not come by itself. */
export function withOrder(project: Project, key: string | undefined, wanted: Order): Project {
  const level = levelProject(project, key)
  const natural = orderOf(withLevel(project, key, { ...level, order: undefined }), key)
  const beans = ifOutOfOrder(wanted.beans, natural.beans, (id) => id)
  const links = ifOutOfOrder(wanted.links, natural.links, ([from, to]) => linkKey(from, to))
  const order = beans || links ? withoutUndefined({ beans, links }) : undefined
  return withLevel(project, key, { ...level, order })
}

function ifOutOfOrder<Item>(
  wanted: readonly Item[],
  natural: readonly Item[],
  keyOf: (item: Item) => string,
): Item[] | undefined {
  const held = new Set(natural.map(keyOf))
  const own = wanted.filter((item) => held.has(keyOf(item)))
  return own.every((item, at) => keyOf(item) === keyOf(natural[at] ?? item)) ? undefined : own
}
