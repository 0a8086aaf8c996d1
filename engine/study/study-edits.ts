// Keeps a project's saved studies in step with its parameters.
import { replaceName } from '../formula/names'
import type { Formula, Project } from '../project/project'
import { isDate } from './bounds'
import type { ConstraintSpec, StudySpec } from './spec'

interface StudyRewrite {
  /** What a parameter is called from now on. Undefined drops it. */
  name?(name: string): string | undefined
  values?(text: string, name: string): string
  value?(formula: Formula, name: string): Formula
  /** It is never given a date. */
  bound?(formula: Formula, path: string): Formula
}

export function mapStudies(project: Project, rewrite: StudyRewrite): Project {
  const { studies } = project
  return studies ? { ...project, studies: studies.map((one) => mapStudy(one, rewrite)) } : project
}

function mapStudy(study: StudySpec, rewrite: StudyRewrite): StudySpec {
  function mapped<Value>(
    given: Readonly<Record<string, Value>>,
    change: (value: Value, name: string) => Value | undefined,
  ): Record<string, Value> {
    const entries = Object.entries(given).flatMap(([name, value]) => {
      const renamed = rewrite.name ? rewrite.name(name) : name
      return renamed === undefined ? [] : [[renamed, change(value, name) ?? value] as const]
    })
    return Object.fromEntries(entries)
  }
  const { vary, scenarios, constraints } = study
  return {
    ...study,
    ...(vary && { vary: mapped(vary, (text, name) => rewrite.values?.(text, name)) }),
    ...(scenarios && {
      scenarios: scenarios.map((scenario) => ({
        ...scenario,
        parameters: mapped(scenario.parameters, (value, name) => rewrite.value?.(value, name)),
      })),
    }),
    ...(constraints && { constraints: constraints.map((one) => mapBounds(one, rewrite)) }),
  }
}

function mapBounds(constraint: ConstraintSpec, rewrite: StudyRewrite): ConstraintSpec {
  return (['atLeast', 'atMost'] as const).reduce((mapped, side) => {
    const given = constraint[side]
    if (given === undefined || isDate(given) || !rewrite.bound) return mapped
    return { ...mapped, [side]: rewrite.bound(given, constraint.of) }
  }, constraint)
}

/** A sub-model's parameter goes by a name such as "fleet/trucks", which no formula holds. */
export function withStudiesRenamed(project: Project, from: string, to: string): Project {
  const renamed = (formula: Formula): Formula =>
    typeof formula === 'string' ? replaceName(formula, from, to) : formula
  const name = (old: string): string => (old === from ? to : old)
  return mapStudies(project, { name, value: renamed, bound: renamed })
}

/** No study gives the parameter a value any more. `dissolved` rewrites the formulas that read it. */
export function withStudiesLacking(
  project: Project,
  deleted: string,
  dissolved?: (formula: Formula) => Formula,
): Project {
  const name = (old: string): string | undefined => (old === deleted ? undefined : old)
  return mapStudies(project, { name, value: dissolved, bound: dissolved })
}
