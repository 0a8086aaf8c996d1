import { beta } from './beta'
import { discrete } from './discrete'
import type { DistributionKind } from './distribution'
import { exponential } from './exponential'
import { lognormal } from './lognormal'
import { normal } from './normal'
import { triangular } from './triangular'
import { uniform } from './uniform'

/** Every kind of distribution, those that planners use most first. */
export const DISTRIBUTIONS: readonly DistributionKind[] = [
  triangular,
  uniform,
  normal,
  lognormal,
  exponential,
  beta,
  discrete,
]

export function distributionKind(type: string): DistributionKind {
  const kind = DISTRIBUTIONS.find((known) => known.type === type)
  if (!kind) throw new Error(`There is no distribution of type "${type}".`)
  return kind
}
