import { generate } from '../../bean-library/beans/generate'
import { descriptorOf } from '../../bean-library/registry'
import { LIVE_NAMES } from '../formula/readings'
import { mapValues } from '../map-values'
import { movedPolicies, parametersSetIn } from '../policies/in-step'
import { refuse } from '../project/problem'
import { nameOf, type BeanSpec, type Content, type Formula } from '../project/project'
import type { LinkSpec, PortSpec, Project, SubmodelSpec } from '../project/project'
import { definitionOf, entryOf, isInstance, portParts } from './definitions'
import { portsOn, portSpec, type InstanceSpec, type Side } from './definitions'
import { namesUsedIn, unhiding, withNames } from './formulas'
import { freshName } from './fresh-names'
import { middleOf } from './group'
import { absoluteId, idWithin, SEPARATOR } from './ids'
import { orderOf, renamedOrder, withOrder } from './kept-order'
import { levelKeys, levelProject, withDefinition, withLevel, withoutUndefined } from './levels'
import { mapReferences, retargeted } from './references'

interface Hoisting {
  readonly inner: SubmodelSpec
  /** What each of its parameters is called from now on. */
  readonly names: ReadonlyMap<string, string>
  readonly parameters: Content['parameters']
}

/**
 * Puts the beans of a sub-model in its place in the level `key`, and gives their ids there. Its
 * parameters become the level's. The model stays the same.
 */
export function ungroup(
  project: Project,
  key: string | undefined,
  id: string,
): { project: Project; beans: string[] } {
  const { definition, bean } = opened(project, key, id)
  const ids = freeIds(definition, levelProject(project, key), id)

  function rename(old: string): string {
    if (!old.startsWith(id + SEPARATOR)) return old
    const inside = old.slice(id.length + 1)
    const [head] = inside.split(SEPARATOR)
    return ids.get(inside) ?? (ids.get(head) ?? head) + inside.slice(head.length)
  }

  const order = renamedOrder(orderOf(project, key), rename)
  const fromProject = [...namesUsedIn(project, definition)].filter(
    (name) => !Object.hasOwn(definition.parameters, name),
  )
  const ready = retargeted(
    key === undefined ? project : unhiding(project, key, fromProject),
    key,
    rename,
    id,
  )
  const inner = mapReferences(project, definition, (one) => rename(absoluteId(id, one)))
  const instance = opened(ready, key, id).bean
  const hoisting = withHoistedParameters(inner, instance, ready, key)
  const hoisted = new Map([...hoisting.names].map(([own, name]) => [idWithin(id, own), name]))
  const merged = {
    ...withInside(ready, key, instance, hoisting, ids),
    ...movedPolicies(ready, key, rename, hoisted),
  }
  return { project: withoutIdle(withOrder(merged, key, order), bean.of), beans: [...ids.values()] }
}

function opened(
  project: Project,
  key: string | undefined,
  id: string,
): { bean: InstanceSpec; definition: SubmodelSpec } {
  const bean = levelProject(project, key).beans.find((one) => one.id === id)
  if (!bean || !isInstance(bean)) refuse('Only a sub-model can be ungrouped.')
  const definition = definitionOf(project, bean.of)
  if (!definition) refuse(`"${nameOf(bean)}" is a sub-model that the project does not define.`)
  return { bean, definition }
}

/** A bean keeps its id unless the level has it already. */
function freeIds(inner: Content, level: Content, id: string): Map<string, string> {
  const others = level.beans.filter((bean) => bean.id !== id)
  const around = new Set(others.flatMap((bean) => [bean.id, bean.id.split(SEPARATOR)[0]]))
  const taken = new Set([...around, ...inner.beans.map((bean) => bean.id)])
  return new Map(
    inner.beans.map((bean) => {
      const free = around.has(bean.id) ? freshName(bean.id, (one) => taken.has(one)) : bean.id
      taken.add(free)
      return [bean.id, free]
    }),
  )
}

