import { setsDueDate } from '../../bean-library/attributes'
import { singleProperties, type BeanDescriptor } from '../../bean-library/descriptor'
import type { GeneratorName } from '../../bean-library/generators/streams'
import type { LiveFormula } from '../../bean-library/live'
import type { PortName } from '../../bean-library/output-port'
import type { Named } from '../../bean-library/run'
import type { Settings } from '../../bean-library/settings'
import type { Ticks } from '../../bean-library/time'
import type { Parameters } from '../formula/parameters'
import type { Project } from '../project/project'
import type { Resource } from '../resources/resource'
import type { SitePlan } from '../site/site-plan'
import type { Grouping } from '../submodels/grouping'

/** A bean of a checked model: its settings and links, with no run state. */
export interface Bean extends Named {
  readonly descriptor: BeanDescriptor
  readonly settings: Settings
  readonly inputs: Link[]
  readonly outputs: Link[]
}

export interface Link {
  /** Place in the project's links. */
  readonly index: number
  readonly from: Bean
  readonly to: Bean
  readonly port: PortName
  readonly amount: number
  /** 1 unless it leaves a branch that picks by chance. NaN while it, or a condition, is at fault. */
  readonly probability: number
  readonly when?: LiveFormula
  readonly carries?: readonly string[]
  /** In the drawing of one level, where an end is a sub-model: the bean inside that the link meets. */
  readonly innerFrom?: Bean
  readonly innerTo?: Bean
}

/** Replications are added until a figure's 95% interval is within a share of its mean. */
export interface PrecisionGoal {
  readonly share: number
  /** The figure's place in the results, such as `beans.loads.perHour`. */
  readonly path: string
  /** The number of replications at which the run gives up. */
  readonly most: number
  /** Whether nothing in the model is random. */
  readonly isExact: boolean
}

export interface RunSettings {
  /** Infinity where there is none. */
  readonly stopTime: Ticks
  readonly warmUp: Ticks
  /** With a goal of precision, this is the least number. */
  readonly replications: number
  readonly precision?: PrecisionGoal
  readonly seed: number
  readonly generator: GeneratorName
  /** Into how many parts one long run is cut, where the user asks for batch means. */
  readonly batches?: number
}

/** A project with its formulas worked out and its routes found. Runs share it and never change it. */
export interface Model {
  /** Flat: the beans of each sub-model stand in its place. */
  readonly project: Project
  /** Set where the project as written has sub-models. */
  readonly grouping?: Grouping
  readonly parameters: Parameters
  readonly beans: readonly Bean[]
  readonly links: readonly Link[]
  readonly resources: readonly Resource[]
  readonly run: RunSettings
  /** Set where the project has calendars, or anything interrupts work. */
  readonly site?: SitePlan
  readonly hoursPerTimeUnit: number
  /** Working hours. NaN while the project's value is at fault. */
  readonly hoursPerDay: number
}

export function idsOf(beans: readonly Named[]): string[] {
  return beans.map((bean) => bean.id)
}

export function isCombi(bean: Bean): boolean {
  return bean.descriptor.role === 'combi'
}

export function isTask(bean: Bean): boolean {
  const { role } = bean.descriptor
  return role === 'combi' || role === 'normal' || role === 'facility'
}

/** It is a task, and has a line as well. */
export function isFacility(bean: Bean): boolean {
  return bean.descriptor.role === 'facility'
}

export function isSignal(bean: Bean): boolean {
  return bean.descriptor.role === 'signal'
}

/** Whether units wait in the bean. */
export function hasLine(bean: Bean): boolean {
  return bean.descriptor.role === 'queue' || isFacility(bean) || isSignal(bean)
}

/** Whether the bean hands each unit straight on, taking no time. */
export function isInstant(bean: Bean): boolean {
  return bean.descriptor.role === 'function' || bean.descriptor.role === 'branch'
}

export function picksByChance({ descriptor, settings }: Bean): boolean {
  return descriptor.role === 'branch' && ['', 'chance'].includes(settings.text('rule'))
}

export function givesDueDates({ beans }: Pick<Model, 'beans'>): boolean {
  return beans.some(
    ({ descriptor, settings }) => descriptor.role === 'source' && setsDueDate(settings),
  )
}

/** The figures that beans of a kind have, in a model with or without due dates. */
export function figuresOf(
  { figures }: BeanDescriptor,
  hasDueDates: boolean,
): BeanDescriptor['figures'] {
  const always = Object.entries(figures).filter(([, { needsDueDates }]) => !needsDueDates)
  return hasDueDates ? figures : Object.fromEntries(always)
}

export function isRandom(bean: Bean): boolean {
  const { descriptor, settings, outputs } = bean
  if (picksByChance(bean)) return outputs.filter((link) => link.probability > 0).length > 1
  if (settings.has('weather') || descriptor.role === 'custom') return true
  return singleProperties(descriptor.properties).some(([name, { kind }]) => {
    return kind === 'duration' && settings.has(name) && settings.duration(name).isRandom()
  })
}

export function initialUnits(bean: Bean): number {
  return bean.descriptor.role === 'queue' ? bean.settings.number('units', 0) : 0
}

export function countersOf(model: Pick<Model, 'beans'>): Bean[] {
  return model.beans.filter((bean) => bean.descriptor.type === 'counter')
}

export function limitedCounters(model: Pick<Model, 'beans'>): Bean[] {
  return countersOf(model).filter((counter) => counter.settings.has('limit'))
}

/** The counter that ends the job is the one that a planner means, wherever it was drawn. */
export function countersMainFirst(model: Pick<Model, 'beans'>): Bean[] {
  const limited = limitedCounters(model)
  return [...limited, ...countersOf(model).filter((counter) => !counter.settings.has('limit'))]
}
