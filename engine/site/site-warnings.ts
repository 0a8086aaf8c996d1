import { brief } from '../../bean-library/distributions/distribution'
import { isFacility, type Bean, type Model } from '../model/model'
import { fix, set } from '../project/fix'
import { warning, type Problem } from '../project/problem'
import { hasCalendars } from '../project/project'
import { quotedNames } from '../project/wording'
import { rateOf } from '../resources/rates'
import { longestTogether } from './calendar'
import { loansFor } from './preemption'
import type { SitePlan, TaskRules } from './site-plan'
import { hasShifts } from './working-time'

/** What looks unintended in a model's shifts, weather and urgent work. */
export function siteWarnings(model: Model): Problem[] {
  const { site } = model
  if (!site) return startWithoutCalendar(model)
  return [
    ...startWithoutCalendar(model),
    ...roundTheClock(model, site),
    ...daysOf24Hours(model),
    ...[...site.tasks].flatMap(([task, rules]) => neverDone(task, rules, model)),
    ...site.urgent.flatMap((combi) => nothingToPreempt(combi, model)),
  ]
}

function startWithoutCalendar({ project, site }: Model): Problem[] {
  const hasWeather = [...(site?.tasks.values() ?? [])].some(({ weather }) => weather)
  if (project.run.start === undefined || hasCalendars(project) || hasWeather) return []
  const message = 'A start date gives finish dates only once a calendar says when the site works.'
  return [warning(message, { property: 'run.start' })]
}

/** Whoever writes "3 days" of work beside a calendar mostly means three shifts, and would get nine. */
function daysOf24Hours(model: Model): Problem[] {
  const { timeUnit, hoursPerDay } = model.project
  if (timeUnit !== 'd' || hoursPerDay !== undefined || !hasShifts(model)) return []
  const message =
    'With calendars a day has 24 hours, so a task of 1 d takes 24 hours of work. If working days are meant, set "Hours a day".'
  const fixes = [8, 24].map((hours) => fix(`A day is ${hours} h`, set(['hoursPerDay'], hours)))
  return [warning(message, { property: 'hoursPerDay' }, fixes)]
}

function roundTheClock({ project, resources, beans }: Model, site: SitePlan): Problem[] {
  if (!hasCalendars(project)) return []
  if (![...site.tasks.values()].some(({ calendars }) => calendars.length > 0)) {
    const message =
      'No resource has a calendar, so work goes on day and night. Choose who works its hours, under Calendars and weather.'
    return [warning(message, { property: 'calendars' })]
  }
  const inUse = [...site.calendars.values(), ...site.servers.values()]
  const names = [...new Set(inUse.map(({ name }) => name))]
  const homes = resources
    .filter(
      (one) => !site.calendars.has(one) && rateOf(one, 'costIdle') + rateOf(one, 'co2Idle') > 0,
    )
    .map((one) => one.homes[0])
  const facilities = beans
    .filter((bean) => isFacility(bean) && !site.servers.has(bean))
    .filter(({ settings }) => settings.number('costIdle') + settings.number('co2Idle') > 0)
  return [...homes, ...facilities].map(({ id, name, index }) => {
    const message = `"${name}" has no calendar, so it is on duty, and is charged for, day and night.`
    const path = ['beans', index, 'calendar']
    const fixes = names.slice(0, 3).map((calendar) => fix(`Use "${calendar}"`, set(path, calendar)))
    return warning(message, { beans: [id], property: 'calendar' }, fixes)
  })
}

function neverDone(task: Bean, rules: TaskRules, model: Model): Problem[] {
  const { calendars, weather, onInterrupt, isEverWorked } = rules
  const longest = longestTogether(calendars)
  const place = { beans: [task.id] }
  if (!isEverWorked) {
    const clash = calendars.length === 1 ? 'has no shifts' : 'are never on duty together'
    const reason =
      longest > 0 ? `"${weather?.name}" takes every day` : `${quotedNames(calendars)} ${clash}`
    return [warning(`"${task.name}" can never be worked, as ${reason}.`, place)]
  }
  if (onInterrupt !== 'restart' || !task.settings.has('duration')) return []
  const hours = task.settings.duration('duration').mean() * model.hoursPerTimeUnit
  if (hours * 60 <= longest * (1 + 1e-6)) return []
  const message = `"${task.name}" takes about ${brief(hours)} h and starts again when interrupted, but no stretch on duty is longer than ${brief(longest / 60)} h. It may never finish.`
  const carryOn = fix('Let it carry on', set(['beans', task.index, 'onInterrupt']))
  return [warning(message, { ...place, property: 'onInterrupt' }, [carryOn])]
}

function nothingToPreempt(combi: Bean, model: Model): Problem[] {
  if (loansFor(combi, model).length > 0) return []
  const message = `"${combi.name}" has no work to interrupt. That takes a combi with a higher priority number, which takes a resource from the same queue and need not finish first.`
  return [warning(message, { beans: [combi.id], property: 'preempts' })]
}
