import { submodel } from '../../bean-library/beans/submodel'
import { between, boxAround, cornersOf, type Point } from '../diagram/geometry'
import { snapped } from '../diagram/layout'
import { Parameters } from '../formula/parameters'
import { mapValues } from '../map-values'
import { movedPolicies } from '../policies/in-step'
import { refuse } from '../project/problem'
import type { BeanSpec, Content, Formula, LinkSpec, PortSpec, Project } from '../project/project'
import { definitionOf, isInstance, portParts } from './definitions'
import { refuseFlattening } from './extent'
import { namesUsedIn } from './formulas'
import { freshName, idFor } from './fresh-names'
import { idWithin, relativeId, SEPARATOR } from './ids'
import { orderOf, renamedOrder, withOrder } from './kept-order'
import { levelProject, withDefinition, withLevel, withoutUndefined } from './levels'
import { PortList } from './port-list'
import { mapReferences, retargeted } from './references'

/**
 * Makes a sub-model of some beans in the level `key`. Each bean that a link crosses its border to
 * gets a port, and each parameter that they use becomes one of its own. The model stays the same.
 */
export function group(
  project: Project,
  key: string | undefined,
  ids: Iterable<string>,
  name: string,
): { project: Project; bean: string } {
  const wanted = new Set(ids)
  const { beans } = levelProject(project, key)
  const chosen = new Map(beans.filter(({ id }) => wanted.has(id)).map((bean) => [bean.id, bean]))
  if (chosen.size === 0) refuse('Select the beans to group first.')
  const heads = new Set(beans.map((bean) => bean.id.split(SEPARATOR)[0]))
  const id = freshName(idFor(name), (one) => heads.has(one))
  const of = freshName(idFor(name), (one) => definitionOf(project, one) !== undefined)

  function rename(old: string): string {
    const holder = chosen.get(old.split(SEPARATOR)[0])
    return chosen.has(old) || (holder && isInstance(holder)) ? idWithin(id, old) : old
  }
  const order = renamedOrder(orderOf(project, key), rename)
  const ready = { ...retargeted(project, key, rename), ...movedPolicies(project, key, rename) }
  const split = withSplitLevel(ready, key, chosen, { id, of, name })
  const refusal = refuseFlattening(split)
  if (refusal) refuse(refusal.message)
  const inner = renamedOrder(order, (one) => relativeId(id, one))
  return { project: withOrder(withOrder(split, of, inner), key, order), bean: id }
}

function withSplitLevel(
  project: Project,
  key: string | undefined,
  chosen: ReadonlyMap<string, BeanSpec>,
  { id, of, name }: { id: string; of: string; name: string },
): Project {
  const level = levelProject(project, key)
  const [inputs, outputs] = [new PortList(), new PortList()]
  const isInner = ({ from, to }: LinkSpec): boolean => chosen.has(from) && chosen.has(to)

  function rejoined(link: LinkSpec): LinkSpec {
    const [from, to] = [chosen.get(link.from), chosen.get(link.to)]
    if (to) return { ...straight(link), to: id, toPort: inputs.nameFor(to, link.toPort) }
    if (!from) return link
    const spills = link.port === 'overflow' && !isInstance(from)
    const fromPort = outputs.nameFor(from, spills ? link.port : link.fromPort)
    return withoutUndefined({
      ...straight(link),
      from: id,
      fromPort,
      port: spills ? undefined : link.port,
    })
  }

  const through =
    (list: PortList) =>
    (spec: PortSpec): PortSpec => {
      const { bean, port } = portParts(spec)
      const moved = chosen.get(bean)
      return moved ? { bean: id, port: list.nameFor(moved, port) } : spec
    }

  const links = level.links.filter((link) => !isInner(link)).map(rejoined)
  let result = project
  const around = key === undefined ? undefined : definitionOf(project, key)
  if (key !== undefined && around) {
    const ports = {
      inputs: mapValues(around.inputs, through(inputs)),
      outputs: mapValues(around.outputs, through(outputs)),
    }
    result = withDefinition(result, key, { ...around, ...ports })
  }

  const taken = {
    parameters: {},
    beans: level.beans.filter((bean) => chosen.has(bean.id)),
    links: level.links.filter(isInner),
  }
  const inner = mapReferences(project, taken, (one) => relativeId(id, one))
  const parameters = defaultsFor(inner, level, project)
  const ports = { inputs: inputs.toSpec(), outputs: outputs.toSpec() }
  result = withDefinition(result, of, { name, ...inner, parameters, ...ports })

  const given =
    Object.keys(parameters).length > 0 ? mapValues(parameters, (_, one) => one) : undefined
  const bean = withoutUndefined({
    id,
    type: submodel.type,
    name,
    of,
    parameters: given,
    ...middleOf(inner.beans),
  })
  const beans = level.beans.flatMap((one) => {
    if (one.id === inner.beans[0].id) return bean
    return chosen.has(one.id) ? [] : one
  })
  return withLevel(result, key, { ...level, beans, links })
}

function straight(link: LinkSpec): LinkSpec {
  return withoutUndefined({ ...link, bends: undefined })
}

/** The level's parameters that the beans use, with the values that they have now. */
function defaultsFor(inner: Content, level: Content, project: Project): Record<string, Formula> {
  const outermost = new Parameters(project.parameters)
  const values = new Parameters({
    ...mapValues(project.parameters, (_, name) => outermost.valueOf(name)),
    ...level.parameters,
  })
  const used = namesUsedIn(project, inner)
  const names = Object.keys(level.parameters).filter((name) => used.has(name))
  return Object.fromEntries(names.map((name) => [name, defaultOf(name, values)]))
}

/** One that has no value is left empty, as a made-up one would give figures that look right. */
export function defaultOf(name: string, values: Parameters): Formula {
  const value = values.valueOf(name)
  return Number.isNaN(value) ? '' : value
}

/** Undefined where none has a place. */
export function middleOf(beans: readonly BeanSpec[]): Point | undefined {
  const places = beans.flatMap(({ x, y }) => (x === undefined || y === undefined ? [] : { x, y }))
  if (places.length === 0) return undefined
  const [topLeft, bottomRight] = cornersOf(boxAround(places))
  return snapped(between(topLeft, bottomRight))
}
