// The columns of the table of scenarios, and what each row has in them.
import { estimateFor, hasFigure } from '../../engine/charts/study-spots'
import { parameterLabel } from '../../engine/formula/parameter-words'
import type { Model } from '../../engine/model/model'
import { NO_FIGURE, showEstimate, type Shown } from '../../engine/results/format'
import { dateHeading } from '../../engine/study/finish-dates'
import { scenarioName } from '../../engine/study/scenario'
import { namesIn } from '../../engine/study/study'
import type { ScenarioResult, StudyResults } from '../../engine/study/study-results'
import type { Sorting } from './rows'

export interface Column extends Omit<Sorting, 'isDescending'> {
  readonly label: string
  readonly unit?: string
  readonly hint?: string
  readonly isText?: boolean
}

function figuresOf(results: StudyResults): string[] {
  return results.figures.filter(
    (path) => path === results.objective?.of || hasFigure(results, path),
  )
}

/** The figure by which scenarios are set against each other. */
export function comparedFigure(results: StudyResults): string | undefined {
  return results.objective?.of ?? figuresOf(results).at(0)
}

/** The standing follows the figure that it is about, where a narrow table still shows it. */
export function columnsOf(results: StudyResults, model: Model, reference: number | null): Column[] {
  const { spec, headings } = results
  const figures = figuresOf(results).map((key): Column => ({ by: 'figure', key, ...headings[key] }))
  const dates = dateHeading(results, model)
  return [
    ...(spec.scenarios?.length ? [{ by: 'name', label: 'Scenario', isText: true } as const] : []),
    ...namesIn(spec).map((key): Column => {
      return { by: 'factor', key, label: parameterLabel(key), hint: `In a formula: ${key}` }
    }),
    ...figures.slice(0, 1),
    standingColumn(results, reference),
    ...(dates ? [{ by: 'date', key: 'endTime', label: dates } as const] : []),
    ...figures.slice(1),
  ]
}

function standingColumn(results: StudyResults, reference: number | null): Column {
  if (reference === null) return { by: 'rank', label: 'Standing', isText: true }
  const other = reference === results.best ? 'the best' : scenarioName(results.scenarios[reference])
  const compared = comparedFigure(results)
  const unit = compared && results.headings[compared].label
  return { by: 'rank', label: `Against ${other}`, unit, isText: true }
}

export function figureCell(results: StudyResults, scenario: ScenarioResult, path: string): Shown {
  const estimate = estimateFor(scenario, path)
  if (estimate) return showEstimate(estimate, results.headings[path].measure)
  return { value: scenario.status === 'done' ? NO_FIGURE : '' }
}
