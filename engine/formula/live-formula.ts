import { LiveFault, type LiveFormula, type Moment, type Opening } from '../../bean-library/live'
import type { BeanReading, Reading } from '../../bean-library/live'
import { toTime } from '../../bean-library/time'
import { firstTrue, isClock } from './first-true'
import { FormulaError, NO_VALUE, parse } from './formula'
import { namesIn } from './names'
import type { Parameters } from './parameters'
import { beansIn, LIVE_NAMES } from './readings'
import { unscoped } from './scoped-names'
import { isLogical, replaceLeaves, valueOf, type Leaf, type Term } from './terms'

/** The field that a live formula stands in. */
interface LiveField {
  readonly label: string
  readonly reads: readonly Reading[]
  /** The formula as people know it, if that is not how the file has it. */
  readonly shown?: () => string
  /** The value as the field takes it, or why it does not, worded to follow its label. */
  fit(value: number): number | string
}

export function isLive(formula: unknown, parameters: Parameters): boolean {
  if (typeof formula !== 'string') return false
  const isReading = (name: string): boolean => LIVE_NAMES.has(name) && !parameters.has(name)
  return beansIn(formula).length > 0 || [...namesIn(formula)].some(isReading)
}

/** A formula with its parameters filled in, and the rest left for the run. */
export class RunFormula implements LiveFormula {
  readonly names = new Set<string>()
  readonly beans: BeanReading[] = []
  private readonly term: Term
  private shown?: string

  /** Throws a `FormulaError`. */
  constructor(
    readonly written: string,
    parameters: Parameters,
    private readonly field: LiveField,
  ) {
    this.term = replaceLeaves(parse(written), (leaf) => this.bind(leaf, parameters))
  }

  get text(): string {
    return (this.shown ??= unscoped(this.field.shown?.() ?? this.written))
  }

  /** Whether it is a comparison, or several joined. */
  isCondition(): boolean {
    const { term } = this
    return typeof term === 'object' && term.kind === 'operation' && isLogical(term.operator)
  }

  at(moment: Moment): number {
    const { label } = this.field
    const value = valueOf(this.term, (leaf) => this.read(leaf, moment))
    if (Number.isNaN(value)) {
      throw new LiveFault(`${label} has no value: "${this.text}" ${NO_VALUE}.`)
    }
    const fitted = this.field.fit(value)
    if (typeof fitted === 'number') return fitted
    throw new LiveFault(`${label} ${fitted} Its formula is "${this.text}".`)
  }

  nextTrue(moment: Moment): Opening {
    if (!this.names.has('clock')) return { time: Infinity, isFound: false }
    const held = (leaf: Leaf): Term => (isClock(leaf) ? leaf : this.read(leaf, moment))
    return firstTrue(replaceLeaves(this.term, held), moment.now + 1)
  }

  private bind(leaf: Leaf, parameters: Parameters): Term {
    if (leaf.kind === 'bean') {
      this.beans.push(leaf)
      return leaf
    }
    const reading = parameters.has(leaf.name) ? undefined : LIVE_NAMES.get(leaf.name)
    if (!reading) return parameters.lookUp(leaf.name)
    if (!this.field.reads.includes(reading)) {
      throw new FormulaError(
        `uses "${leaf.name}", which belongs to a unit, and there is none at hand here. A task's duration or a branch's condition can read it.`,
      )
    }
    this.names.add(leaf.name)
    return leaf
  }

  private read(leaf: Leaf, moment: Moment): number {
    if (leaf.kind === 'bean') return moment.gauge(leaf)
    const { now, entity } = moment
    if (leaf.name === 'clock') return toTime(now)
    if (leaf.name === 'repetition') return moment.repetition
    if (leaf.name === 'age') return toTime(now - (entity.born ?? this.lacks('age')))
    if (leaf.name === 'due') return toTime(entity.attributes?.due ?? this.lacks('due'))
    return entity.attributes?.priority ?? this.lacks('priority')
  }

  private lacks(name: string): never {
    throw new LiveFault(
      `${this.field.label} reads "${name}", and this unit has none. A unit gets it from its source, and loses it at the home of a resource.`,
    )
  }
}
