import { Counter } from '../../bean-library/beans/counter'
import type { Simulation } from '../kernel/simulation'

/** How far a replication is toward its nearest stop condition, from 0 to 1. */
export function progressOf(simulation: Simulation): number {
  if (simulation.stopReason !== null) return 1
  let progress = simulation.now / simulation.model.run.stopTime
  for (const bean of simulation.network.beans) {
    if (bean instanceof Counter) progress = Math.max(progress, bean.level() / bean.limit)
  }
  return progress
}
