import type { NumberProperty } from '../../bean-library/descriptor'
import { ChangingDuration } from '../../bean-library/distributions/changing-duration'
import { constant } from '../../bean-library/distributions/constant'
import type { DistributionParameter } from '../../bean-library/distributions/distribution'
import { Duration } from '../../bean-library/distributions/duration'
import { distributionKind } from '../../bean-library/distributions/kinds'
import { labelFor } from '../../bean-library/distributions/speed-labels'
import { addsUpToOne } from '../../bean-library/distributions/weighted-choice'
import { LIMITS, spelled } from '../../bean-library/limits'
import { sum } from '../../bean-library/sum'
import type { Fix, Path } from '../project/fix'
import { error, warning, type Problem } from '../project/problem'
import type { DistributionSpec, DurationSpec, Formula } from '../project/project'
import { problemAt, type Field } from './field'
import { changingDistribution, changingTime, durationFrom, type Amount } from './live-values'
import { scaleShares } from './shares'

/** A long run makes about this many draws. */
const MANY_DRAWS = 1e9
/** A column pasted from the wrong place could otherwise bring an error for each of its rows. */
const MOST_FAULTY_ROWS = 5

type ReadAmount = (
  range: Partial<NumberProperty>,
  formula: Formula,
  field: Field,
) => Amount | undefined

/** Works out times and distributions. One that is at fault is reported, and comes back undefined. */
export class DurationReader {
  constructor(
    private readonly amount: ReadAmount,
    private readonly problems: Problem[],
    private readonly warnings: Problem[],
  ) {}

  read(spec: DurationSpec, field: Field): Duration | undefined {
    if (typeof spec !== 'object') {
      const range = { min: 0, max: LIMITS.clock, measure: field.drawn ?? 'time' }
      const time = this.amount(range, spec, field)
      return typeof time === 'number' ? new Duration(constant(time)) : time && changingTime(time)
    }
    const duration = this.distribution(spec, field)
    if (duration && !(duration instanceof ChangingDuration) && passesTheClock(duration)) {
      const reason = `can draw a time past the clock's limit of ${spelled(LIMITS.clock)}, which never ends. Give it an upper bound.`
      this.warnings.push(problemAt(field, reason, [], warning))
    }
    return duration
  }

  private distribution(spec: DistributionSpec, field: Field): Duration | undefined {
    const kind = distributionKind(spec.type)
    const fieldFor = (name: string): Field => ({
      ...field,
      key: `${field.key}.${name}`,
      path: [...field.path, name],
      label: `${field.label} (${labelFor(kind.parameters[name].label, field.drawn).toLowerCase()})`,
    })
    const problemsBefore = this.problems.length
    const amounts = new Map<string, Amount[]>()
    for (const [name, parameter] of Object.entries(kind.parameters)) {
      amounts.set(name, this.amounts(spec[name], parameter, fieldFor(name)))
    }
    if (this.problems.length > problemsBefore) return undefined
    if ([...amounts.values()].some((list) => list.some((amount) => typeof amount !== 'number'))) {
      return changingDistribution(kind, amounts, (name) => (name ? fieldFor(name) : field).label)
    }

    const made = durationFrom(kind, (name) => (amounts.get(name) ?? []) as number[])
    if (made instanceof Duration) return made
    if (made.parameter === undefined) return this.refuse(field, `${made.reason}.`)
    const faulty = fieldFor(made.parameter)
    const { measure, list: isList } = kind.parameters[made.parameter]
    const areShares = measure === 'share' && isList
    const fixes = areShares ? tableFixes(spec[made.parameter], faulty.path) : []
    return this.refuse(faulty, `${made.reason}.`, fixes)
  }

  private amounts(
    given: DistributionSpec[string],
    { measure, whole, list, absent }: DistributionParameter,
    field: Field,
  ): Amount[] {
    if (given === undefined) return [absent ?? this.refuse(field, 'is missing.') ?? NaN]
    const [min, max] = measure === 'share' && !list ? [0, 1] : [-LIMITS.clock, LIMITS.clock]
    const range = {
      min,
      max,
      whole,
      measure: measure === 'time' ? (field.drawn ?? measure) : measure,
    }
    if (typeof given !== 'object') return [this.amount(range, given, field) ?? NaN]

    const mostProblems = this.problems.length + MOST_FAULTY_ROWS
    return given.map((formula, row) => {
      if (this.problems.length >= mostProblems) return NaN
      const label = `${field.label} in row ${row + 1}`
      return this.amount(range, formula, { ...field, path: [...field.path, row], label }) ?? NaN
    })
  }

  private refuse(field: Field, reason: string, fixes: readonly Fix[] = []): undefined {
    this.problems.push(problemAt(field, reason, fixes, error))
    return undefined
  }
}

function passesTheClock({ distribution }: Duration): boolean {
  return distribution.high > LIMITS.clock && 1 - distribution.below(LIMITS.clock) > 1 / MANY_DRAWS
}

/** Only plain numbers are scaled. A formula is the user's to change. */
function tableFixes(given: DistributionSpec[string], path: Path): Fix[] {
  const shares = [given ?? []].flat().map((share) => (typeof share === 'number' ? share : NaN))
  if (addsUpToOne(sum(shares))) return []
  return scaleShares(shares, (row) => [...path, row])
}
