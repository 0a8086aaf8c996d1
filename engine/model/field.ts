import type { Measure } from '../../bean-library/descriptor'
import type { Reading } from '../../bean-library/live'
import type { Fix, Path } from '../project/fix'
import type { error, Place, Problem } from '../project/problem'

/** Whose values are being read, as messages name it. */
export interface Owner {
  readonly label: string
  readonly place: Place
  readonly path: Path
  readonly prefix?: string
}

/** One value of an owner: its key in the file, and its label on screen. */
export interface Field {
  readonly owner: Owner
  readonly key: string
  readonly path: Path
  readonly label: string
  /** Set in a distribution that is not of times. */
  readonly drawn?: Measure
  /** What its formulas may read during a run. */
  readonly reads?: readonly Reading[]
}

export function problemAt(
  { owner, key, label }: Field,
  reason: string,
  fixes: readonly Fix[],
  make: typeof error,
): Problem {
  const property = (owner.prefix ?? '') + key
  return make(`${owner.label}: ${label} ${reason}`, { ...owner.place, property }, fixes)
}
