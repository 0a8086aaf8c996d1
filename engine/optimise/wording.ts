// What a search adds to the answer: whether it can be trusted, and how it was come by.
import { wilsonInterval } from '../analysis/wilson'
import { counted } from '../project/wording'
import { formatNumber } from '../results/format'
import type { Table } from '../results/tables'
import { constraintText, inSentence, withUnit } from '../study/phrases'
import { scenarioName } from '../study/scenario'
import type { ScenarioResult, SearchResult, StudyResults } from '../study/study-results'
import { showFigure } from '../study/table'

interface SearchWording {
  /** What the fresh seeds showed or, with no winner, how near the nearest came. */
  readonly confirmation: readonly string[]
  readonly cautions: readonly string[]
  readonly method: string
}

/** Beyond this, the last digits of a product are not exact. */
const MOST_SPELLED = 1e15

export function searchWording(results: StudyResults): SearchWording {
  const { search } = results
  if (!search) return { confirmation: [], cautions: [], method: '' }
  return {
    confirmation:
      search.verdict === 'noneFound' ? nearest(results, search) : fresh(results, search),
    cautions: cautionsOn(results, search),
    method: methodOf(results, search),
  }
}

/** A search may have ruled out hundreds, which its answer sums up. */
export function withoutRuledOut(table: Table, { search, scenarios }: StudyResults): Table {
  if (!search || search.finalists.length === 0) return table
  const isKept = (at: number): boolean =>
    search.finalists.includes(at) || scenarios[at].name !== undefined
  return { ...table, rows: table.rows.filter((_, at) => isKept(at)) }
}

function fresh(results: StudyResults, { confirmation, verdict }: SearchResult): string[] {
  const { objective, headings } = results
  if (!confirmation?.judgement || !objective) return []
  if (confirmation.isExact) return ['Nothing in it is random, so it needs no confirming.']
  const heading = headings[objective.of]
  const value = withUnit(showFigure(confirmation, objective.of, heading), heading)
  const runs = `${counted(confirmation.fates.length, 'replication')} that the search never saw`
  const lead = verdict === 'confirmed' ? `Confirmed on ${runs}` : `On ${runs}`
  const figure =
    confirmation.judgement.objective === null
      ? `it does not always have a ${inSentence(heading)}.`
      : `its ${inSentence(heading)} is ${value}. Plan with this figure, as a winner's own tends to flatter it.`
  return [`${lead}: ${figure}`, ...standings(results, confirmation)]
}

function nearest(results: StudyResults, { finalists }: SearchResult): string[] {
  if (finalists.length === 0) return []
  const [first] = results.scenarios
  return [`The nearest is ${scenarioName(first)}.`, ...standings(results, first)]
}

/** How a scenario does against each constraint. */
function standings({ spec, headings }: StudyResults, scenario: ScenarioResult): string[] {
  const runs = scenario.fates.length
  return (spec.constraints ?? []).map((constraint, at) => {
    const heading = headings[constraint.of]
    const { isMet = false, value = null } = scenario.judgement?.constraints[at] ?? {}
    const lead = `${constraintText(constraint, heading)}: ${isMet ? 'met' : 'missed'}`
    if (value === null) return `${lead}.`
    if (constraint.chance === undefined) {
      return `${lead}, at ${withUnit(showFigure(scenario, constraint.of, heading), heading)}.`
    }
    if (scenario.isExact) return `${lead}.`
    return `${lead}. That held in ${chanceText(value, runs)}.`
  })
}

/** Such as "92 of 100 runs, which puts the chance at 85% to 96%". */
export function chanceText(share: number, runs: number): string {
  const { low: least, high: most } = wilsonInterval(share * runs, runs)
  const range = `${Math.floor(100 * least + 1e-9)}% to ${Math.ceil(100 * most - 1e-9)}%`
  const kept = `${formatNumber(Math.round(share * runs))} of ${counted(runs, 'run')}`
  return `${kept}, which puts the chance at ${range}`
}

function cautionsOn({ status, best }: StudyResults, search: SearchResult): string[] {
  const { verdict, confirmation, tried, combinations } = search
  if (status === 'cancelled' && best !== null) {
    return ['The search was stopped, so its leader has not been confirmed.']
  }
  if (verdict === 'noneFound' && tried < combinations) {
    return [
      'Not every combination was tried, so one that keeps to the constraints may yet exist. Ease a constraint, or change the ranges.',
    ]
  }
  if (verdict === 'borderline') {
    return [
      'Not confirmed: on fresh seeds the winner just missed a constraint, by no more than luck could account for. It is on the edge, so ask for some margin, or more replications.',
    ]
  }
  if (verdict !== 'refuted') return []
  const failure = confirmation?.status === 'failed' ? confirmation.problems.at(0) : undefined
  const isUnfinished = confirmation?.fates.some((fate) => fate === 'stalled' || fate === 'cutOff')
  const lapse = isUnfinished ? 'did not always finish the job' : 'clearly fell short'
  return [
    failure
      ? `Not confirmed: on fresh seeds the winner could not run. ${failure.message}`
      : `Not confirmed: on fresh seeds the winner ${lapse}. Do not plan with it. Ask for some margin, or more replications.`,
  ]
}

function methodOf({ progress }: StudyResults, { combinations, tried }: SearchResult): string {
  const size =
    combinations < MOST_SPELLED
      ? counted(combinations, 'combination')
      : `about 10^${Math.round(Math.log10(combinations))} combinations`
  const used = counted(progress.simulated + progress.reused, 'replication')
  const which = tried === combinations ? 'all' : `${formatNumber(tried)} of`
  return `The search tried ${which} ${size}, with ${used} in all. Those that fell behind early are not listed.`
}
