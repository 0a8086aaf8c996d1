// Takes sub-models into a project, so that it stays one file.
import { isStandIn } from '../../bean-library/custom/kind'
import { kindIn, loadedBeans, withLoadedBeans } from '../custom/loaded-beans'
import { convertProject } from '../formula/convert-project'
import { refuse } from '../project/problem'
import { hasCalendars, nameOf, titleOf, type BeanSpec, type Project } from '../project/project'
import { definitionName, definitionOf, definitionsUsedBy, entryOf, isInstance } from './definitions'
import { innermostFirst, refuseFlattening } from './extent'
import { freshName, idFor } from './fresh-names'
import { SEPARATOR } from './ids'
import { levelProject, withDefinition, withoutUndefined } from './levels'
import { asSubmodel, hoursInDayOf, type Portable } from './portable'
import { mapSiteNames, siteNamesIn, type SitePart } from './site-names'

export { asSubmodel, extract, type Portable } from './portable'

/** Where a thing is drawn makes no difference to what it does. */
const OF_DRAWING = new Set(['x', 'y', 'bends'])

/**
 * Gives the project with all that the sub-model needs, and a bean for it that the caller is to
 * place in the level `key`. Any other project is first made a sub-model.
 */
export function embed(
  project: Project,
  portable: Portable,
  key?: string,
): { project: Project; bean: BeanSpec } {
  const equipped = (one: Project): Project => withLoadedBeans(one, loadedBeans(project))
  const guest = inTimeUnitOf(project, equipped(asSubmodel(equipped(portable))))
  const [use] = guest.beans.filter(isInstance)
  const merged = mergeDefinitions(project, guest)
  const of = merged.keys.get(use.of) ?? use.of
  const { beans } = levelProject(project, key)
  const ids = new Set(beans.map((bean) => bean.id.split(SEPARATOR)[0]))
  const names = new Set(beans.map(nameOf))
  const id = freshName(idFor(nameOf(use)), (one) => ids.has(one))
  const name = freshName(nameOf(use), (one) => names.has(one), ' ')
  const bean = { id, type: use.type, name, of }
  if (key !== undefined && definitionsUsedBy(merged.project, [bean]).has(key)) {
    refuse(`The sub-model "${definitionName(project, key)}" cannot contain itself.`)
  }
  return { project: merged.project, bean }
}

/** By way of hours where both count in days, as their days may differ in length. */
function inTimeUnitOf(project: Project, guest: Portable): Portable {
  const [from, to] = [guest.timeUnit, project.timeUnit]
  if (from === to && (from !== 'd' || hoursInDayOf(guest) === hoursInDayOf(project))) return guest
  refuseUnknownKinds(guest)
  if (from !== 'd' && to !== 'd') return convertProject(guest, to, NaN)
  if (from !== 'd') return convertProject(guest, to, hoursInDayOf(project))
  if (to !== 'd') return convertProject(guest, to, hoursInDayOf(guest))
  return convertProject(convertProject(guest, 'h', hoursInDayOf(guest)), to, hoursInDayOf(project))
}

/** Only its kind tells which of a bean's numbers are times. */
function refuseUnknownKinds(guest: Portable): void {
  const beans = Object.values(guest.submodels ?? {}).flatMap((definition) => definition.beans)
  const unknown = beans.find((bean) => isStandIn(kindIn(guest, bean)))
  if (!unknown) return
  refuse(
    `The times of "${nameOf(unknown)}" cannot be converted to this project's unit, as its kind of bean, "${unknown.type}", is not loaded. Load it first.`,
  )
}

/**
 * Adds the definitions of another project in the same time unit, and the calendars and weather that
 * they name. What the project has already is used, and what clashes gets a number after its name.
 * `keys` gives each definition's key in the result.
 */
export function mergeDefinitions(
  project: Project,
  other: Project,
): { project: Project; keys: Map<string, string> } {
  const order = innermostFirst(other)
  if (!Array.isArray(order)) refuse(refuseFlattening(other)?.message ?? '')
  const site = withSiteOf(project, other)
  const keys = new Map<string, string>()
  let result = site.project
  for (const old of order) {
    const given = definitionOf(other, old)
    if (!given) continue
    const beans = given.beans.map((bean) =>
      isInstance(bean)
        ? { ...bean, of: keys.get(bean.of) ?? bean.of }
        : mapSiteNames(bean, (part, name) => site.names[part].get(name) ?? name),
    )
    const definition = { ...given, beans }
    const unnamed = (one: object): object => ({ ...one, name: undefined })
    const clashes = (key: string): boolean => {
      const there = definitionOf(result, key)
      return there !== undefined && !isAlike(unnamed(there), unnamed(definition))
    }
    const key = freshName(old, clashes)
    keys.set(old, key)
    if (definitionOf(result, key)) continue
    const names = new Set(Object.values(result.submodels ?? {}).map((one) => one.name))
    const name = given.name && freshName(given.name, (one) => names.has(one), ' ')
    result = withDefinition(result, key, withoutUndefined({ ...definition, name }))
  }
  return { project: result, keys }
}

function withSiteOf(
  project: Project,
  other: Project,
): { project: Project; names: Record<SitePart, Map<string, string>> } {
  const used = siteNamesIn(Object.values(other.submodels ?? {}))
  const calendars = merged(project.calendars, other.calendars, used.calendars)
  const weather = merged(project.weather, other.weather, used.weather)
  const names = { calendars: calendars.names, weather: weather.names }
  const isDated = calendars.names.size + weather.names.size > 0
  const start = project.run.start ?? (isDated ? other.run.start : undefined)
  const run = start === project.run.start ? project.run : { ...project.run, start }
  const result = withoutUndefined({
    ...project,
    calendars: calendars.all,
    weather: weather.all,
    run,
  })
  const isFirstCalendar = hasCalendars(result) && !hasCalendars(project)
  if (isFirstCalendar && project.timeUnit === 'd' && hoursInDayOf(project) !== 24) {
    refuse(
      `"${titleOf(other)}" works by a calendar, whose days have 24 hours, and this project counts in working days. Convert it to hours first, in Run settings.`,
    )
  }
  return { project: result, names }
}

function merged<Spec extends object>(
  own: Readonly<Record<string, Spec>> | undefined,
  others: Readonly<Record<string, Spec>> | undefined,
  wanted: ReadonlySet<string>,
): { all: typeof own; names: Map<string, string> } {
  const names = new Map<string, string>()
  let all = own
  for (const old of wanted) {
    const spec = entryOf(others, old)
    if (!spec) continue
    const name = freshName(old, (one) => !isAlike(entryOf(all, one) ?? spec, spec), ' ')
    names.set(old, name)
    if (!entryOf(all, name)) all = { ...all, [name]: spec }
  }
  return { all, names }
}

function isAlike(one: object, other: object): boolean {
  return inOneForm(one) === inOneForm(other)
}

/** Only beans, links and notes are in lists, so a parameter or a port may be called "x". */
function inOneForm(value: unknown, isListed = false): string {
  if (Array.isArray(value)) return `[${value.map((item) => inOneForm(item, true)).join()}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const fields = Object.entries(value).filter(
    ([key, field]) => field !== undefined && !(isListed && OF_DRAWING.has(key)),
  )
  return `{${fields
    .map(([key, field]) => JSON.stringify(key) + inOneForm(field))
    .sort()
    .join()}}`
}
