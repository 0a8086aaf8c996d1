// The study that a planner is offered before having said anything.
import type { Explanation } from '../../engine/explain/explanation'
import { headlinePath } from '../../engine/model/figure-paths'
import { isRandom, limitedCounters, type Model } from '../../engine/model/model'
import type { Project } from '../../engine/project/project'
import { usualFigures } from '../../engine/study/figures'
import type { StudySpec } from '../../engine/study/spec'
import { together, type Edit } from '../document/edits'
import { freeParameterName, makeParameter } from '../document/make-parameter'
import { USUAL_REPLICATIONS } from '../results/run-advice'
import { addStudy } from './study-edits'
import { fleetsOf, type Variable } from './variables'

const MOST_PROPOSED = 2
const SMALL_FLEET = 3

interface Range {
  readonly from: number
  readonly to: number
  readonly step: number
}

/** It holds the present size, and reaches further up than down, as a fleet is more often short. */
export function fleetRange(size: number): Range {
  if (size <= SMALL_FLEET) return { from: 1, to: Math.max(4, size + 2), step: 1 }
  const step = Math.max(1, Math.round(size / 10))
  const stepsUp = Math.min(8, Math.round((size * 0.8) / step))
  return { from: size - 2 * step, to: size + stepsUp * step, step }
}

/** A fleet's range, or else a fifth either way. */
export function proposedValues({ value, fleet }: Variable): string {
  if (!Number.isFinite(value)) return ''
  if (fleet !== undefined && Number.isInteger(value)) {
    const { from, to, step } = fleetRange(value)
    return step > 1 ? `${from}..${to} by ${step}` : `${from}..${to}`
  }
  if (value === 0) return '0, 1'
  const isWhole = Number.isInteger(value)
  const gap = isWhole ? Math.max(1, Math.round(Math.abs(value) / 5)) : Math.abs(value) / 5
  const values = value === 1 ? [1, 2, 3] : [value - gap, value, value + gap]
  return values.map((one) => Number(one.toPrecision(12))).join(', ')
}

/** Whether the work ends by itself, so that it has a finish time. */
export function isJob(model: Model): boolean {
  return limitedCounters(model).length > 0 || model.run.stopTime === Infinity
}

/** Unit cost where there are rates. Without them, the finish of a job, or else production. */
export function proposedGoal(model: Model): Pick<StudySpec, 'minimize' | 'maximize'> {
  const unitCost = usualFigures(model).find((path) => path.endsWith('.unitCost'))
  if (unitCost !== undefined) return { minimize: unitCost }
  if (isJob(model)) return { minimize: 'endTime' }
  const path = headlinePath(model)
  return /\.(perHour|perWorkingHour|count)$/.test(path) ? { maximize: path } : { minimize: path }
}

/** The fleets that were found to limit production, the foremost first. */
export function limitingFleets(model: Model, explanation: Explanation | undefined): Variable[] {
  const fleets = fleetsOf(model)
  const changes = explanation?.verdict.limits.flatMap((at) => explanation.neighbours[at].changes)
  const counts = (changes ?? []).filter(({ kind }) => kind === 'resource' || kind === 'servers')
  return counts.flatMap(({ id }) => fleets.find(({ fleet }) => fleet === id) ?? [])
}

export function proposedFleets(model: Model, explanation?: Explanation): Variable[] {
  const fleets = [...limitingFleets(model, explanation), ...fleetsOf(model)]
  const keys = fleets.map((one) => ('parameter' in one ? one.parameter : `#${one.fleet}`))
  return fleets.filter((_, at) => keys.indexOf(keys[at]) === at).slice(0, MOST_PROPOSED)
}

/** The parameter's name, and the edits that make it if it is still a plain number. */
export function asParameter(project: Project, variable: Variable): { name: string; edits: Edit[] } {
  if ('parameter' in variable) return { name: variable.parameter, edits: [] }
  const name = freeParameterName(project, variable.words)
  return { name, edits: [makeParameter(variable.spot, name)] }
}

/** Whether its figures would be those of one draw of luck, with no interval to say so. */
function isLeftToLuck({ beans, run }: Model): boolean {
  return run.replications === 1 && !run.precision && beans.some(isRandom)
}

export function proposeStudy(model: Model, variables: readonly Variable[]): Edit {
  function apply(before: Project): Project {
    let project = before
    const vary = variables.map((variable) => {
      const { name, edits } = asParameter(project, variable)
      project = together('', ...edits).apply(project)
      return [name, proposedValues(variable)] as const
    })
    const varied = vary.length > 0 && { vary: Object.fromEntries(vary) }
    const enough = isLeftToLuck(model) && { replications: USUAL_REPLICATIONS }
    return addStudy({ ...varied, ...proposedGoal(model), ...enough }).apply(project)
  }
  return { name: 'Add study', apply }
}
