// Whether a run may go on from checkpoints that another has left.
import { toTime } from '../../bean-library/time'
import { namesIn } from '../formula/names'
import { slotsOf } from '../formula/slots'
import { countersOf, type Model } from '../model/model'
import { hasCalendars, type BeanSpec, type Project } from '../project/project'
import { meaningOf } from '../store/meaning'
import type { Checkpoint } from './checkpoint'

/** How the saved model differs from the present one, in any way that bears on what has happened. */
export function differenceBetween(saved: Model, present: Model): string | undefined {
  const [was, is] = [saved.run, present.run]
  if (was.seed !== is.seed) return `its seed was ${was.seed}, not ${is.seed}`
  if (was.generator !== is.generator) {
    return `its generator was ${was.generator}, not ${is.generator}`
  }
  if (was.warmUp !== is.warmUp) {
    return `its warm-up was ${toTime(was.warmUp)}, not ${toTime(is.warmUp)}`
  }
  if (isStartMoved(saved, present)) {
    return `its start was ${startText(saved)}, not ${startText(present)}`
  }

  const [before, after] = [withoutEnds(saved.project), withoutEnds(present.project)]
  const differ = (part: (project: Project) => Partial<Project>, base?: Project): boolean => {
    const meaning = (project: Project): string =>
      meaningOf({ ...present, project: { ...(base ?? project), ...part(project) } })
    return meaning(before) !== meaning(after)
  }
  if (!differ(() => ({}))) return undefined
  const ids = ({ beans }: Project): string => JSON.stringify(beans.map(({ id }) => id))
  if (ids(before) !== ids(after)) return 'it had other beans, or had them in another order'
  const blank = { ...after, parameters: {}, beans: [], links: [] }
  const bean = present.beans.find(({ index }) =>
    differ(({ beans }) => ({ beans: [beans[index]] }), blank),
  )
  if (bean) return `"${bean.name}" had other settings`
  for (const [name, formula] of Object.entries(before.parameters)) {
    const now = String(after.parameters[name])
    if (String(formula) !== now) return `"${name}" was ${formula}, not ${now}`
  }
  if (differ(({ links }) => ({ links }), blank)) return 'it had other links'
  return 'its unit of time, working hours, calendars or weather were not the same'
}

/** Only calendars and weather go by the date. */
function isStartMoved(saved: Model, { project, site }: Model): boolean {
  const goesByDate = hasCalendars(project) || Object.keys(project.weather ?? {}).length > 0
  const isOtherText = saved.project.run.start !== project.run.start
  return goesByDate && isOtherText && saved.site?.clock.start !== site?.clock.start
}

function startText({ project }: Model): string {
  return String(project.run.start ?? 'none')
}

/** Why the model would have stopped before one of the checkpoints, if it would. */
export function passedEnd(model: Model, checkpoints: readonly Checkpoint[]): string | undefined {
  const { timeUnit } = model.project
  const { stopTime } = model.run
  const latest = checkpoints.reduce((most, { end }) => Math.max(most, end), 0)
  if (stopTime < latest) {
    return `it has run to ${toTime(latest)} ${timeUnit}, which is past the stop time of ${toTime(stopTime)} ${timeUnit}`
  }
  for (const [at, { name, settings }] of countersOf(model).entries()) {
    const limit = settings.number('limit', Infinity)
    if (checkpoints.some(({ passes }) => (passes.at(at) ?? 0) >= limit)) {
      return `"${name}" had reached its limit of ${limit} before that state was saved`
    }
  }
  return undefined
}

/** With no run settings and no counter limits, nor the parameters that only those use. */
function withoutEnds(project: Project): Project {
  const unlimited = (bean: BeanSpec): BeanSpec =>
    bean.type === 'counter' ? { ...bean, limit: undefined } : bean
  const bare = { ...project, run: {}, beans: project.beans.map(unlimited) }
  const slots = slotsOf(bare).filter(({ parameter }) => parameter === undefined)
  const used = new Set(slots.flatMap(({ formula }) => [...namesIn(String(formula))]))
  const formulas = new Map(Object.entries(project.parameters))
  // A set's iterator also visits what is added on the way.
  for (const name of used) {
    for (const other of namesIn(String(formulas.get(name) ?? 0))) used.add(other)
  }
  return {
    ...bare,
    parameters: Object.fromEntries([...formulas].filter(([name]) => used.has(name))),
  }
}
