import { scopedName } from '../formula/scoped-names'
import type { Model } from '../model/model'
import type { Formula } from '../project/project'
import { entryOf } from '../submodels/definitions'
import { sourceOf } from '../submodels/grouping'
import type { InputTable } from './inputs'

/** The project's parameters, and then those of each use of a sub-model. */
export function parameterTables(model: Model, labelOf: (name: string) => string): InputTable[] {
  const row = (name: string, formula: Formula, known: string): InputTable['rows'][number] => {
    const value = model.parameters.valueOf(known)
    const label = labelOf(name)
    return [label, value, Number(formula) === value ? '' : formula, label === name ? '' : name]
  }
  const columns = ['Parameter', 'Value', 'Formula', 'Name in formulas']
  const rows = Object.entries(sourceOf(model).parameters).map(([name, formula]) =>
    row(name, formula, name),
  )
  const inner = (model.grouping?.scopes ?? []).flatMap(({ use, content, name: holder, number }) =>
    Object.entries(use ? content.parameters : {}).map(([name, usual]) => {
      const formula = entryOf(use?.bean.parameters, name) ?? usual
      return [holder, ...row(name, formula, scopedName(name, number))]
    }),
  )
  return [
    { heading: 'Parameters', columns, rows },
    { heading: 'Parameters of sub-models', columns: ['Sub-model', ...columns], rows: inner },
  ]
}
