// What is copied is a small project of its own, so that it pastes into any other.
import { loadedBeans, withLoadedBeans } from '../../engine/custom/loaded-beans'
import { convertProject } from '../../engine/formula/convert-project'
import { namesIn, replaceNames } from '../../engine/formula/names'
import { Parameters } from '../../engine/formula/parameters'
import { LIVE_NAMES } from '../../engine/formula/readings'
import { mapSlots } from '../../engine/formula/slots'
import { usesIn } from '../../engine/formula/uses'
import type { Model } from '../../engine/model/model'
import { emptyProject, hoursPerDayProperty, type Project } from '../../engine/project/project'
import { withoutUnused } from '../../engine/submodels/definition-edits'
import { withField, withHomes } from './edits'
import { withHolders } from './holders'
import type { Parts } from './parts'
import { namingLostBeans } from './read-beans'
import { entriesOf, withStart } from './site-edits'
import { namesInUse, SITE_LISTS } from './site-names'

/** The chosen beans and notes, the links among those beans, and all else that they use. */
export function clippingOf({ project, hoursPerTimeUnit }: Model, parts: Parts): Project {
  const { timeUnit, currency } = project
  const taken = withHolders(project.beans, (home) => (parts.beans.has(home) ? home : undefined))
  const links = project.links
    .filter(({ from, to }) => parts.beans.has(from) && parts.beans.has(to))
    .map((link) => withHomes(link, taken))
  const beans = project.beans.filter(({ id }) => parts.beans.has(id))
  const { submodels } = withoutUnused({ ...project, beans })
  const clipping = withSiteOf(project, {
    ...withLoadedBeans(emptyProject(), loadedBeans(project)),
    timeUnit,
    currency,
    hoursPerDay: timeUnit === 'd' ? hoursPerTimeUnit : undefined,
    parameters: project.parameters,
    ...(submodels && { submodels }),
    beans,
    links,
    notes: project.notes?.filter((_, at) => parts.notes.has(at)),
  })
  return namingLostBeans({ ...clipping, parameters: neededParameters(clipping, {}) }, project.beans)
}

/** Gives a clipping what its beans name, and the start on which their dates depend. */
function withSiteOf(source: Project, clipping: Project): Project {
  let carrying = clipping
  for (const list of SITE_LISTS) {
    const used = new Set(namesInUse(clipping, list))
    const entries = entriesOf(source, list).filter(([name]) => used.has(name))
    if (entries.length === 0) continue
    carrying = withStart({ ...carrying, [list]: Object.fromEntries(entries) }, source.run.start)
  }
  return carrying
}

/** The parameters that a clipping's beans and links rest on, as far as those that are `given`. */
export function neededParameters(
  clipping: Project,
  given: Project['parameters'],
): Project['parameters'] {
  const entries = Object.entries(clipping.parameters)
  const own = new Map(entries.filter(([name]) => !Object.hasOwn(given, name)))
  const bare = { ...clipping, parameters: {}, run: {}, hoursPerDay: undefined }
  const names = new Set(usesIn(bare).keys())
  for (const name of names) {
    for (const other of namesIn(String(own.get(name) ?? ''))) names.add(other)
  }
  return Object.fromEntries([...own].filter(([name]) => names.has(name)))
}

/** The clipping with its times in the unit of the model that it is pasted into. */
export function inUnitOf({ project, hoursPerTimeUnit }: Model, copied: Project): Project {
  // The clipboard holds only text, and so not the user's kinds of bean.
  const clipping = withLoadedBeans(copied, loadedBeans(project))
  if (clipping.timeUnit === project.timeUnit) return clipping
  const ownDay = new Parameters(clipping.parameters).evaluate(
    clipping.hoursPerDay ?? hoursPerDayProperty(clipping).default,
  )
  const day = project.timeUnit === 'd' ? hoursPerTimeUnit : ownDay
  return convertProject(clipping, project.timeUnit, day)
}

/** A parameter that both projects have, with unlike values. */
interface Clash {
  readonly name: string
  readonly copied: number
  readonly here: number
}

export function clashesOf({ project, parameters }: Model, clipping: Project): Clash[] {
  const copied = new Parameters(clipping.parameters)
  return Object.keys(neededParameters(clipping, {}))
    .filter((name) => Object.hasOwn(project.parameters, name))
    .map((name) => ({ name, copied: copied.valueOf(name), here: parameters.valueOf(name) }))
    .filter((clash) => !Object.is(clash.copied, clash.here))
}

/** Gives these parameters names that neither project has, so that they keep their values. */
export function withOwnNames(clipping: Project, names: readonly string[], into: Project): Project {
  const taken = new Set(Object.keys({ ...clipping.parameters, ...into.parameters }))
  const newNames = new Map(names.map((name) => [name, claimName(name, taken, '')]))
  const renamed = (name: string): string => newNames.get(name) ?? name
  const rewritten = mapSlots(clipping, ({ formula }) =>
    typeof formula === 'string' ? replaceNames(formula, renamed) : formula,
  )
  const entries = Object.entries(rewritten.parameters).map(([name, value]) => [
    renamed(name),
    value,
  ])
  return withField(rewritten, 'parameters', Object.fromEntries(entries))
}

/** Renames a parameter such as "age", if the other project's formulas read that from the run. */
export function yieldingNames(project: Project, other: Project): Project {
  const onlyHere = (name: string): boolean =>
    Object.hasOwn(project.parameters, name) && !Object.hasOwn(other.parameters, name)
  const names = [...LIVE_NAMES.keys()].filter((name) => onlyHere(name) && usesIn(other).has(name))
  return names.length > 0 ? withOwnNames(project, names, other) : project
}

/** The name itself if it is free, or else with the next number that is: "Haul 2", "Haul 3". */
export function claimName(wanted: string, taken: Set<string>, gap: string): string {
  const [, stem = wanted, last = '1'] = new RegExp(`^(.*\\D)${gap}(\\d{1,6})$`).exec(wanted) ?? []
  let name = wanted
  for (let number = Number(last) + 1; taken.has(name); number++) name = `${stem}${gap}${number}`
  taken.add(name)
  return name
}
