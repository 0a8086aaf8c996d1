import { parameterWords } from '../formula/parameter-words'
import { withParameters } from '../formula/parameters'
import { runnable, type CheckedProject } from '../model/check'
import { isRandom } from '../model/model'
import { InputError, isError, type Problem } from '../project/problem'
import type { Project } from '../project/project'
import { resultsOf, type Outcome } from '../results/experiment'
import { boundOf, type Bound } from './bounds'
import { judge } from './judge'
import { observe } from './observations'
import type { Choice } from './spec'
import type { Study } from './study'
import type { ScenarioResult } from './study-results'

export type Named = Pick<ScenarioResult, 'name' | 'parameters'>

/** A scenario that can run. */
export interface Scenario extends Named {
  readonly checked: CheckedProject
  readonly bounds: readonly Bound[]
  /** Whether nothing in it is random, so that one replication stands for all. */
  readonly isExact: boolean
}

/** The project with a scenario's values, for applying or replaying it. */
export function withChoice(project: Project, choice: Choice): Project {
  return withParameters(project, new Map(Object.entries(choice)))
}

/** The scenario, or the errors that keep it from running. */
export function buildScenario(study: Study, named: Named): Scenario | { errors: Problem[] } {
  try {
    const checked = runnable(withChoice(study.project, named.parameters))
    const { constraints = [] } = study.question.spec
    const bounds = constraints.map((constraint) => boundOf(constraint, checked.model))
    return { ...namedAs(named), checked, bounds, isExact: !checked.model.beans.some(isRandom) }
  } catch (thrown) {
    if (thrown instanceof InputError) return { errors: thrown.problems.filter(isError) }
    throw thrown
  }
}

export function waitingResult(named: Named): ScenarioResult {
  return {
    ...namedAs(named),
    status: 'waiting',
    summary: null,
    judgement: null,
    isExact: false,
    samples: {},
    fates: [],
    stopReasons: [],
    problems: [],
  }
}

export function failedResult(named: Named, problems: readonly Problem[]): ScenarioResult {
  return { ...waitingResult(named), status: 'failed', problems }
}

/** `outcomes` are in the order of their replications. */
export function doneResult(
  { question }: Study,
  scenario: Scenario,
  outcomes: readonly Outcome[],
): ScenarioResult {
  const { checked, bounds, isExact } = scenario
  const { summary, warnings } = resultsOf(checked, outcomes)
  const observations = observe(checked.model, question.figures, outcomes)
  return {
    ...namedAs(scenario),
    status: 'done',
    summary,
    judgement: judge(observations, question.objective, bounds),
    isExact,
    ...observations,
    stopReasons: outcomes.map(({ figures }) => figures.stopReason),
    problems: warnings,
  }
}

function namedAs({ name, parameters }: Named): Named {
  return name === undefined ? { parameters } : { name, parameters }
}

/** Its name, or such as "tower cranes 2, crews 3". */
export function scenarioName({ name, parameters }: Named, wordsOf = parameterWords): string {
  if (name?.trim()) return name
  const values = Object.entries(parameters).map(([key, value]) => `${wordsOf(key)} ${value}`)
  return values.join(', ') || 'The model as it is'
}
