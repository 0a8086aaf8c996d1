import { mapValues } from '../map-values'
import { refuse } from '../project/problem'
import type { LinkSpec, PortSpec, Project } from '../project/project'
import { definitionOf, definitionsUsedBy, isInstance, portParts } from './definitions'
import { portsOn, type Side } from './definitions'
import { levelKeys, levelProject, withDefinition, withLevel, withoutUndefined } from './levels'

/** The links that meet it follow, and so do the outer ports that lead to it. */
export function renamePort(
  project: Project,
  key: string,
  side: Side,
  from: string,
  to: string,
): Project {
  const definition = definitionOf(project, key)
  if (!definition || from === to) return project
  const ports = portsOn(definition, side)
  if (Object.hasOwn(ports, to)) refuse(`There is already a port "${to}".`)
  const entries = Object.entries(ports).map(
    ([name, spec]) => [name === from ? to : name, spec] as const,
  )
  const part = `${side}s` as const
  const [end, portName] =
    side === 'input' ? (['to', 'toPort'] as const) : (['from', 'fromPort'] as const)

  let result = withDefinition(project, key, { ...definition, [part]: Object.fromEntries(entries) })
  for (const holder of levelKeys(result)) {
    const level = levelProject(result, holder)
    const uses = new Set(
      level.beans
        .filter(isInstance)
        .filter(({ of }) => of === key)
        .map(({ id }) => id),
    )
    if (uses.size === 0) continue
    const rejoined = (link: LinkSpec): LinkSpec =>
      uses.has(link[end]) && link[portName] === from ? { ...link, [portName]: to } : link
    const leadingOn = (spec: PortSpec): PortSpec => {
      const { bean, port } = portParts(spec)
      return uses.has(bean) && port === from ? { bean, port: to } : spec
    }
    result = withLevel(result, holder, { ...level, links: level.links.map(rejoined) })
    const around = holder === undefined ? undefined : definitionOf(result, holder)
    if (holder === undefined || !around) continue
    result = withDefinition(result, holder, {
      ...around,
      [part]: mapValues(around[part], leadingOn),
    })
  }
  return result
}

/** The project without the definitions that none of its beans uses, at any depth. */
export function withoutUnused(project: Project): Project {
  if (!project.submodels) return project
  const used = definitionsUsedBy(project, project.beans)
  const all = Object.entries(project.submodels)
  const kept = all.filter(([key]) => used.has(key))
  if (kept.length === all.length && kept.length > 0) return project
  const submodels = kept.length > 0 ? Object.fromEntries(kept) : undefined
  return withoutUndefined({ ...project, submodels })
}
