import type { GroupProperty, Measure, Property } from '../../bean-library/descriptor'
import { distributionKind } from '../../bean-library/distributions/kinds'
import { labelFor } from '../../bean-library/distributions/speed-labels'
import { toTime } from '../../bean-library/time'
import { withBeanNames } from '../formula/bean-names'
import { isLive } from '../formula/live-formula'
import { unscoped } from '../formula/scoped-names'
import { hasLine, isFacility, isTask, picksByChance, type Bean, type Model } from '../model/model'
import type { DistributionSpec, Formula, GroupSpec, PropertyValue } from '../project/project'
import { joined } from '../project/wording'
import { isRated, rateOf } from '../resources/rates'
import { RATES, type Rate, type Resource } from '../resources/resource'
import { formatNumber, labelWithUnit, unitOf } from '../results/format'
import { hasWeather } from '../results/site-figures'
import { wallClockOf } from '../results/wall-clock'
import { hasShifts } from '../site/working-time'
import { fieldDataTable } from './field-data'
import { parameterTables } from './parameter-tables'
import { policyTable } from './policy-table'
import { siteTables, startText } from './site-inputs'

/** What went into a run, so that a reader can check it. The first column names the row. */
export interface InputTable {
  readonly heading: string
  readonly columns: readonly string[]
  readonly rows: readonly (readonly (string | number)[])[]
}

const INPUT_DIGITS = 8
/** Of observed values or a table's rows. All of them could fill a thousand pages. */
const MOST_LISTED = 50

/** Without `labelOf`, a parameter has its name in formulas, by which a look-up finds it. */
export function inputTables(
  model: Model,
  labelOf: (parameter: string) => string = String,
): InputTable[] {
  const tables = [resources, tasks, otherBeans, fieldDataTable, links].map((table) => table(model))
  return [...parameterTables(model, labelOf), ...tables, ...siteTables(model), policyTable(model)]
    .filter(({ rows }) => rows.length > 0)
    .map(withoutEmptyColumns)
}

export function runSettings(model: Model): [name: string, value: number | string][] {
  const { run, project } = model
  const settings: [string, number | string][] = [
    ['Seed', run.seed],
    ['Replications', run.replications],
  ]
  const start = startText(model)
  if (start) settings.push(['Start', start])
  if (run.stopTime < Infinity) {
    settings.push([labelWithUnit('Stop time', project.timeUnit), toTime(run.stopTime)])
  }
  settings.push([labelWithUnit('Warm-up', project.timeUnit), toTime(run.warmUp)])
  if (project.timeUnit === 'd' || (hasWeather(model) && !wallClockOf(model)))
    settings.push(['Hours a day', model.hoursPerDay])
  return settings
}

function withoutEmptyColumns({ heading, columns, rows }: InputTable): InputTable {
  const kept = columns.map((_, at) => rows.some((row) => row[at] !== ''))
  const isKept = (_: unknown, at: number): boolean => kept[at]
  return { heading, columns: columns.filter(isKept), rows: rows.map((row) => row.filter(isKept)) }
}

function resources(model: Model): InputTable {
  const rates: [Rate, string][] = []
  if (isRated(model.resources, 'cost')) {
    const unit = unitOf('moneyPerHour', model.project)
    rates.push(['costBusy', `Cost at work (${unit})`], ['costIdle', `Cost idle (${unit})`])
    if (hasShifts(model)) rates.push(['costOff', `Cost off duty (${unit})`])
  }
  if (isRated(model.resources, 'co2')) {
    rates.push(['co2Busy', 'CO₂ at work (kg/h)'], ['co2Idle', 'CO₂ idle (kg/h)'])
  }
  return {
    heading: 'Routes and rates',
    columns: ['Resource', 'Units', ...rates.map(([, label]) => label), 'Route'],
    rows: model.resources.map((resource) => [
      resource.name,
      resource.units,
      ...rates.map(([rate]) => rateOf(resource, rate)),
      routeText(resource),
    ]),
  }
}

/** A route may fork, so its beans are listed by kind, and not as a chain. */
function routeText({ beans }: Resource): string {
  const names = (isWanted: (bean: Bean) => boolean): string =>
    joined([...beans].filter(isWanted).map(({ name }) => `“${name}”`))
  const waits = names(hasLine)
  return `Works at ${names(isTask)}. Waits in ${waits}.`
}

function tasks(model: Model): InputTable {
  const { timeUnit } = model.project
  const rows = model.beans.filter(isTask).map((task) => {
    const { descriptor, settings, inputs } = task
    const isCombi = descriptor.role === 'combi'
    const mean = settings.duration('duration').mean()
    const needs = inputs.map(({ from, amount }) => `${exact(amount)} from “${from.name}”`)
    return [
      task.name,
      durationText(task, model),
      Number.isNaN(mean) ? 'changes' : Number(mean.toPrecision(4)),
      isCombi ? settings.number('priority') : '',
      isCombi ? joined(needs) : '',
      settings.formula('startWhen')?.text ?? '',
    ]
  })
  const columns = [
    'Task',
    `Duration (${timeUnit})`,
    `Mean (${timeUnit})`,
    'Priority',
    'Needs',
    'Starts only when',
  ]
  return { heading: 'Durations and needs', columns, rows }
}

