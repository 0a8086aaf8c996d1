// Besides its links, a level names beans in `carries`, in formulas and in its order. Such a name
// may reach into other levels, so it has to follow when beans are grouped or ungrouped.
import { submodel } from '../../bean-library/beans/submodel'
import { replaceBeans } from '../formula/readings'
import { refuse } from '../project/problem'
import type { Content, LinkSpec, Project } from '../project/project'
import { definitionName, definitionsUsedBy } from './definitions'
import { refuseFlattening } from './extent'
import { mapFormulas } from './formulas'
import { freshName } from './fresh-names'
import { absoluteId, idWithin, relativeId, SEPARATOR } from './ids'
import { withLevel, withoutUndefined } from './levels'
import { keyOf, scopesOf, type Scope } from './scope'

export type Rename = (id: string) => string

export function mapReferences<Level extends Content>(
  project: Project,
  level: Level,
  rename: Rename,
): Level {
  const mapped = mapFormulas(project, level, (formula) => replaceBeans(formula, rename))
  const carrying = (link: LinkSpec): LinkSpec =>
    link.carries ? { ...link, carries: link.carries.map((id) => rename(id)) } : link
  const order =
    level.order &&
    withoutUndefined({
      beans: level.order.beans?.map((id) => rename(id)),
      links: level.order.links?.map(([from, to]) => [rename(from), rename(to)] as const),
    })
  return withoutUndefined({ ...mapped, links: mapped.links.map(carrying), order })
}

/**
 * The project with its references as they must be once the ids in the level `key` have changed.
 * `dissolved` is the id there of a sub-model whose own references the caller sees to.
 */
export function retargeted(
  project: Project,
  key: string | undefined,
  rename: Rename,
  dissolved?: string,
): Project {
  const scopes = everyScope(project, key)

  function moved(id: string, scope = scopes[0]): string {
    if (keyOf(scope) === key) return rename(id)
    const cut = id.indexOf(SEPARATOR)
    const child = cut < 0 ? undefined : scope.children.get(id.slice(0, cut))
    return child ? idWithin(id.slice(0, cut), moved(id.slice(cut + 1), child)) : id
  }

  const references = new Map<Content, string[]>()
  const chosen = new Map<string | undefined, { content: Content; ids: Map<string, string> }>()
  for (const scope of scopes) {
    const { use, content } = scope
    if (use && use.bean.id === dissolved && keyOf(use.parent) === key) continue
    const named = references.get(content) ?? referencesIn(project, content)
    references.set(content, named)
    const home = scope.use ? moved(scope.id) : ''
    const ids = new Map(named.map((id) => [id, relativeId(home, moved(absoluteId(scope.id, id)))]))
    const other = chosen.get(keyOf(scope))?.ids ?? ids
    if (use && named.some((id) => other.get(id) !== ids.get(id))) {
      refuse(
        `The sub-model "${definitionName(project, use.bean.of)}" names a bean outside itself and is used more than once, so its uses must stay side by side. Give one its own copy first.`,
      )
    }
    chosen.set(keyOf(scope), { content, ids })
  }

  let result = project
  for (const [level, { content, ids }] of chosen) {
    if ([...ids].every(([before, after]) => before === after)) continue
    const own = level === undefined ? project : content
    result = withLevel(
      result,
      level,
      mapReferences(project, own, (id) => ids.get(id) ?? id),
    )
  }
  return result
}

function referencesIn(project: Project, content: Content): string[] {
  const ids = new Set<string>()
  mapReferences(project, content, (id) => {
    ids.add(id)
    return id
  })
  return [...ids]
}

/** A definition that the project does not use is given a use, so that it has a scope too. */
function everyScope(project: Project, key: string | undefined): Scope[] {
  const isUsed = key === undefined || definitionsUsedBy(project, project.beans).has(key)
  const id = freshName('unused', (one) => project.beans.some((bean) => bean.id === one))
  const beans = [...project.beans, { id, type: submodel.type, of: key }]
  const whole = isUsed ? project : { ...project, beans }
  const refusal = refuseFlattening(whole)
  if (refusal) refuse(refusal.message)
  return scopesOf(whole)
}
