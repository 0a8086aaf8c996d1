// A study's scenarios, as its charts place and word them.
import { parameterWords } from '../formula/parameter-words'
import { formatNumber, NO_FIGURE, showEstimate, shownAsText } from '../results/format'
import type { Estimate } from '../results/results'
import { fairEstimate } from '../study/observations'
import { withUnit } from '../study/phrases'
import { scenarioName } from '../study/scenario'
import type { Factor, ScenarioResult, StudyResults } from '../study/study-results'
import type { FigureAxis, Measured, Spot } from './study-chart'

const SETTING_DIGITS = 10

/** A scenario that is done never changes, so a study that fills in need not sum it up again. */
const estimates = new WeakMap<ScenarioResult, Map<string, Estimate | null>>()

export function estimateFor(scenario: ScenarioResult, path: string): Estimate | null {
  const known = estimates.get(scenario) ?? new Map<string, Estimate | null>()
  estimates.set(scenario, known)
  if (!known.has(path)) known.set(path, fairEstimate(scenario, path))
  return known.get(path) ?? null
}

export function hasFigure({ scenarios }: StudyResults, path: string): boolean {
  return scenarios.some((scenario) => estimateFor(scenario, path) !== null)
}

export function axisOf({ headings }: StudyResults, path: string): FigureAxis {
  return { path, label: headings[path].label, unit: headings[path].unit }
}

/** Shares are drawn in per cent. */
export function scaleFor({ headings }: StudyResults, path: string): number {
  return headings[path].measure === 'share' ? 100 : 1
}

export function settingText(value: number): string {
  return formatNumber(value, SETTING_DIGITS)
}

/** Such as "4.12 ± 0.03". */
export function figureText(results: StudyResults, place: number, path: string): string {
  const estimate = estimateFor(results.scenarios[place], path)
  return estimate ? shownAsText(showEstimate(estimate, results.headings[path].measure)) : NO_FIGURE
}

export function spotOf(results: StudyResults, place: number, ...paths: string[]): Spot {
  const scenario = results.scenarios[place]
  const figures = paths.map((path) => {
    const [heading, estimate] = [results.headings[path], estimateFor(scenario, path)]
    const text = estimate ? withUnit(showEstimate(estimate, heading.measure), heading) : NO_FIGURE
    return `${heading.label}: ${text}`
  })
  return {
    scenario: place,
    label: [scenarioName(scenario), ...figures].join('\n'),
    isBest: place === results.best,
    isRuledOut: scenario.judgement?.isFeasible === false,
  }
}

export function measuredAt(results: StudyResults, place: number, path: string): Measured | null {
  const { mean = null, halfWidth = null } = estimateFor(results.scenarios[place], path) ?? {}
  if (mean === null) return null
  const scale = scaleFor(results, path)
  return {
    ...spotOf(results, place, path),
    value: mean * scale,
    halfWidth: halfWidth === null ? null : halfWidth * scale,
  }
}

/** Whether more of the figure is the better. */
export function isMoreBetter({ objective }: StudyResults, path: string): boolean {
  return objective?.of === path ? objective.goal === 'maximize' : isMoreWanted(path)
}

/** The same, where the planner has not said. */
export function isMoreWanted(path: string): boolean {
  return /\.(perHour|perWorkingHour|quantity|count|utilization|working|onTime)$/.test(path)
}

interface Slice {
  /** The places of its scenarios. */
  readonly places: readonly number[]
  /** Such as "with cranes 1, as in the best". Empty where nothing is held. */
  readonly scope: string
}

/** The combinations in which only the `free` factors differ from the best, or else from the first. */
export function sliceOf(
  { factors, scenarios, best }: StudyResults,
  free: readonly Factor[],
): Slice {
  const combinations = scenarios.flatMap(({ name }, place) => (name === undefined ? place : []))
  const anchor = best !== null && scenarios[best].name === undefined ? best : combinations.at(0)
  if (anchor === undefined) return { places: [], scope: '' }
  const held = factors.filter((factor) => !free.includes(factor)).map(({ name }) => name)
  const { parameters } = scenarios[anchor]
  const places = combinations.filter((place) =>
    held.every((name) => scenarios[place].parameters[name] === parameters[name]),
  )
  const values = held.map((name) => `${parameterWords(name)} ${parameters[name]}`).join(', ')
  return { places, scope: values && `with ${values}${anchor === best ? ', as in the best' : ''}` }
}
