// What the table says of each scenario, and the order of its rows.
import { estimateFor, isMoreBetter } from '../../engine/charts/study-spots'
import { counted } from '../../engine/project/wording'
import { NO_FIGURE, shownAsText } from '../../engine/results/format'
import { pairedDifference } from '../../engine/study/differences'
import { sureFinishOf } from '../../engine/study/finish-dates'
import { eligible } from '../../engine/study/judge'
import type { StudyResults } from '../../engine/study/study-results'
import { showDifference } from '../../engine/study/table'

export interface Sorting {
  /** By rank, by name, by a factor's name, by a figure's path or by the date of the finish. */
  readonly by: 'rank' | 'name' | 'factor' | 'figure' | 'date'
  readonly key?: string
  readonly isDescending: boolean
}

/** Whatever has no value comes last, whichever way the rest run. */
export function sortedPlaces(results: StudyResults, sorting: Sorting): number[] {
  const { scenarios } = results
  const places = scenarios.map((_, place) => place)
  const sign = sorting.isDescending ? -1 : 1
  if (sorting.by === 'name') {
    const { compare } = new Intl.Collator(undefined, { numeric: true })
    return places.sort((a, b) => sign * compare(scenarios[a].name ?? '', scenarios[b].name ?? ''))
  }
  const isRanked = sorting.by === 'rank'
  const path = isRanked ? results.objective?.of : sorting.key
  if (path === undefined) return places
  const values = scenarios.map((scenario) => {
    if (sorting.by === 'date') return sureFinishOf(scenario) ?? NaN
    if (sorting.by !== 'factor') return estimateFor(scenario, path)?.mean ?? NaN
    return Object.hasOwn(scenario.parameters, path) ? Number(scenario.parameters[path]) : NaN
  })
  const contenders = new Set(isRanked ? eligible(scenarios.map((one) => one.judgement)) : places)
  const finalists = new Set((isRanked && results.search?.finalists) || places)
  const tierOf = (place: number): number => {
    if (Number.isNaN(values[place])) return 5
    if (isRanked && place === results.best) return 0
    return (finalists.has(place) ? 1 : 3) + (contenders.has(place) ? 0 : 1)
  }
  const way = isRanked && isMoreBetter(results, path) ? -sign : sign
  return places.sort((a, b) => tierOf(a) - tierOf(b) || way * (values[a] - values[b]) || a - b)
}

/** Why it has no figures, or cannot win. */
export function mishapOf(results: StudyResults, place: number): string | undefined {
  const { status, fates, judgement } = results.scenarios[place]
  if (status === 'failed') return 'Cannot run'
  if (status !== 'done' && results.status !== 'running') return 'Not run'
  if (status !== 'done') return status === 'running' ? 'Running…' : 'Waiting'
  const share = (fate: string): string | undefined => {
    const count = fates.filter((one) => one === fate).length
    if (count === 0) return undefined
    return count === fates.length ? '' : ` in ${count} of ${counted(fates.length, 'run')}`
  }
  const [stalled, cutOff] = [share('stalled'), share('cutOff')]
  if (stalled !== undefined) return `Stalls${stalled}`
  if (cutOff !== undefined) return `Unfinished${cutOff}`
  return judgement?.isFeasible === false ? 'Misses a constraint' : undefined
}

interface Gap {
  /** Such as "+0.12 ± 0.03". */
  readonly amount: string
  readonly verdict: '' | 'better' | 'worse' | 'the same' | 'too close to call'
}

/** One scenario's figure less another's, replication by replication. */
export function gapBetween(results: StudyResults, place: number, other: number, path: string): Gap {
  const difference = pairedDifference(results.scenarios[place], results.scenarios[other], path)
  if (!difference) return { amount: NO_FIGURE, verdict: '' }
  const { verdict } = difference
  if (verdict === 'same') return { amount: '0', verdict: 'the same' }
  const amount = shownAsText(showDifference(difference, results.headings[path]))
  if (verdict === 'tooClose') return { amount, verdict: 'too close to call' }
  const isBetter = (verdict === 'higher') === isMoreBetter(results, path)
  return { amount, verdict: isBetter ? 'better' : 'worse' }
}
