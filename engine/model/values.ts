import type { NumberProperty, Properties, Property } from '../../bean-library/descriptor'
import { Settings, type SettingValue } from '../../bean-library/settings'
import { withBeanNames } from '../formula/bean-names'
import { FormulaError } from '../formula/formula'
import { tidy } from '../formula/functions'
import { isLive, RunFormula } from '../formula/live-formula'
import type { Parameters } from '../formula/parameters'
import type { Context, Holds } from '../formula/understand'
import { fix, set, type Fix } from '../project/fix'
import { error, warning, type Problem } from '../project/problem'
import { hoursPerDayProperty, type GroupSpec, type Project } from '../project/project'
import type { DurationSpec, Formula, PropertyValue } from '../project/project'
import { DurationReader } from './duration-reader'
import { problemAt, type Field, type Owner } from './field'
import { adviseOn, doubtAbout } from './formula-advice'
import { fitted, ReadBeans, type Amount } from './live-values'

/** Works out the values in a project. One that is at fault is reported, and comes back undefined. */
export class ValueReader {
  /** Formulas that have a value, but perhaps not the one that was meant. */
  readonly warnings: Problem[] = []
  /** NaN where it is at fault. */
  readonly hoursPerDay: number = NaN
  private readonly durations: DurationReader
  private readBeans?: ReadBeans

  constructor(
    readonly project: Project,
    private readonly parameters: Parameters,
    private readonly problems: Problem[],
  ) {
    this.durations = new DurationReader(this.amount.bind(this), problems, this.warnings)
    const owner = { label: 'Run settings', place: {}, path: [] }
    const given = { hoursPerDay: project.hoursPerDay }
    const settings = this.settings({ hoursPerDay: hoursPerDayProperty(project) }, given, owner)
    this.hoursPerDay = settings.number('hoursPerDay')
  }

  settings(
    properties: Properties,
    given: Readonly<Record<string, PropertyValue | undefined>>,
    owner: Owner,
  ): Settings {
    return new Settings(new Map(this.values(properties, given, owner)))
  }

  private values(
    properties: Properties,
    given: Readonly<Record<string, PropertyValue | undefined>>,
    owner: Owner,
  ): [string, SettingValue][] {
    const values: [string, SettingValue][] = []
    for (const [key, property] of Object.entries(properties)) {
      const field = { owner, key, path: [...owner.path, key], label: property.label }
      if (property.kind === 'group' && given[key] !== undefined) {
        const group = { ...owner, path: field.path, prefix: `${owner.prefix ?? ''}${key}.` }
        const inner = this.values(property.properties, given[key] as GroupSpec, group)
        values.push([key, true])
        for (const [name, value] of inner) values.push([`${key}.${name}`, value])
        continue
      }
      const value = this.value(property, given[key], field)
      if (value !== undefined) values.push([key, value])
    }
    return values
  }

  private value(
    property: Property,
    given: PropertyValue | undefined,
    field: Field,
  ): SettingValue | undefined {
    if (given === undefined) {
      if ('initial' in property) return this.refuse(field, 'is missing.')
      return 'default' in property ? property.default : undefined
    }
    if (property.kind === 'duration') {
      return this.durations.read(given as DurationSpec, {
        ...field,
        drawn: property.measure,
        reads: property.reads,
      })
    }
    if (property.kind !== 'number') return given as string | boolean
    if (!property.reads) return this.number(property, given as Formula, field)
    return this.alwaysLive(property, given as Formula, { ...field, reads: property.reads })
  }

  private number(
    range: Partial<NumberProperty>,
    formula: Formula,
    field: Field,
  ): number | undefined {
    const { measure } = range
    const exact = this.attempt(formula, measure, field, () => this.parameters.evaluate(formula))
    if (exact === undefined) return undefined
    const value = fitted(range, exact)
    if (typeof value === 'number') return value
    const isShare = measure === 'share' && typeof formula === 'number'
    const isPercentage = isShare && exact > (range.max ?? Infinity) && exact <= 100
    const asShare = fix(`Use ${tidy(exact)}%`, set(field.path, tidy(exact / 100)))
    return this.refuse(field, value, isPercentage ? [asShare] : [])
  }

  /** Reports a formula that cannot be read, or that may not be read as it was meant. */
  private attempt<Value>(
    formula: Formula,
    holds: Holds,
    field: Field,
    read: () => Value,
  ): Value | undefined {
    try {
      const value = read()
      const doubt =
        typeof formula === 'string' && doubtAbout(formula, field.path, this.context(holds))
      if (doubt) this.warnings.push(problemAt(field, doubt.reason, doubt.fixes, warning))
      return value
    } catch (fault) {
      if (!(fault instanceof FormulaError)) throw fault
      const { reason, fixes } = adviseOn(String(formula), fault, field.path, this.context(holds))
      return this.refuse(field, reason, fixes)
    }
  }

  /** A number, unless the field may read the run and the formula does. */
  private amount(
    range: Partial<NumberProperty>,
    formula: Formula,
    field: Field,
  ): Amount | undefined {
    const readsRun = field.reads && isLive(formula, this.parameters)
    return readsRun ? this.live(range, String(formula), field) : this.number(range, formula, field)
  }

  private live(range: Partial<NumberProperty>, text: string, field: Field): RunFormula | undefined {
    const { label, reads = [] } = field
    const shown = (): string => withBeanNames(text, this.project.beans)
    const liveField = { label, reads, shown, fit: (value: number) => fitted(range, value) }
    const read = (): RunFormula => new RunFormula(text, this.parameters, liveField)
    const formula = this.attempt(text, range.isCondition ? 'time' : range.measure, field, read)
    if (!formula || formula.beans.length === 0) return formula
    this.readBeans ??= new ReadBeans(this.project)
    const advice = this.readBeans.refuse(formula, field.path)
    return advice ? this.refuse(field, advice.reason, advice.fixes) : formula
  }

  /** A bean need not know whether such a value is fixed, but one that is gets checked at once. */
  private alwaysLive(
    property: NumberProperty,
    given: Formula,
    field: Field,
  ): RunFormula | undefined {
    const amount = this.amount(property, given, field)
    const formula = typeof amount === 'number' ? this.fixed(given, field) : amount
    if (!(formula instanceof RunFormula)) return undefined
    if (!property.isCondition || formula.isCondition() || amount === 0 || amount === 1)
      return formula
    const reason = `is not a condition: "${formula.text}". Compare two values, as in clock >= 60.`
    return this.refuse(field, reason)
  }

  private fixed(given: Formula, { label }: Field): RunFormula {
    return new RunFormula(String(given), this.parameters, { label, reads: [], fit: tidy })
  }

  context(holds: Holds): Context {
    const { timeUnit, parameters } = this.project
    return { holds, timeUnit, parameters, hoursPerDay: this.hoursPerDay }
  }

  private refuse(field: Field, reason: string, fixes: readonly Fix[] = []): undefined {
    this.problems.push(problemAt(field, reason, fixes, error))
    return undefined
  }
}
