import type { Figures } from '../../bean-library/model-bean'
import type { Time } from '../../bean-library/time'
import type { StopReason } from '../kernel/kernel'
import type { Problem } from '../project/problem'

/** Figures by name, for each id. */
export type Group<Value> = Record<string, Record<string, Value>>

export interface Replication {
  readonly endTime: Time
  /** Null only in a view of a run that is still going. */
  readonly stopReason: StopReason | null
  readonly events: number
  readonly cost: number | null
  readonly co2: number | null
  readonly beans: Record<string, Figures>
  readonly resources: Record<string, Figures>
  readonly products: Record<string, Figures>
}

/** One figure across replications. Those in which it is null are skipped. */
export interface Estimate {
  readonly mean: number | null
  readonly sd: number | null
  readonly min: number | null
  readonly max: number | null
  /** Of the 95% confidence interval of the mean, by Student's t. */
  readonly halfWidth: number | null
}

export interface Summary {
  readonly endTime: Estimate
  readonly stopReason: StopReason | 'mixed' | null
  readonly events: Estimate
  readonly cost: Estimate
  readonly co2: Estimate
  readonly beans: Group<Estimate>
  readonly resources: Group<Estimate>
  readonly products: Group<Estimate>
}

export interface Results {
  readonly replications: readonly Replication[]
  readonly summary: Summary
  readonly warnings: readonly Problem[]
}
