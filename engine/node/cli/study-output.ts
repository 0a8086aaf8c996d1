import { parameterWords } from '../../formula/parameter-words'
import { searchWording, withoutRuledOut } from '../../optimise/wording'
import { titleOf } from '../../project/project'
import { counted, joined } from '../../project/wording'
import { answerOf } from '../../study/answer'
import { rivalsOfBest } from '../../study/differences'
import { paretoFront } from '../../study/pareto'
import type { StudySpec } from '../../study/spec'
import { namesIn, type Study } from '../../study/study'
import type { ScenarioResult, StudyResults } from '../../study/study-results'
import { differencesFromBest, studyTable } from '../../study/table'
import { searchJson, withSearchSentences } from './search-output'
import { printable, tableText, wrapped } from './terminal'

export function studyJson(results: StudyResults): object {
  const { scenarios, best, progress } = results
  const differences = differencesFromBest(results)
  const front = new Set(paretoFront(results))
  const rivals = new Set(rivalsOfBest(results))
  return {
    scenarios: scenarios.map((scenario, place) => ({
      ...scenarioJson(scenario),
      ...(scenario.status === 'done' && {
        isOnParetoFront: front.has(place),
        isTooCloseToCall: rivals.has(place),
        againstBest: differences[place],
      }),
    })),
    best:
      best === null ? null : { name: scenarios[best].name, parameters: scenarios[best].parameters },
    ...searchJson(results, scenarioJson),
    simulated: progress.simulated,
    reused: progress.reused,
  }
}

function scenarioJson(scenario: ScenarioResult): object {
  const { name, parameters, summary, judgement, fates, problems } = scenario
  if (!judgement) {
    return { name, parameters, summary, error: problems.map(({ message }) => message).join(' ') }
  }
  const count = (fate: string): number => fates.filter((one) => one === fate).length
  return {
    name,
    parameters,
    summary,
    warnings: problems,
    stalled: count('stalled'),
    cutOff: count('cutOff'),
    isFeasible: judgement.isFeasible,
  }
}

export function studyText(study: Study, results: StudyResults, width: number): string {
  const { spec, scenarios, progress } = results
  const title = [titleOf(study.project), spec.name].filter(Boolean).join(': ')
  const counts = [
    `${counted(progress.simulated, 'replication')} simulated`,
    ...(progress.reused > 0 ? [`${counted(progress.reused, 'replication')} reused`] : []),
  ]
  const hasIntervals =
    study.replications > 1 && scenarios.some((one) => one.summary && !one.isExact)
  const method = hasIntervals
    ? ` All have the same random numbers, and ± is the 95% confidence interval.`
    : ''
  const extent = results.search
    ? `${searchWording(results).method}${progress.reused > 0 ? ` There were ${joined(counts)}.` : ''}`
    : `${counted(scenarios.length, 'scenario')}, with ${joined(counts)}.`
  const sentence = extent + method
  const lines = (texts: readonly string[]): string =>
    texts.map((text) => wrapped(printable(text), width)).join('\n')
  const parts = [
    lines([title, sentence]),
    tableText(withoutRuledOut(studyTable(results, study.base), results), width),
    lines(withSearchSentences(answerOf(results), results)),
    lines(namesToType(spec)),
  ]
  return parts.filter(Boolean).join('\n\n')
}

/** The text has "tower cranes", where a flag needs `towerCranes`. */
function namesToType(spec: StudySpec): string[] {
  const reworded = namesIn(spec).filter((name) => parameterWords(name) !== name)
  const pairs = reworded.map((name) => `${name} for ${parameterWords(name)}`)
  return pairs.length > 0 ? [`With --set and --vary, type ${joined(pairs)}.`] : []
}
