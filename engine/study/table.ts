import type { Model } from '../model/model'
import { labelWithUnit, NO_FIGURE, showEstimate, type Shown } from '../results/format'
import type { Table } from '../results/tables'
import { pairedDifference, type PairedDifference } from './differences'
import { dateHeading, finishDateOf } from './finish-dates'
import { eligible } from './judge'
import { fairEstimate, fairValues } from './observations'
import { scenarioName } from './scenario'
import type { FigureHeading, ScenarioResult, StudyResults } from './study-results'

const NOTHING: Shown = { value: NO_FIGURE }

/** The figures that are worth a column. Work that goes on until the stop time has no finish time. */
export function shownFigures({ figures, scenarios }: StudyResults): string[] {
  const hasFinish = scenarios.some((one) => fairValues(one, 'endTime') !== null)
  return figures.filter((path) => path !== 'endTime' || hasFinish)
}

export function showFigure(scenario: ScenarioResult, path: string, heading: FigureHeading): Shown {
  const estimate = fairEstimate(scenario, path)
  return estimate ? showEstimate(estimate, heading.measure) : NOTHING
}

/** Such as "+0.12 ± 0.03". */
export function showDifference(difference: PairedDifference, { measure }: FigureHeading): Shown {
  const { mean, halfWidth } = difference
  const estimate = { mean: Math.abs(mean), halfWidth, sd: null, min: null, max: null }
  // Money would be shown to the cent, whatever its interval.
  const shown = showEstimate(estimate, measure === 'money' && halfWidth ? undefined : measure)
  const sign = mean === 0 ? '' : mean > 0 ? '+' : '−'
  return { ...shown, value: sign + shown.value }
}

/** Each scenario's objective less the best's. Null for the best itself, and where there is none. */
export function differencesFromBest(results: StudyResults): (PairedDifference | null)[] {
  const { scenarios, best, objective } = results
  return scenarios.map((scenario, place) => {
    if (best === null || place === best || !objective) return null
    return pairedDifference(scenario, scenarios[best], objective.of)
  })
}

/** A few words on each scenario, such as "Best" or "Stalls". Most have none. */
export function remarksOn(
  results: StudyResults,
  differences = differencesFromBest(results),
): string[] {
  const mayWin = new Set(eligible(results.scenarios.map(({ judgement }) => judgement)))
  return results.scenarios.map(({ status, fates, judgement }, place) => {
    if (status === 'failed') return 'Cannot run'
    if (!judgement) return results.status === 'cancelled' ? 'Not run' : ''
    if (place === results.best) return 'Best'
    if (fates.includes('stalled')) return 'Stalls'
    if (fates.includes('cutOff')) return 'Cut off'
    if (!judgement.isFeasible) return 'Misses a constraint'
    if (!mayWin.has(place)) return 'Cut off'
    const verdict = differences[place]?.verdict
    if (verdict === 'same') return 'Ties'
    return verdict === 'tooClose' ? 'Too close to call' : ''
  })
}

/** A row for each scenario: its objective and how that compares, and then its other figures. */
export function studyTable(results: StudyResults, model?: Model): Table {
  const { scenarios, headings, objective, best, spec } = results
  const differences = differencesFromBest(results)
  const remarks = remarksOn(results, differences)
  const columns = shownFigures(results).map((path) => ({
    path,
    label: labelWithUnit(headings[path].label, headings[path].unit),
    cells: scenarios.map((scenario) => showFigure(scenario, path, headings[path])),
  }))
  const added: { label: string; cells: Shown[] }[] = []
  if (objective && best !== null) {
    const heading = headings[objective.of]
    const cells = differences.map((one) => (one ? showDifference(one, heading) : NOTHING))
    added.push({ label: 'Against the best', cells })
  }
  spec.constraints?.forEach(({ of, chance }, at) => {
    if (chance === undefined) return
    const cells = scenarios.map(({ judgement }) => {
      const mean = judgement?.constraints[at].value ?? null
      return showEstimate({ mean, halfWidth: null }, 'share')
    })
    const label = of === 'endTime' ? 'Runs on time' : `${headings[of].label}: runs within bound`
    added.push({ label, cells })
  })
  const dates = model && dateHeading(results, model)
  if (dates) {
    const cells = scenarios.map((one) => ({ value: finishDateOf(one, model) ?? NO_FIGURE }))
    added.push({ label: dates, cells })
  }
  if (remarks.some(Boolean))
    added.push({ label: 'Remark', cells: remarks.map((value) => ({ value })) })

  const leading = columns.filter(({ path }) => path === objective?.of)
  // Beside its date, a mean finish in minutes is worth its room only if a constraint is on it.
  const isMeanBound = spec.constraints?.some(({ of, chance }) => of === 'endTime' && !chance)
  const spare = dates && !isMeanBound ? 'endTime' : undefined
  const others = columns.filter(({ path }) => path !== objective?.of && path !== spare)
  const all = objective ? [...leading, ...added, ...others] : [...others, ...added]
  return {
    heading: 'Scenario',
    columns: all.map(({ label }) => label),
    rows: scenarios.map((scenario, place) => ({
      name: scenarioName(scenario),
      cells: all.map(({ cells }) => cells[place]),
    })),
  }
}
