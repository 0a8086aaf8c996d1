import type { Measure } from '../../bean-library/descriptor'
import type { Problem } from '../project/problem'
import type { Money } from '../results/money'
import type { Replication, Summary } from '../results/results'
import type { Choice, StudySpec } from './spec'

/** A parameter that is varied. */
export interface Factor {
  readonly name: string
  /** As they were listed, each once. */
  readonly values: readonly number[]
  /** Its value in the project itself. */
  readonly own: number
}

export interface Objective {
  /** The figure's path. */
  readonly of: string
  readonly goal: 'minimize' | 'maximize'
}

/** How a figure is headed in a table or on an axis. */
export interface FigureHeading {
  readonly label: string
  readonly unit: string
  readonly measure?: Measure
  readonly money?: Money
  /** The counter, product or sink that it is of, where the label omits it and there are others. */
  readonly owner?: string
}

/**
 * What became of the work in one replication. `timeUp` is the usual end of work that has no end of
 * its own, such as a shift. `cutOff` is a job that the stop time kept from its end.
 */
export type Fate = 'finished' | 'timeUp' | 'cutOff' | 'stalled'

/** What is kept of each replication, in their order. */
export interface Observations {
  /** For each of the study's `figures`. Compare them by `valuesOf`, which heeds the fates. */
  readonly samples: Readonly<Record<string, readonly (number | null)[]>>
  readonly fates: readonly Fate[]
}

export interface ConstraintVerdict {
  readonly isMet: boolean
  /** The share of runs that keep to it where it has a chance, and else the mean, if there is one. */
  readonly value: number | null
}

export interface Judgement {
  /** The objective's mean. Null with no objective, or where a replication has no fair value. */
  readonly objective: number | null
  /** In the order of the study's. */
  readonly constraints: readonly ConstraintVerdict[]
  readonly isFeasible: boolean
  /** In how many replications the work came to its own end. */
  readonly finishes: 'always' | 'sometimes' | 'never'
}

/** One scenario, as far as it has been run. It is plain data, so it can cross processes. */
export interface ScenarioResult extends Observations {
  readonly name?: string
  readonly parameters: Choice
  readonly status: 'waiting' | 'running' | 'done' | 'failed'
  /** Null until it is done, and where it failed. */
  readonly summary: Summary | null
  /** Null as the summary is. */
  readonly judgement: Judgement | null
  /** Whether nothing in it is random. */
  readonly isExact: boolean
  readonly stopReasons: readonly Replication['stopReason'][]
  /** Why it cannot run, or its warnings. */
  readonly problems: readonly Problem[]
}

export interface StudyProgress {
  /** From 0 to 1. */
  readonly share: number
  /** Null until it can be guessed. */
  readonly secondsLeft: number | null
  /** Both in replications. */
  readonly simulated: number
  readonly reused: number
}

/**
 * What the winner's fresh seeds said. `borderline` is a miss that luck could account for, and
 * `noneFound` is where nothing that was tried keeps to the constraints.
 */
export type SearchVerdict = 'confirmed' | 'borderline' | 'refuted' | 'noneFound'

/** How a search went. */
export interface SearchResult {
  /** How many combinations there are, and how many of them were tried. */
  readonly combinations: number
  readonly tried: number
  /** The winner on seeds that the search did not see. Null where nothing keeps to the constraints. */
  readonly confirmation: ScenarioResult | null
  /** Null until the search has ended, and if it was cancelled. */
  readonly verdict: SearchVerdict | null
  /** The places of those that were run in full. The best, or else the nearest, comes first. */
  readonly finalists: readonly number[]
  /** The most replications that it may use. */
  readonly budget: number
}

export interface StudyResults {
  readonly spec: StudySpec
  /** The paths of the figures that are compared, the objective first. */
  readonly figures: readonly string[]
  /** By path. */
  readonly headings: Readonly<Record<string, FigureHeading>>
  readonly factors: readonly Factor[]
  readonly objective: Objective | null
  /** In a grid: the combinations, with the last factor changing fastest, and then the named ones. */
  readonly scenarios: readonly ScenarioResult[]
  /** Its place in `scenarios`. Null with no objective, or where none keeps to the constraints. */
  readonly best: number | null
  readonly search?: SearchResult
  readonly progress: StudyProgress
  readonly status: 'running' | 'done' | 'cancelled'
  /** About the study as a whole, such as a store that was set aside. */
  readonly warnings: readonly Problem[]
}
