import type { NumberProperty, Properties, Property } from '../../bean-library/descriptor'
import { constant } from '../../bean-library/distributions/constant'
import type { Distribution } from '../../bean-library/distributions/distribution'
import { Duration } from '../../bean-library/distributions/duration'
import { distributionKind } from '../../bean-library/distributions/kinds'
import { LIMITS, spelled } from '../../bean-library/limits'
import { Settings, type SettingValue } from '../../bean-library/settings'
import { FormulaError } from '../formula/formula'
import { snapToWhole, tidy } from '../formula/functions'
import type { Parameters } from '../formula/parameters'
import { error, type Place, type Problem } from '../project/problem'
import type { DistributionSpec, DurationSpec, Formula, PropertyValue } from '../project/project'

/** With more of its draws below zero than this, a distribution is surely a slip. */
const MOST_REDRAWN = 0.99

/** Whose values are being read, as messages name it. */
export interface Owner {
  readonly label: string
  readonly place: Place
  readonly prefix?: string
}

/** One value of an owner: its key in the file, and its label on screen. */
interface Field {
  readonly owner: Owner
  readonly key: string
  readonly label: string
}

/** Works out the values in a project. One that is at fault is reported, and comes back undefined. */
export class ValueReader {
  constructor(
    private readonly parameters: Parameters,
    private readonly problems: Problem[],
  ) {}

  settings(
    properties: Properties,
    given: Readonly<Record<string, PropertyValue | undefined>>,
    owner: Owner,
  ): Settings {
    const values = new Map<string, SettingValue>()
    for (const [key, property] of Object.entries(properties)) {
      const value = this.value(property, given[key], { owner, key, label: property.label })
      if (value !== undefined) values.set(key, value)
    }
    return new Settings(values)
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
    if (property.kind === 'number') return this.number(property, given as Formula, field)
    if (property.kind === 'duration') return this.duration(given as DurationSpec, field)
    return given as string | boolean
  }

  private number(
    { min = -Infinity, max = Infinity, whole }: Partial<NumberProperty>,
    formula: Formula,
    field: Field,
  ): number | undefined {
    let value: number
    try {
      const exact = this.parameters.evaluate(formula)
      value = whole ? snapToWhole(exact) : tidy(exact)
    } catch (fault) {
      if (fault instanceof FormulaError) return this.refuse(field, fault.message)
      throw fault
    }
    if (whole && !Number.isInteger(value)) {
      return this.refuse(field, `must be a whole number, not ${value}.`)
    }
    if (value < min) return this.refuse(field, `cannot be below ${spelled(min)}, but is ${value}.`)
    if (value > max) return this.refuse(field, `cannot be above ${spelled(max)}, but is ${value}.`)
    return value
  }

  private duration(spec: DurationSpec, field: Field): Duration | undefined {
    if (typeof spec !== 'object') {
      const time = this.number({ min: 0, max: LIMITS.clock }, spec, field)
      return time === undefined ? undefined : new Duration(constant(time))
    }
    const distribution = this.distribution(spec, field)
    if (!distribution) return undefined
    const duration = new Duration(distribution)
    if (duration.redrawn <= MOST_REDRAWN) return duration
    return this.refuse(field, 'is below 0 in all, or nearly all, of its draws.')
  }

  private distribution(spec: DistributionSpec, field: Field): Distribution | undefined {
    const kind = distributionKind(spec.type)
    const fieldFor = (name: string): Field => ({
      owner: field.owner,
      key: `${field.key}.${name}`,
      label: `${field.label} (${kind.parameters[name].label.toLowerCase()})`,
    })
    const problemsBefore = this.problems.length
    const numbers = new Map<string, number[]>()
    for (const name of Object.keys(kind.parameters)) {
      numbers.set(name, this.numbers(spec[name], fieldFor(name)))
    }
    if (this.problems.length > problemsBefore) return undefined

    const list = (name: string): number[] => numbers.get(name) ?? []
    const values = { list, number: (name: string) => list(name)[0] }
    const fault = kind.refuse(values)
    return fault ? this.refuse(fieldFor(fault.parameter), `${fault.reason}.`) : kind.create(values)
  }

  private numbers(given: DistributionSpec[string], field: Field): number[] {
    if (given === undefined) this.refuse(field, 'is missing.')
    const range = { min: -LIMITS.clock, max: LIMITS.clock }
    return [given ?? []].flat().map((formula) => this.number(range, formula, field) ?? NaN)
  }

  private refuse({ owner, key, label }: Field, reason: string): undefined {
    const property = (owner.prefix ?? '') + key
    this.problems.push(error(`${owner.label}: ${label} ${reason}`, { ...owner.place, property }))
    return undefined
  }
}
