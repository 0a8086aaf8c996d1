// What a study came to, for the studio and the report: the verdict, and what a planner asks next.
import { estimateFor } from '../charts/study-spots'
import type { Model } from '../model/model'
import { chanceText, searchWording } from '../optimise/wording'
import { counted, joined } from '../project/wording'
import { isCharged } from '../resources/rates'
import { showEstimate } from '../results/format'
import type { Estimate } from '../results/results'
import { formatDate, wallClockOf } from '../results/wall-clock'
import { answerOf } from './answer'
import { pairedDifference } from './differences'
import { inSentence, withUnit } from './phrases'
import { scenarioName } from './scenario'
import type { ScenarioResult, StudyResults } from './study-results'

const MOST_FAILURES = 3

interface Wording {
  readonly verdict: string
  readonly evidence: readonly string[]
  readonly cautions: readonly string[]
}

export function wordingOf(results: StudyResults, model: Model): Wording {
  const { best, scenarios, status, objective } = results
  // The table below must not jump about while the study fills in.
  if (status === 'running') {
    const verdict = best === null ? 'The results are coming in…' : answerOf(results)[0]
    return { verdict, evidence: [], cautions: [] }
  }
  const sentences = answerOf(results, MOST_FAILURES)
  const done = scenarios.filter((one) => one.status === 'done').length
  if (done === 0 && !results.search) sentences.unshift('No scenario has a result.')
  else if (!objective) sentences.unshift(`${counted(done, 'scenario was', 'scenarios were')} run.`)
  const [verdict = 'No scenario has a result.', ...rest] = sentences
  const context = best === null ? [] : contextOf(results, best, model)
  const search = searchWording(results)
  const paragraphs = [search.confirmation, context, rest].map((texts) => texts.join(' '))
  return {
    verdict,
    evidence: paragraphs.filter((text) => text !== ''),
    cautions: [...search.cautions, ...cautionsOn(results, model)],
  }
}

function contextOf(results: StudyResults, best: number, model: Model): string[] {
  const winner = results.scenarios[best]
  // A search tells its chances from fresh seeds.
  const kept = results.search ? [] : chances(results, winner)
  return [...otherFigures(results, winner, model), ...kept, ...againstModel(results, best, model)]
}

function labelOf({ headings }: StudyResults, path: string): string {
  return inSentence(headings[path])
}

/** Such as "$4.12 /m³", "311 m³/h" or "62.0%". */
function amountOf({ headings }: StudyResults, path: string, estimate: Estimate): string {
  const { value } = showEstimate(estimate, headings[path].measure)
  return withUnit({ value }, headings[path])
}

function otherFigures(results: StudyResults, winner: ScenarioResult, model: Model): string[] {
  const dates = finishDates(winner, model)
  const parts = results.figures.flatMap((path) => {
    const estimate = estimateFor(winner, path)
    const isTold = path === results.objective?.of || (path === 'endTime' && dates.length > 0)
    if (!estimate || isTold) return []
    return `${labelOf(results, path)} is ${amountOf(results, path, estimate)}`
  })
  return [...(parts.length > 0 ? [`Its ${joined(parts)}.`] : []), ...dates]
}

/** A mean may fall in a night or a weekend, when no job ends. A percentile is a real finish. */
function finishDates(winner: ScenarioResult, model: Model): string[] {
  const clock = wallClockOf(model)
  const end = estimateFor(winner, 'endTime') && winner.summary?.endTime
  if (!clock || !end || end.mean === null) return []
  if (!end.percentiles || end.min === end.max) return [`It ends on ${formatDate(end.mean, clock)}.`]
  const [half, most] = [end.percentiles.p50, end.percentiles.p90].map((at) => formatDate(at, clock))
  return [`Half of its runs end by ${half}, and 90% by ${most}.`]
}

function chances(results: StudyResults, { judgement, fates, isExact }: ScenarioResult): string[] {
  return (results.spec.constraints ?? []).flatMap(({ of, chance }, at) => {
    const share = judgement?.constraints[at].value ?? null
    if (chance === undefined || share === null) return []
    const what = of === 'endTime' ? 'the deadline' : `the bound on ${labelOf(results, of)}`
    return `It keeps to ${what}${isExact ? '' : ` in ${chanceText(share, fates.length)}`}.`
  })
}

/** What is gained over the model's own values, where those were among the scenarios. */
function againstModel(results: StudyResults, best: number, model: Model): string[] {
  const { scenarios, objective } = results
  const own = scenarios.find(({ parameters }) =>
    Object.entries(parameters).every(([name, value]) => model.parameters.valueOf(name) === value),
  )
  if (!own || !objective || own === scenarios[best]) return []
  const gap = pairedDifference(scenarios[best], own, objective.of)
  if (gap?.verdict !== 'higher' && gap?.verdict !== 'lower') return []
  const size = {
    mean: Math.abs(gap.mean),
    halfWidth: gap.halfWidth,
    sd: null,
    min: null,
    max: null,
  }
  const amount = amountOf(results, objective.of, size)
  const figure = labelOf(results, objective.of)
  return [
    `Against the model as it was (${scenarioName(own)}), its ${figure} is ${amount} ${gap.verdict}.`,
  ]
}

function cautionsOn(results: StudyResults, model: Model): string[] {
  const { best, scenarios, factors, warnings } = results
  const failures = scenarios.filter(({ status }) => status === 'failed').slice(0, MOST_FAILURES)
  const isUnpriced = best !== null && factors.length > 0 && !isCharged(model, 'cost')
  return [
    ...failures.map((one) => `"${scenarioName(one)}" cannot run: ${one.problems.at(0)?.message}`),
    ...(isUnpriced
      ? ['The model has no cost rates, so nothing counts against a larger fleet.']
      : []),
    ...warnings.map(({ message }) => message),
  ]
}
