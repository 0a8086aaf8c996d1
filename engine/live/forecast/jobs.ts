// What the forecaster asks of whoever runs its trials. All of it can be sent to another thread.
import type { Time } from '../../../bean-library/time'
import type { ObservedState } from '../../observed/state'
import type { Refit } from '../view'
import type { Outcome, Totals } from './criteria'

/** The accepted durations, each with the id of its task. */
export type Refits = readonly (Refit & { readonly task: string })[]

interface FromState {
  readonly state: ObservedState
  readonly refits: Refits
  /** The number of the first trial. No two rounds have the same, and so no random numbers. */
  readonly first: number
  readonly count: number
}

/** Up to `count` rounds, each of one trial for every policy. */
interface RoundsJob extends FromState {
  readonly kind: 'rounds'
  readonly soFar: Totals
  readonly until: Time | null
}

/** What one policy would produce from the state up to `until`, in each of `count` trials. */
interface PeriodJob extends FromState {
  readonly kind: 'period'
  readonly policy: string
  readonly until: Time
}

export type Job = RoundsJob | PeriodJob

/** A trial that fails has no figures, and says why. */
export interface Trial {
  readonly outcome: Outcome
  readonly failure?: string
}

/** A list for each round, in the order of the policies that were asked for. */
export type Rounds = readonly (readonly Trial[])[]
