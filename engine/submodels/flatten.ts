// Puts the beans of each sub-model in its place, so that nothing after the check knows of any.
import { port } from '../../bean-library/beans/port'
import { descriptorOf } from '../../bean-library/registry'
import { mapBeanSlots, mapLinkSlots } from '../formula/slots'
import { deleteLink } from '../project/fix'
import { error, type Problem } from '../project/problem'
import { nameOf, type BeanSpec, type LinkSpec, type Project } from '../project/project'
import { isInstance } from './definitions'
import { refuseFlattening } from './extent'
import { flatFormula, flatParameters } from './flat-formulas'
import type { Grouping, Origin } from './grouping'
import { absoluteId, idWithin, nameWithin } from './ids'
import { instanceErrors } from './instance-errors'
import { withoutUndefined } from './levels'
import { beanIn, endOf, type End, type NoEnd } from './link-ends'
import { inOrder, linkKey } from './order'
import { keyOf, scopesOf, type Scope } from './scope'

interface Flattened {
  readonly flat: Project
  readonly grouping: Grouping
  /** What kept a part of the project from being flattened. */
  readonly errors: readonly Problem[]
}

interface FoundBean extends Origin {
  readonly id: string
}

interface FoundLink extends Origin {
  readonly from: End
  readonly to: End
}

interface LooseLink extends Origin {
  readonly property: string
  readonly reason?: string
}

export function isFlat({ submodels, order, beans, links }: Project): boolean {
  if (submodels || order || beans.some(isInstance)) return false
  return links.every((link) => link.fromPort === undefined && link.toPort === undefined)
}

export function flatten(source: Project): Flattened {
  const refusal = refuseFlattening(source)
  const scopes = scopesOf(source, !refusal)
  const errors = refusal ? [refusal] : instanceErrors(source, scopes)
  const origins = originsOf(scopes, errors)
  const beans = beansIn(scopes[0]).filter(({ id, scope }) => origins.get(id)?.scope === scope)
  const loose: LooseLink[] = []
  const links = linksIn(scopes[0], loose)
  loose.forEach((link, at) => errors.push(...looseLinkErrors(link, links.length + at)))

  const replaced = new Set(links.flatMap(replacedEnds))
  const flat = withoutUndefined({
    ...source,
    submodels: undefined,
    order: undefined,
    parameters: flatParameters(scopes),
    beans: beans.map((bean) => flatBean(source, bean, replaced.has(bean.id))),
    links: links.map(flatLink),
  })
  const ids = beans.map((bean) => bean.id)
  const grouping = { source, scopes, beans: origins, ids, links: [...links, ...loose] }
  return { flat, grouping, errors }
}

function originsOf(scopes: readonly Scope[], errors: Problem[]): Map<string, Origin> {
  const origins = new Map<string, Origin>()
  for (const scope of scopes) {
    scope.content.beans.forEach((bean, index) => {
      const id = idWithin(scope.id, bean.id)
      if (!origins.has(id)) return void origins.set(id, { scope, index })
      const message = `The id "${id}" also means a bean inside "${scope.name}". Give one of them another id.`
      errors.push(error(message, { beans: [id], property: 'id' }))
    })
  }
  return origins
}

function beansIn(scope: Scope): FoundBean[] {
  const found = scope.content.beans.flatMap((bean, index) => {
    const child = scope.children.get(bean.id)
    if (child) return beansIn(child)
    return isInstance(bean) ? [] : { id: idWithin(scope.id, bean.id), scope, index }
  })
  const wanted = scope.content.order?.beans?.map((id) => idWithin(scope.id, id))
  return inOrder(found, wanted, (bean) => bean.id)
}

/** The links inside each sub-model come before those of the level that holds it. */
function linksIn(scope: Scope, loose: LooseLink[]): FoundLink[] {
  const found = [...scope.children.values()].flatMap((child) => linksIn(child, loose))
  scope.content.links.forEach((link, index) => {
    const from = endOf(scope, link.from, 'output', link.fromPort)
    const to = endOf(scope, link.to, 'input', link.toPort)
    if (isEnd(from) && isEnd(to)) found.push({ scope, index, from, to })
    else if (!isEnd(from)) loose.push({ scope, index, property: 'from', ...from })
    else loose.push({ scope, index, property: 'to', ...to })
  })
  const wanted = scope.content.order?.links?.map(([from, to]) =>
    linkKey(idWithin(scope.id, from), idWithin(scope.id, to)),
  )
  return inOrder(found, wanted, ({ from, to }) => linkKey(from.id, to.id))
}

function isEnd(end: End | NoEnd): end is End {
  return 'id' in end
}

function looseLinkErrors({ scope, index, property, reason }: LooseLink, link: number): Problem[] {
  if (reason === undefined) return []
  const ends = [scope.content.links[index].from, scope.content.links[index].to]
  const [from, to] = ends.map((id) => {
    const bean = beanIn(scope, id)
    return nameWithin(scope.name, bean ? nameOf(bean) : id)
  })
  const place = { beans: ends.map((id) => idWithin(scope.id, id)), link, property }
  const fix = withoutUndefined({ ...deleteLink(index), within: keyOf(scope) })
  return [error(`The link from "${from}" to "${to}" ${reason}`, place, [fix])]
}

/** A sink that is led on from, or a source that is fed, passes units through instead. */
function replacedEnds({ from, to }: FoundLink): string[] {
  const is = ({ spec, isThroughPort }: End, role: string): boolean =>
    isThroughPort && descriptorOf(spec.type).role === role
  return [...(is(from, 'sink') ? [from.id] : []), ...(is(to, 'source') ? [to.id] : [])]
}

function flatBean(source: Project, { id, scope, index }: FoundBean, isReplaced: boolean): BeanSpec {
  const spec = scope.content.beans[index]
  if (!scope.use) return spec
  const name = nameWithin(scope.name, nameOf(spec))
  if (isReplaced) return { id, type: port.type, name }
  return { ...mapBeanSlots(source, spec, ({ formula }) => flatFormula(formula, scope)), id, name }
}

function flatLink({ scope, index, from, to }: FoundLink): LinkSpec {
  const spec = scope.content.links[index]
  return withoutUndefined({
    ...mapLinkSlots(spec, index, ({ formula }) => flatFormula(formula, scope)),
    from: from.id,
    fromPort: undefined,
    to: to.id,
    toPort: undefined,
    port: from.isOverflow ? 'overflow' : spec.port,
    carries: spec.carries?.map((id) => absoluteId(scope.id, id)),
  })
}
