// How large a project would be once flat. Each definition is measured once, so that a file which
// doubles at each level is refused as quickly as any other.
import { LIMITS, spelled } from '../../bean-library/limits'
import { past } from '../project/excess'
import { error, type Problem } from '../project/problem'
import { nameOf, type Content, type Project } from '../project/project'
import { quotedNames } from '../project/wording'
import { definitionName, definitionOf, definitionsUsedBy, isInstance } from './definitions'
import { idWithin, nameWithin } from './ids'

interface Extent {
  /** A sub-model counts as a bean too, as even an empty one takes work. */
  beans: number
  links: number
  parameters: number
  /** Of the definitions, written out once for each use. */
  characters: number
  depth: number
  longestId: number
  longestName: number
}

/** Why the sub-models cannot be flattened at all, if there is such a reason. */
export function refuseFlattening(project: Project): Problem | undefined {
  const order = innermostFirst(project)
  if (!Array.isArray(order)) return containsItself(project, order.loop)
  const extents = new Map<string, Extent>()
  for (const key of order) {
    const definition = definitionOf(project, key)
    if (!definition) continue
    const extent = extentOf(definition, extents)
    const { beans, links, parameters, inputs, outputs } = definition
    extent.characters += JSON.stringify([beans, links, parameters, inputs, outputs]).length
    extents.set(key, extent)
  }
  const excess = excessOf(extentOf(project, extents))
  if (!excess) return undefined
  const beans = project.beans.filter(isInstance).map((bean) => bean.id)
  return error(`With its sub-models written out, the project ${excess}.`, { beans })
}

function extentOf(content: Content, extents: ReadonlyMap<string, Extent>): Extent {
  const extent = {
    beans: content.beans.length,
    links: content.links.length,
    parameters: Object.keys(content.parameters).length,
    characters: 0,
    depth: 0,
    longestId: 0,
    longestName: 0,
  }
  for (const bean of content.beans) {
    const inner = isInstance(bean) ? extents.get(bean.of) : undefined
    const id = inner ? idWithin(bean.id, '').length + inner.longestId : bean.id.length
    const name = nameOf(bean)
    const named = inner ? nameWithin(name, '').length + inner.longestName : name.length
    extent.longestId = Math.max(extent.longestId, id)
    extent.longestName = Math.max(extent.longestName, named)
    if (!inner) continue
    extent.beans += inner.beans
    extent.links += inner.links
    extent.parameters += inner.parameters
    extent.characters += inner.characters
    extent.depth = Math.max(extent.depth, inner.depth + 1)
  }
  return extent
}

function excessOf(extent: Extent): string | undefined {
  if (extent.depth > LIMITS.submodelDepth) {
    return past(`is ${spelled(extent.depth)} levels deep`, LIMITS.submodelDepth)
  }
  for (const part of ['beans', 'links', 'parameters'] as const) {
    if (extent[part] > LIMITS[part])
      return past(`has ${spelled(extent[part])} ${part}`, LIMITS[part])
  }
  const longest = Math.max(extent.longestId, extent.longestName)
  if (longest > LIMITS.nameLength) {
    return past(`has an id or a name of ${spelled(longest)} characters`, LIMITS.nameLength)
  }
  const megabytes = Math.ceil(extent.characters / 1e6)
  if (megabytes <= LIMITS.fileMegabytes) return undefined
  return `${past(`takes ${spelled(megabytes)} MB`, LIMITS.fileMegabytes)} MB`
}

/** Each definition after those that it uses, or else a loop. A long chain must not exhaust the stack. */
export function innermostFirst(project: Project): string[] | { loop: string[] } {
  const done = new Set<string>()
  const underWay = new Map<string, Iterator<string, undefined>>()
  const path: string[] = []
  const enter = (key: string): void => {
    const instances = definitionOf(project, key)?.beans.filter(isInstance) ?? []
    underWay.set(key, instances.map((bean) => bean.of).values())
    path.push(key)
  }
  for (const first of Object.keys(project.submodels ?? {})) {
    if (!done.has(first)) enter(first)
    for (let key = path.at(-1); key !== undefined; key = path.at(-1)) {
      const used = underWay.get(key)?.next().value
      if (used === undefined) {
        done.add(key)
        underWay.delete(key)
        path.pop()
      } else if (underWay.has(used)) return { loop: path.slice(path.indexOf(used)) }
      else if (!done.has(used)) enter(used)
    }
  }
  return [...done]
}

function containsItself(project: Project, loop: readonly string[]): Problem {
  const [first, ...others] = loop.map((key) => ({ name: definitionName(project, key) }))
  const way = others.length > 0 ? `, by way of ${quotedNames(others)}` : ''
  const isUsed = definitionsUsedBy(project, project.beans).has(loop[0])
  const direct = project.beans.filter((bean) => isInstance(bean) && loop.includes(bean.of))
  const place = isUsed && direct.length > 0 ? { beans: direct.map((bean) => bean.id) } : {}
  return error(`The sub-model "${first.name}" contains itself${way}.`, place)
}
