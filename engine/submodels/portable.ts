// A sub-model on its way from one project to another.
import { submodel } from '../../bean-library/beans/submodel'
import { descriptorOf } from '../../bean-library/registry'
import { FormulaError } from '../formula/formula'
import { Parameters } from '../formula/parameters'
import { beansIn } from '../formula/readings'
import { mapValues } from '../map-values'
import { refuse } from '../project/problem'
import {
  emptyProject,
  hoursPerDayProperty,
  titleOf,
  type Content,
  type Project,
} from '../project/project'
import type { BeanSpec, Formula, SubmodelSpec } from '../project/project'
import { withoutUnused } from './definition-edits'
import { definitionName, definitionOf, isInstance, portsOn, type Side } from './definitions'
import { innermostFirst, refuseFlattening } from './extent'
import { flatten } from './flatten'
import { formulasIn, namesUsedIn, unhiding } from './formulas'
import { freshName, idFor } from './fresh-names'
import { defaultOf } from './group'
import { absoluteId, SEPARATOR } from './ids'
import { levelProject, withDefinition, withLevel, withoutUndefined } from './levels'
import { endOf } from './link-ends'
import { PortList } from './port-list'
import { scopesOf } from './scope'
import { siteNamesIn } from './site-names'

/**
 * A project whose only bean is the sub-model, and which has no parameters of its own. It holds all
 * that the sub-model needs, and is saved and read as any project is.
 */
export type Portable = Project

/** One of a project's sub-models. The project's parameters that it uses become its own. */
export function extract(project: Project, key: string): Portable {
  const definition = definitionOf(project, key)
  if (!definition) refuse(`The project does not define a sub-model "${key}".`)
  const name = definitionName(project, key)
  const bean = { id: idFor(name), type: submodel.type, name, of: key, x: 0, y: 0 }
  const alone = withoutUnused({ ...project, beans: [bean], links: [] })
  const refusal = refuseFlattening(alone)
  if (refusal) refuse(refusal.message)
  const { submodels } = withoutOutwardNames(selfContained(alone))
  return packed({ ...project, name, description: definition.description, submodels }, bean)
}

/** A whole project as a sub-model. Its sources are its inputs, and its sinks its outputs. */
export function asSubmodel(project: Project): Portable {
  const [first, ...others] = project.beans
  if (project.beans.length === 0) refuse(`"${titleOf(project)}" has no beans.`)
  const isPlainUse = isInstance(first) && others.length === 0 && !first.parameters
  if (isPlainUse && project.links.length === 0) return extract(project, first.of)
  const refusal = refuseFlattening(project)
  if (refusal) refuse(refusal.message)

  const name = titleOf(project)
  const key = freshName(idFor(name), (one) => definitionOf(project, one) !== undefined)
  const whole = selfContained(withoutUnused(project))
  const { description, parameters, beans, links, notes, order } = whole
  const ports = { inputs: openEnds(whole, 'input'), outputs: openEnds(whole, 'output') }
  const content = { parameters, beans, links, notes, order }
  const definition = withoutUndefined({ name, description, ...content, ...ports })
  const bean = { id: idFor(name), type: submodel.type, name, of: key, x: 0, y: 0 }
  return packed({ ...withDefinition(whole, key, definition), name }, bean)
}

/** With just the calendars and weather that are used, and the odds worked out. */
function packed(project: Project, bean: BeanSpec): Portable {
  const { name, description, timeUnit, currency, submodels, run } = project
  const settled = (formula: Formula): Formula =>
    typeof formula === 'number' ? formula : valueOf(formula, project)
  const used = siteNamesIn(Object.values(submodels ?? {}))
  const calendars = only(project.calendars, used.calendars)
  const kinds = only(project.weather, used.weather)
  const weather =
    kinds &&
    mapValues(kinds, ({ odds }) => ({
      odds: typeof odds === 'object' ? odds.map(settled) : settled(odds),
    }))
  return withoutUndefined({
    ...emptyProject(),
    ...{ name, description, timeUnit, currency, calendars, weather, submodels },
    hoursPerDay: timeUnit === 'd' ? hoursInDayOf(project) : undefined,
    beans: [bean],
    run: (calendars || weather) && run.start !== undefined ? { start: run.start } : {},
  })
}

