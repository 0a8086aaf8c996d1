// Changes to a project's calendars and weather.
import { LIMITS } from '../../bean-library/limits'
import { hasCalendars, hoursPerDayProperty } from '../../engine/project/project'
import type { CalendarSpec, Project, WeatherSpec } from '../../engine/project/project'
import { withField, type Edit } from './edits'
import { namesOf, withNamesChanged, type SiteList } from './site-names'

type SiteSpec = CalendarSpec | WeatherSpec

export const NOUNS: Readonly<Record<SiteList, string>> = {
  calendars: 'calendar',
  weather: 'weather',
}

/**
 * Puts a list in the project. A day has 8 hours by default without calendars and 24 with them, so
 * a project in days has its hours written down before that can change what its times mean.
 */
export function withList(
  project: Project,
  list: SiteList,
  entries: readonly (readonly [string, SiteSpec])[],
): Project {
  const after = withField(project, list, entries.length ? Object.fromEntries(entries) : undefined)
  const isDayAtStake = project.timeUnit === 'd' && project.hoursPerDay === undefined
  if (!isDayAtStake || hasCalendars(after) === hasCalendars(project)) return after
  return { ...after, hoursPerDay: hoursPerDayProperty(project).default }
}

export function entriesOf(project: Project, list: SiteList): [string, SiteSpec][] {
  return Object.entries<SiteSpec>(project[list] ?? {})
}

/** A start that the project has already is kept. */
export function withStart(project: Project, start: Project['run']['start']): Project {
  if (project.run.start !== undefined || start === undefined) return project
  return { ...project, run: { start, ...project.run } }
}

/** Adds it if it is new. `start` is for a change that needs dates, in case the run has none. */
export function setNamed(list: SiteList, name: string, spec: SiteSpec, start?: string): Edit {
  function apply(project: Project): Project {
    const entries = new Map(entriesOf(project, list)).set(name, spec)
    return withStart(withList(project, list, [...entries]), start)
  }
  return { name: `Change ${NOUNS[list]}`, apply }
}

/** Why this name cannot be given, or undefined when it can. */
export function refuseName(project: Project, list: SiteList, name: string): string | undefined {
  if (name === '') return 'It needs a name.'
  if (name.length > LIMITS.nameLength) return 'That name is too long.'
  return namesOf(project, list).includes(name) ? `There is already a "${name}".` : undefined
}

/** The beans that name it follow, and it keeps its place in the list. */
export function renameNamed(list: SiteList, from: string, to: string): Edit {
  function apply(project: Project): Project {
    const refusal = refuseName(project, list, to)
    if (refusal) throw new Error(refusal)
    const renamed = (name: string): string => (name === from ? to : name)
    const entries = entriesOf(project, list).map(([name, spec]) => [renamed(name), spec] as const)
    return withNamesChanged(withList(project, list, entries), list, renamed)
  }
  return { name: `Rename ${NOUNS[list]}`, apply }
}

/** The beans that named it name none. With the last of all goes the start, which then means nothing. */
export function removeNamed(list: SiteList, name: string): Edit {
  function apply(project: Project): Project {
    const others = entriesOf(project, list).filter(([other]) => other !== name)
    const after = withNamesChanged(withList(project, list, others), list, (given) =>
      given === name ? undefined : given,
    )
    if (after.calendars ?? after.weather) return after
    return { ...after, run: withField(after.run, 'start', undefined) }
  }
  return { name: `Delete ${NOUNS[list]}`, apply }
}

/** What such a change did to the run settings, which the user should be told. */
export function sideEffects(before: Project, after: Project): string[] {
  const said: string[] = []
  if (before.run.start !== after.run.start) {
    const start = String(after.run.start).replace('T', ' at ')
    said.push(after.run.start ? `The run now starts on ${start}.` : 'The start date went with it.')
  }
  if (before.hoursPerDay !== after.hoursPerDay) {
    said.push(
      `"Hours a day" is now set to ${after.hoursPerDay}, so times in days are as long as they were.`,
    )
  }
  return said
}
