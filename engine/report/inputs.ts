import type { Property } from '../../bean-library/descriptor'
import { distributionKind } from '../../bean-library/distributions/kinds'
import { toTime } from '../../bean-library/time'
import type { Model } from '../model/model'
import type { Formula, PropertyValue } from '../project/project'
import { formatNumber, labelWithUnit, unitOf } from '../results/format'

export type InputRow = readonly [name: string, text: string]

const INPUT_DIGITS = 8

/** What went into a run, in words, so that a reader can check it. */
export function inputRows(model: Model): InputRow[] {
  const { project, run } = model
  const time = (ticks: number): string => `${exact(toTime(ticks))} ${project.timeUnit}`
  const parameters = Object.entries(project.parameters).map(([name, formula]): InputRow => [
    name,
    formulaText(formula, model),
  ])
  const beans = model.beans.map((bean): InputRow => {
    const given = Object.entries(bean.descriptor.properties).flatMap(([key, property]) => {
      const value = project.beans[bean.index][key]
      if (value === undefined) return []
      const measure = property.kind === 'number' ? property.measure : undefined
      const unit = unitOf(property.kind === 'duration' ? 'time' : measure, project)
      return `${labelWithUnit(property.label, unit)}: ${valueText(property, value, model)}`
    })
    return [bean.name, given.join(' · ')]
  })
  const settings: InputRow[] = [
    ['Stop time', run.stopTime < Infinity ? time(run.stopTime) : ''],
    ['Warm-up', run.warmUp > 0 ? time(run.warmUp) : ''],
    ['Hours a day', project.timeUnit === 'd' ? exact(model.hoursPerTimeUnit) : ''],
  ]
  return [...settings, ...parameters, ...beans].filter(([, text]) => text !== '')
}

function exact(value: number): string {
  return formatNumber(value, INPUT_DIGITS)
}

function formulaText(formula: Formula, model: Model): string {
  const value = exact(model.parameters.evaluate(formula))
  return typeof formula === 'number' ? value : `${formula} = ${value}`
}

function valueText(property: Property, value: PropertyValue, model: Model): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (property.kind === 'choice') return property.choices[value as string]
  if (property.kind === 'text') return value as string
  if (typeof value !== 'object') return formulaText(value, model)

  const kind = distributionKind(value.type)
  const parameters = Object.entries(kind.parameters).map(([name, { label }]) => {
    const numbers = [value[name] ?? []].flat().map((formula) => formulaText(formula, model))
    return `${label.toLowerCase()} ${numbers.join('; ')}`
  })
  return `${kind.label.toLowerCase()}, ${parameters.join(', ')}`
}
