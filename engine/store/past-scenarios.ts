import { checkProject } from '../model/check'
import { withChoice } from '../study/scenario'
import type { Study } from '../study/study'
import type { ScenarioResult, StudyResults } from '../study/study-results'
import { studyTitle } from '../study/title'
import { pastRunOf, type PastRun } from './past-run'

const MOST_OF_ONE_STUDY = 50

/** What a study adds to the history. Its best scenario comes last, and so is listed first. */
export function pastScenariosOf(study: Study, results: StudyResults, at: number): PastRun[] {
  if (results.status !== 'done') return []
  const chosen = ranked(results)
    .filter(({ summary }) => summary)
    .slice(0, MOST_OF_ONE_STUDY)
  return chosen.reverse().flatMap(({ name, parameters, summary, samples, fates }) => {
    if (!summary) return []
    const { model } = checkProject(withChoice(study.project, parameters))
    const finding = {
      kind: 'scenario',
      study: [studyTitle(results.spec).trim(), name].filter(Boolean).join(': '),
      summary,
      replications: fates.length,
      unfinished: fates.filter((fate) => fate === 'stalled' || fate === 'cutOff').length,
      samplesOf: (path: string) => (Object.hasOwn(samples, path) ? samples[path] : undefined),
    } as const
    return pastRunOf(model, finding, at)
  })
}

function ranked({ scenarios, objective, best }: StudyResults): ScenarioResult[] {
  const sign = objective?.goal === 'maximize' ? -1 : 1
  const rankOf = (scenario: ScenarioResult): number => {
    const { judgement } = scenario
    if (best !== null && scenario === scenarios[best]) return -Number.MAX_VALUE
    return judgement?.isFeasible && judgement.objective !== null
      ? sign * judgement.objective
      : Number.MAX_VALUE
  }
  return [...scenarios].sort((first, second) => rankOf(first) - rankOf(second))
}
