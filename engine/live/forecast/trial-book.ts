import type { Time } from '../../../bean-library/time'
import { meanOf, squaresOf } from '../../analysis/moments'
import { counted } from '../../project/wording'
import type { CriterionId, Trials, Values } from '../view'
import type { Rounds, Trial } from './jobs'
import { known } from './reading'

/** So many of the newest trials are enough to show that the older ones are out of date. */
const FEWEST_NEW = 30
const STANDARD_ERRORS = 4
const ROUNDING = 1e-6

/** The state that a round started from. A later state has a higher `serial`. */
interface Origin {
  readonly serial: number
  readonly time: Time
}

interface Round extends Origin {
  readonly trials: readonly Trial[]
}

/** The latest trials. They come and go by whole rounds, so that the policies always stay paired. */
export class TrialBook {
  private rounds: Round[] = []

  constructor(
    readonly keep: number,
    private readonly policies: readonly string[],
    private readonly criteria: readonly CriterionId[],
  ) {}

  add({ serial, time }: Origin, rounds: Rounds): void {
    const added = rounds.map((trials) => ({ serial, time, trials }))
    this.rounds = [...this.rounds, ...added].slice(-this.keep)
    const older = this.rounds.length - Math.max(FEWEST_NEW, this.countFrom(serial))
    if (older > 0 && this.differAt(older)) this.rounds = this.rounds.slice(older)
  }

  clear(): void {
    this.rounds = []
  }

  countFrom(serial: number): number {
    return this.rounds.filter((round) => round.serial === serial).length
  }

  /** The mean of a criterion over all policies, where any trial has it. */
  meanOf(id: CriterionId): number | undefined {
    const values = known(this.policies.flatMap((_, policy) => this.valuesOf(policy, id)))
    return values.length > 0 ? momentsOf(values).mean : undefined
  }

  view(latest: number, until: Time | null): Trials {
    return {
      count: this.rounds.length,
      keep: this.keep,
      fresh: this.countFrom(latest),
      oldest: this.rounds.at(0)?.time ?? null,
      until,
      policies: this.policies.map((name, policy) => ({
        name,
        failed: this.failuresOf(policy).length || undefined,
        values: Object.fromEntries(this.criteria.map((id) => [id, this.valuesOf(policy, id)])),
      })),
    }
  }

  failures(): string[] {
    return this.policies.flatMap((name, policy) => {
      const failures = this.failuresOf(policy)
      if (failures.length === 0) return []
      return [`Under "${name}", ${counted(failures.length, 'trial')} failed. ${failures.at(-1)}`]
    })
  }

  private failuresOf(policy: number): string[] {
    return this.rounds.flatMap(({ trials }) => trials[policy].failure ?? [])
  }

  private valuesOf(policy: number, id: CriterionId): Values {
    return this.rounds.map(({ trials }) => trials[policy].outcome[id] ?? null)
  }

  /** Whether the rounds before a place differ from the rest, in a mean or in how many have a figure. */
  private differAt(place: number): boolean {
    const lacks = (values: Values): number[] => values.map((value) => Number(value === null))
    return this.policies.some((_, policy) =>
      this.criteria.some((id) => {
        const values = this.valuesOf(policy, id)
        const [older, newer] = [values.slice(0, place), values.slice(place)]
        return differ(known(older), known(newer)) || differ(lacks(older), lacks(newer))
      }),
    )
  }
}

function differ(first: readonly number[], second: readonly number[]): boolean {
  if (first.length === 0 || second.length === 0 || first.length + second.length < FEWEST_NEW) {
    return false
  }
  const [one, other] = [momentsOf(first), momentsOf(second)]
  const variance = (one.squares + other.squares) / (first.length + second.length - 2)
  const standardError = Math.sqrt(variance * (1 / first.length + 1 / second.length))
  const allowed = STANDARD_ERRORS * standardError + ROUNDING * Math.abs(one.mean)
  return Math.abs(one.mean - other.mean) > allowed
}

export function momentsOf(values: readonly number[]): { mean: number; squares: number } {
  return { mean: meanOf(values), squares: squaresOf(values) }
}