function only<Value>(
  named: Readonly<Record<string, Value>> | undefined,
  names: ReadonlySet<string>,
): Record<string, Value> | undefined {
  const kept = Object.entries(named ?? {}).filter(([name]) => names.has(name))
  return kept.length > 0 ? Object.fromEntries(kept) : undefined
}

/** A formula that has no value stays as it is, to be mended later. */
function valueOf(formula: string, project: Project): Formula {
  try {
    return new Parameters(project.parameters).evaluate(formula)
  } catch (fault) {
    if (fault instanceof FormulaError) return formula
    throw fault
  }
}

export function hoursInDayOf(project: Project): number {
  const given = project.hoursPerDay ?? hoursPerDayProperty(project).default ?? NaN
  const hours = typeof given === 'number' ? given : valueOf(given, project)
  if (typeof hours === 'number' && hours > 0) return hours
  return refuse(`"${titleOf(project)}" has no proper value for its hours a day.`)
}

/** No definition sees the project's parameters any more: each is handed down to where it is used. */
function selfContained(project: Project): Project {
  const values = new Parameters(project.parameters)
  const keys = innermostFirst(project)
  const needs = new Map<string, string[]>()
  const needsOf = (bean: BeanSpec): string[] => (isInstance(bean) && needs.get(bean.of)) || []
  const handingDown = (level: Content): Content => ({
    ...level,
    beans: level.beans.map((bean) => {
      if (!isInstance(bean) || needsOf(bean).length === 0) return bean
      const handed = Object.fromEntries(needsOf(bean).map((name) => [name, name]))
      return { ...bean, parameters: { ...bean.parameters, ...handed } }
    }),
  })

  let result = project
  for (const key of Array.isArray(keys) ? keys : []) {
    if (!definitionOf(result, key)) continue
    result = unhiding(result, key, levelProject(result, key).beans.flatMap(needsOf))
    const level = handingDown(levelProject(result, key))
    const needed = [...namesUsedIn(project, level)].filter(
      (name) => Object.hasOwn(project.parameters, name) && !Object.hasOwn(level.parameters, name),
    )
    needs.set(key, needed)
    const added = Object.fromEntries(needed.map((name) => [name, defaultOf(name, values)]))
    result = withLevel(result, key, { ...level, parameters: { ...level.parameters, ...added } })
  }
  return withLevel(result, undefined, handingDown(result))
}

/** What a link carries from outside is worked out afresh. A formula cannot do without its bean. */
function withoutOutwardNames(project: Project): Project {
  const root = project.beans[0].id + SEPARATOR
  let result = project
  for (const { id, name, use } of scopesOf(project)) {
    if (!use) continue
    const level = levelProject(result, use.bean.of)
    const isOutside = (named: string): boolean =>
      !absoluteId(id, named).startsWith(root) ||
      named.split('../').length > id.split(SEPARATOR).length
    const read = formulasIn(project, level).flatMap(beansIn).find(isOutside)
    if (read) refuse(`A formula in "${name}" reads "${read}", which is outside the sub-model.`)
    const links = level.links.map((link) =>
      link.carries?.some(isOutside) ? withoutUndefined({ ...link, carries: undefined }) : link,
    )
    result = withLevel(result, use.bean.of, { ...level, links })
  }
  return result
}

/** The sources or the sinks, those that sub-models leave unlinked included. With no sink, counters. */
function openEnds(project: Project, side: Side): SubmodelSpec['inputs'] {
  const [top] = scopesOf(project)
  const role = side === 'input' ? 'source' : 'sink'
  const linked = new Set(
    flatten(project).flat.links.map((link) => (side === 'input' ? link.to : link.from)),
  )
  const list = new PortList()
  for (const bean of project.beans) {
    const definition = isInstance(bean) ? definitionOf(project, bean.of) : undefined
    for (const port of definition ? Object.keys(portsOn(definition, side)) : [undefined]) {
      const end = endOf(top, bean.id, side, port)
      const isOpen = 'id' in end && descriptorOf(end.spec.type).role === role && !linked.has(end.id)
      if (isOpen) list.nameFor(bean, port)
    }
  }
  if (side === 'output' && Object.keys(list.toSpec()).length === 0) {
    for (const bean of project.beans) if (bean.type === 'counter') list.nameFor(bean)
  }
  return list.toSpec()
}
