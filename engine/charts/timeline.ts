// The crew balance chart: what each unit did in a window of time that ends at the instant shown.
import { sum } from '../../bean-library/sum'
import type { Time } from '../../bean-library/time'
import { isTask, type Bean, type Model } from '../model/model'
import { counted, quotedNames } from '../project/wording'
import { followedResources, type Unit } from '../replay/units'
import type { History, Stay, UnitIndex } from '../replay/view'
import type { Resource } from '../resources/resource'
import { formatClock, formatNumber } from '../results/format'
import { Activities } from './activities'
import { lack, type Lack, type TimelineChart } from './chart'
import { LOSSES, stateLabel } from './lost-time'
import { extentOf, type Instant } from './scope'
import { timeAxis } from './time-axis'

const CYCLES_IN_VIEW = 2
/** A middling task is never a smaller share of the usual window than one in this many. */
const MOST_TASKS_IN_VIEW = 40
const MOST_DESCRIBED = 8
/** The window stops once so much of it is the night, or the night is all there would be to see. */
const SHOWN_OF_REST = 1 / 4

export interface Row {
  readonly index: UnitIndex
  readonly unit: Unit
}

/** A window in which the longest cycle comes round again, while single tasks can still be seen. */
export function readableSpan(resources: readonly Resource[]): Time {
  const meansOn = ({ beans }: Resource): Time[] =>
    [...beans].filter(isTask).map(({ settings }) => settings.duration('duration').roughMean() || 0)
  const routes = resources.map(meansOn)
  const cycle = Math.max(0, ...routes.map(sum))
  const means = routes.flat().filter((mean) => mean > 0)
  const middling = means.sort((a, b) => a - b).at(Math.floor(means.length / 2)) ?? 1
  return Math.min(cycle * CYCLES_IN_VIEW, middling * MOST_TASKS_IN_VIEW) || 1
}

/** `span` is Infinity for all that is kept. */
export function timeline(
  model: Model,
  instant: Instant,
  units: readonly Row[],
  span: Time,
): TimelineChart | Lack {
  const { history } = instant
  if (units.length === 0 || !history) return lack('No unit is followed in this model.')
  const now = Math.min(instant.figures.endTime, restingFrom(history, units) + span * SHOWN_OF_REST)
  const from = Math.max(history.from, now - span)
  const isCutShort = !history.isWhole && now - span < history.from
  // Early on, the window fills from the left, so that its scale holds still.
  const end = isCutShort || span === Infinity ? now : Math.max(now, span)
  const { axis, place } = timeAxis(model, from, end > from ? end : from + 1)

  const known = new Activities(beansOn(model, units))
  const spansOf = (stays: readonly Stay[]): TimelineChart['rows'][number]['spans'] =>
    stays.flatMap((stay, at) => {
      const start = Math.max(stay.since, from)
      const until = Math.min(stays.at(at + 1)?.since ?? now, now)
      const activity = until > start ? known.of(stay) : undefined
      if (activity === undefined) return []
      return { from: place(start), to: place(until), activity }
    })
  const rows = units.map(({ index, unit }) => ({
    name: unit.name,
    unit: index,
    spans: spansOf(history.timeline[index]),
  }))
  const activities = known.list
  const rested = now < instant.figures.endTime && 'All are off duty from here on.'
  const kept = isCutShort && `Only the last ${formatClock(now - from, model)} is kept.`
  return {
    kind: 'timeline',
    title: 'Timeline',
    scope: extentOf(model, instant),
    description: describe({ rows, activities }),
    note: [kept, rested, leftOut(model, units)].filter(Boolean).join(' ') || undefined,
    x: axis,
    activities,
    rows,
  }
}

/** Since when all of the units have been off duty. Infinity while any is not, or none has begun. */
function restingFrom({ timeline, from }: History, units: readonly Row[]): Time {
  const latest = units.map(({ index }) => timeline[index].at(-1))
  if (!latest.every((stay) => stay?.hindrance === 'offDuty')) return Infinity
  const since = Math.max(...latest.map((stay) => stay?.since ?? 0))
  return since > from ? since : Infinity
}

/** A chart of every resource that is followed must not pass for one of all resources. */
function leftOut(model: Model, units: readonly Row[]): string | false {
  const charted = new Set(units.map(({ unit }) => unit.resource))
  const others = model.resources.filter((resource) => !charted.has(resource))
  if (others.length === 0 || charted.size < followedResources(model).length) return false
  return `Not followed unit by unit: ${quotedNames(others)}.`
}

/** Tasks come first. The list is of the routes, so colours stay the same as the window moves. */
function beansOn(model: Model, units: readonly Row[]): Bean[] {
  const resources = new Set(units.map(({ unit }) => unit.resource))
  const passed = new Set([...resources].flatMap(({ beans }) => [...beans]))
  const beans = model.beans.filter((bean) => passed.has(bean))
  return [...beans.filter(isTask), ...beans.filter((bean) => !isTask(bean))]
}

function describe({ rows, activities }: Pick<TimelineChart, 'rows' | 'activities'>): string {
  const lengthOf = (spans: readonly { from: number; to: number }[]): number =>
    spans.reduce((sum, { from, to }) => sum + to - from, 0)
  const parts = rows.slice(0, MOST_DESCRIBED).map(({ name, spans }) => {
    if (spans.length === 0) return `${name} has not begun`
    const work = spans.filter(({ activity }) => !activities[activity].isWaiting)
    const percent = (some: typeof spans): string =>
      `${formatNumber((100 * lengthOf(some)) / lengthOf(spans), 3)}%`
    const losses = LOSSES.flatMap((loss) => {
      const lost = spans.filter(({ activity }) => activities[activity].loss === loss)
      return lost.length > 0 ? `${stateLabel(loss).toLowerCase()} ${percent(lost)}` : []
    })
    return `${name} at work ${percent(work)}${losses.length > 0 ? ` (${losses.join(', ')})` : ''}`
  })
  const others = rows.length - parts.length
  return [...parts, ...(others > 0 ? [`and ${counted(others, 'more unit')}`] : [])].join(', ')
}
