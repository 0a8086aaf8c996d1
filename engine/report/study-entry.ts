import { parameterLabel, parameterWords } from '../formula/parameter-words'
import { joined } from '../project/wording'
import { constraintText, inSentence } from '../study/phrases'
import type { StudySpec } from '../study/spec'
import type { StudyResults } from '../study/study-results'
import { studyTitles } from '../study/title'
import { shownValues } from '../study/values'

/** One of the project's studies, with its results or with why the report has none. */
export type StudyEntry =
  | { readonly spec: StudySpec; readonly results: StudyResults }
  | { readonly spec: StudySpec; readonly lack: string }

export function titlesOf(entries: readonly StudyEntry[]): string[] {
  return studyTitles(entries.map(({ spec }) => spec))
}

/** What was asked, as labels and texts. */
export function questionOf({ spec, objective, headings }: StudyResults): [string, string][] {
  const { vary = {}, scenarios = [], constraints = [] } = spec
  const row = (label: string, text: string): [string, string] => [label, text]
  const extreme = objective?.goal === 'minimize' ? 'lowest' : 'highest'
  return [
    ...(objective ? [row('Goal', `The ${extreme} ${inSentence(headings[objective.of])}`)] : []),
    ...constraints.map((one) => row('Constraint', constraintText(one, headings[one.of]))),
    ...Object.entries(vary).map(([name, values]) =>
      row('Varied', `${parameterLabel(name)}: ${shownValues(values)}`),
    ),
    ...scenarios.map(({ name, parameters }) => {
      const settings = Object.entries(parameters).map(
        ([key, value]) => `${parameterWords(key)} ${value}`,
      )
      return row('Scenario', `${name}: ${joined(settings) || 'the model as it is'}`)
    }),
  ]
}
