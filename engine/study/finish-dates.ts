// On a calendar, scenarios are compared by the dates on which they end.
import { estimateFor, hasFigure } from '../charts/study-spots'
import type { Model } from '../model/model'
import { formatInstant, wallClockOf } from '../results/wall-clock'
import type { ScenarioResult, StudyResults } from './study-results'

/** The time by which 90% of its runs have ended, where all of them finish the job. */
export function sureFinishOf(scenario: ScenarioResult): number | null {
  const end = estimateFor(scenario, 'endTime') && scenario.summary?.endTime
  return end?.percentiles?.p90 ?? end?.mean ?? null
}

/** The head of the column of dates, if there is one. One run has a finish, but no percentile. */
export function dateHeading(results: StudyResults, model: Model): string | undefined {
  if (!wallClockOf(model) || !hasFigure(results, 'endTime')) return undefined
  return results.scenarios.some(({ fates }) => fates.length > 1) ? '90% end by' : 'Finish date'
}

export function finishDateOf(scenario: ScenarioResult, model: Model): string | undefined {
  const finish = sureFinishOf(scenario)
  return finish === null ? undefined : formatInstant(finish, model)
}
