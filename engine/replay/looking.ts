// Reads a view out of a simulation and its recorder, and disturbs neither.
import { Facility } from '../../bean-library/beans/facility'
import { toTime } from '../../bean-library/time'
import type { Simulation } from '../kernel/simulation'
import { hasLine, isTask, type Model } from '../model/model'
import type { Site } from '../site/site'
import { HISTORY_EVENTS } from './recent-log'
import type { Recorder } from './recorder'
import type { History, SiteView, UnitIndex, Work } from './view'

const MOST_SHOWN_IN_A_TASK = 12
/** With more under way than this, going through them for each frame would hold up the run. */
const MOST_LOOKED_THROUGH = 50_000

/** Work that stands still is not active, but its units are still in the task. */
export function levelsIn({ network, site }: Simulation): Map<string, number> {
  const levels = network.beans.map((bean) => bean.level())
  for (const { task } of site?.jobs.held() ?? []) levels[task]++
  return new Map(network.beans.map(({ id }, at) => [id, levels[at]]))
}

export function workIn(
  simulation: Simulation,
  recorder: Recorder | undefined,
): Map<string, Work[]> {
  const work = new Map<string, Work[]>()
  for (const { bean, slot, start, end } of simulation.pendingEvents(MOST_LOOKED_THROUGH)) {
    const task = simulation.model.beans[bean]
    const shown = work.get(task.id) ?? []
    if (!isTask(task) || shown.length === MOST_SHOWN_IN_A_TASK) continue
    const units = recorder?.unitsAtWork(bean, slot) ?? []
    const heldBy = simulation.site?.jobs.at(slot)?.cause
    const times = { start: toTime(start), end: toTime(end) }
    work.set(task.id, [...shown, { ...times, units, ...(heldBy && { heldBy }) }])
  }
  return work
}

export function siteViewOf({ hindrances }: Site): SiteView {
  return {
    isOutOfHours: hindrances.isOutOfAllHours(),
    badWeather: hindrances.badWeather().map(({ name }) => name),
  }
}

export function linesIn({ network }: Simulation): Map<string, number> {
  const facilities = network.beans.filter((bean) => bean instanceof Facility)
  return new Map(facilities.map(({ id, approach }) => [id, approach.queue.level()]))
}

export function waitingIn(model: Model, recorder: Recorder): Map<string, UnitIndex[]> {
  const lines = model.beans
    .filter(hasLine)
    .map((queue) => [queue.id, recorder.unitsIn(queue)] as const)
  return new Map(lines.filter(([, units]) => units.length > 0))
}

export function historyOf({ eventCount }: Simulation, recorder: Recorder): History {
  const { entries, isCut } = recorder.acts.latest(eventCount)
  const timeline = recorder.whereabouts.timeline()
  const isWhole = eventCount < HISTORY_EVENTS && !isCut && timeline.from === undefined
  const from = isWhole ? 0 : Math.max(entries[0]?.time ?? 0, toTime(timeline.from ?? 0))
  return { from, isWhole, trace: entries, timeline: timeline.rows }
}