function withInside(
  project: Project,
  key: string | undefined,
  bean: InstanceSpec,
  { inner, parameters }: Hoisting,
  ids: ReadonlyMap<string, string>,
): Project {
  const level = levelProject(project, key)
  const idOf = (old: string): string => ids.get(old) ?? old
  const byId = new Map(inner.beans.map((one) => [one.id, one]))
  const passages = new Set<BeanSpec>()

  function behind(side: Side, name: string | undefined): { target: BeanSpec; port?: string } {
    const spec = name === undefined ? undefined : entryOf(portsOn(inner, side), name)
    const target = spec && byId.get(portParts(spec).bean)
    if (!target) refuse(`A link to "${nameOf(bean)}" meets none of its ports. Mend that first.`)
    return { target, port: portParts(spec).port }
  }

  function rejoined(link: LinkSpec): LinkSpec {
    if (link.from !== bean.id && link.to !== bean.id) return link
    let joined: LinkSpec = { ...link, bends: undefined }
    if (link.from === bean.id) {
      const { target, port } = behind('output', link.fromPort)
      const spills = port === 'overflow' && !isInstance(target)
      joined = { ...joined, from: idOf(target.id), fromPort: spills ? undefined : port }
      if (spills) joined = { ...joined, port: 'overflow' }
      if (descriptorOf(target.type).role === 'sink') passages.add(target)
    }
    if (link.to === bean.id) {
      const { target, port } = behind('input', link.toPort)
      joined = { ...joined, to: idOf(target.id), toPort: port }
      if (descriptorOf(target.type).role === 'source') passages.add(target)
    }
    return withoutUndefined(joined)
  }

  const inward =
    (side: Side) =>
    (spec: PortSpec): PortSpec => {
      if (portParts(spec).bean !== bean.id) return spec
      const { target, port } = behind(side, portParts(spec).port)
      return portSpec(idOf(target.id), port)
    }

  const outerLinks = level.links.map(rejoined)
  const placed = movedTo(bean, inner)
  const inside = placed.beans.map((one, at) => {
    const own = passages.has(inner.beans[at]) ? passingOn(one) : one
    return { ...own, id: idOf(one.id) }
  })
  const innerLinks = placed.links.map((link) => ({
    ...link,
    from: idOf(link.from),
    to: idOf(link.to),
  }))
  const around = key === undefined ? undefined : definitionOf(project, key)
  const rewired =
    key === undefined || !around
      ? project
      : withDefinition(project, key, {
          ...around,
          inputs: mapValues(around.inputs, inward('input')),
          outputs: mapValues(around.outputs, inward('output')),
        })
  return withLevel(rewired, key, {
    parameters,
    beans: level.beans.flatMap((one) => (one.id === bean.id ? inside : one)),
    links: [...innerLinks, ...outerLinks],
    notes: placed.notes ? [...(level.notes ?? []), ...placed.notes] : level.notes,
  })
}

/** A linked source or sink only passed units on, as a generate of one does. */
function passingOn({ id, name, x, y }: BeanSpec): BeanSpec {
  return withoutUndefined({ id, type: generate.type, name, count: 1, x, y })
}

/** A parameter that is only given another's value becomes that one. The rest join the level's. */
function withHoistedParameters(
  definition: SubmodelSpec,
  bean: InstanceSpec,
  project: Project,
  key: string | undefined,
): Hoisting {
  const level = levelProject(project, key)
  // What a policy sets apart must stay apart.
  const setApart = parametersSetIn(project, key, bean.id)
  const known = new Set([...Object.keys(level.parameters), ...Object.keys(project.parameters)])
  const taken = new Set([...known, ...namesUsedIn(project, level), ...LIVE_NAMES.keys()])
  const names = new Map<string, string>()
  const hoisted: [own: string, name: string][] = []
  for (const own of Object.keys(definition.parameters)) {
    const passed = String(entryOf(bean.parameters, own)).trim()
    const isPassed =
      entryOf(bean.parameters, own) !== undefined && known.has(passed) && !setApart.includes(own)
    const name = isPassed ? passed : freshName(own, (one) => taken.has(one))
    if (!isPassed) hoisted.push([own, name])
    names.set(own, name)
    taken.add(name)
  }
  const inner = withNames(project, definition, names)
  const added = hoisted.map(([own, name]): [string, Formula] => [
    name,
    entryOf(bean.parameters, own) ?? inner.parameters[own],
  ])
  return { inner, names, parameters: { ...level.parameters, ...Object.fromEntries(added) } }
}

/** The drawing with its middle where the sub-model's bean is. */
function movedTo(bean: BeanSpec, inner: Content): Content {
  const middle = middleOf(inner.beans)
  if (!middle || bean.x === undefined || bean.y === undefined) return inner
  const [across, down] = [bean.x - middle.x, bean.y - middle.y]
  const moved = <Thing extends { x?: number; y?: number }>(thing: Thing): Thing =>
    thing.x === undefined || thing.y === undefined
      ? thing
      : { ...thing, x: thing.x + across, y: thing.y + down }
  const links = inner.links.map((link) =>
    link.bends
      ? { ...link, bends: link.bends.map(([x, y]) => [x + across, y + down] as const) }
      : link,
  )
  return { ...inner, beans: inner.beans.map(moved), links, notes: inner.notes?.map(moved) }
}

/** Without this definition, if nothing uses it any more. */
function withoutIdle(project: Project, idle: string): Project {
  const isUsed = levelKeys(project).some((key) =>
    levelProject(project, key).beans.some((bean) => isInstance(bean) && bean.of === idle),
  )
  if (isUsed) return project
  const kept = Object.entries(project.submodels ?? {}).filter(([key]) => key !== idle)
  if (kept.length > 0) return { ...project, submodels: Object.fromEntries(kept) }
  return withoutUndefined({ ...project, submodels: undefined })
}
