// What a forecaster is given, and what it hands out.
import type { Time } from '../../../bean-library/time'
import type { ObservedState } from '../../observed/state'
import type { Project } from '../../project/project'
import type { Replication } from '../../results/results'
import type { Means } from '../means'
import type { ObservedDurations } from '../site/events'
import type { Horizon, Target } from '../view'
import type { Totals } from './criteria'
import type { Job, Refits, Rounds } from './jobs'
import type { SavedPeriods } from './periods'
import type { SavedWatch } from './task-watch'

export interface SiteNow {
  readonly state: ObservedState
  /** From time 0 up to the state. */
  readonly performance: Replication
  readonly means: Means
  readonly durations: Readonly<Record<string, ObservedDurations>>
}

/** What trials start from: the site's latest state, or the one in which its job was over. */
export interface Outset {
  readonly state: ObservedState
  readonly soFar: Totals
  readonly isOver: boolean
}

/** Trials are left out, as they are soon made again. An early session lacks the optional parts. */
export interface SavedForecast {
  readonly policy: string
  readonly horizon: Horizon
  readonly target: Target | null
  readonly refits: Refits
  readonly trialsBegun: number
  readonly periods: SavedPeriods
  readonly watch: SavedWatch
  readonly until?: Time | null
  readonly ending?: Outset
}

export interface ForecasterOptions {
  /** As written, with its policies. */
  readonly project: Project
  readonly keep?: number
  readonly saved?: SavedForecast
  /** Called when there is new work for `nextTask`. */
  readonly onWork?: () => void
}

export interface Task {
  readonly job: Job
  /** Whether the question has changed, so that its answer will be ignored. */
  isObsolete(): boolean
  finish(rounds: Rounds): void
}