function durationText({ descriptor, settings, index }: Bean, model: Model): string {
  const given = (key: string): string =>
    valueText(descriptor.properties[key], model.project.beans[index][key] ?? 0, model)
  if (descriptor.type !== 'transport') return given('duration')
  const length = `${given('length')} ${settings.text('lengthUnit')}`
  return `${length} at ${given('speed')} ${settings.text('speedUnit')}`
}

function otherBeans(model: Model): InputTable {
  const rows = model.beans
    .filter((bean) => !isTask(bean) || isFacility(bean))
    .map((bean) => [bean.name, bean.descriptor.label, settingsText(bean, model)])
    .filter(([, , text]) => text !== '')
  return { heading: 'Queues and other beans', columns: ['Bean', 'Kind', 'Settings'], rows }
}

function settingsText(bean: Bean, model: Model): string {
  const isOnlyHome = model.resources.some(({ homes }) => homes.length === 1 && homes[0] === bean)
  const given = Object.entries(bean.descriptor.properties).flatMap(([key, property]) => {
    const value = model.project.beans[bean.index][key]
    const isAmongRates = isOnlyHome && typeof value === 'number' && RATES.includes(key as Rate)
    const isAmongDurations = key === 'duration' && isTask(bean)
    if (value === undefined || isAmongRates || isAmongDurations) return []
    const unit = unitOfProperty(property, model)
    return `${labelWithUnit(property.label, unit)}: ${valueText(property, value, model)}`
  })
  return given.join(' · ')
}

/** Only the links that do more than the diagram's arrows say. */
function links(model: Model): InputTable {
  const nameOf = (id: string): string => model.beans.find((bean) => bean.id === id)?.name ?? id
  const rows = model.links.flatMap(({ from, to, port, amount, probability, when, carries }) => {
    const remarks = [
      ...(when ? [`Taken when ${when.text}, unless an earlier link is.`] : []),
      ...(!when && from.settings.text('rule') === 'condition' ? ['Taken when no other is.'] : []),
      ...(port === 'overflow' ? ['Takes the units that are turned away.'] : []),
      ...(carries ? [`Set to carry ${joined(carries.map(nameOf)) || 'no resource'}.`] : []),
    ]
    const isChance = picksByChance(from)
    if (amount === 1 && !isChance && remarks.length === 0) return []
    return [[from.name, to.name, amount, isChance ? probability : '', remarks.join(' ')]]
  })
  const columns = ['From', 'To', 'Amount', 'Probability', 'Remark']
  const hasConditions = model.links.some(({ when }) => when)
  const heading = hasConditions ? 'Amounts and conditions' : 'Amounts and probabilities'
  return { heading, columns, rows }
}

export function exact(value: number): string {
  return formatNumber(value, INPUT_DIGITS)
}

function formulaText(formula: Formula, model: Model): string {
  if (isLive(formula, model.parameters))
    return unscoped(withBeanNames(String(formula), model.project.beans))
  const value = exact(model.parameters.evaluate(formula))
  return typeof formula === 'number' || formula === value
    ? value
    : `${unscoped(formula)} = ${value}`
}

function valueText(property: Property, value: PropertyValue, model: Model): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (property.kind === 'choice') return property.choices[value as string]
  if (property.kind === 'text' || property.kind === 'name') return value as string
  if (typeof value !== 'object') return formulaText(value, model)
  if (property.kind === 'group') return groupText(property, value as GroupSpec, model)
  return distributionText(
    value as DistributionSpec,
    model,
    'measure' in property ? property.measure : undefined,
  )
}

function groupText(group: GroupProperty, values: GroupSpec, model: Model): string {
  const given = Object.entries(group.properties).flatMap(([key, property]) => {
    const value = values[key]
    if (value === undefined) return []
    const label = labelWithUnit(property.label.toLowerCase(), unitOfProperty(property, model))
    return `${label} ${valueText(property, value, model)}`
  })
  return given.join('; ')
}

function unitOfProperty(property: Property, { project }: Model): ReturnType<typeof unitOf> {
  const measure = property.kind === 'number' ? property.measure : undefined
  return unitOf(property.kind === 'duration' ? 'time' : measure, project)
}

function distributionText(value: DistributionSpec, model: Model, measure?: Measure): string {
  const kind = distributionKind(value.type)
  const parameters = Object.entries(kind.parameters).flatMap(([name, { label }]) => {
    const given = value[name]
    return given === undefined
      ? []
      : `${labelFor(label, measure).toLowerCase()} ${listText([given].flat(), model)}`
  })
  return [kind.isProperName ? kind.label : kind.label.toLowerCase(), ...parameters].join(', ')
}

function listText(formulas: readonly Formula[], model: Model): string {
  const shown = formulas.slice(0, MOST_LISTED).map((formula) => formulaText(formula, model))
  const rest = formulas.length - shown.length
  return shown.join('; ') + (rest > 0 ? ` and ${exact(rest)} more` : '')
}
