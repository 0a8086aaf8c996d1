import { LIMITS, mostReplicationsOf } from '../../bean-library/limits'

/** How a search shares out its replications. */
export interface Plan {
  /** The most that it may use, the confirmation included. */
  readonly budget: number
  /** For a first look at a combination. */
  readonly glance: number
  /** How many combinations may have one. */
  readonly looks: number
  /** What a combination needs before it can win. The confirmation takes as many. */
  readonly depth: number
  /** What the finalists of a close race may come to. The confirmation's numbers follow on. */
  readonly greatestDepth: number
}

interface PlanInputs {
  readonly combinations: number
  /** Named scenarios, which are all run in full. */
  readonly named: number
  /** Of the model. The figures of each are kept, which limits the search. */
  readonly beans: number
  /** What each combination would have in a study of them all. */
  readonly replications: number
  readonly chances: readonly (number | undefined)[]
  /** The user's own. */
  readonly budget?: number
}

/** Fewer say too little about a figure's spread. */
const LEAST_DEPTH = 10
/** A chance is judged on so many runs that about this many may miss. */
const MISSES = 10
const MOST_FOR_A_CHANCE = 1000
/** A budget should pay for this many combinations at full depth. */
const DEPTHS_IN_A_BUDGET = 15
/** Of the budget, what first looks may take. */
const EXPLORING = 0.45

export function planOf({ combinations, named, beans, chances, ...given }: PlanInputs): Plan {
  const replications = Math.max(given.replications, LEAST_DEPTH)
  const wanted = Math.max(replications, ...chances.map(runsToJudge))
  // The one more is the confirmation.
  const everyOne = combinations + 1
  const depths = Math.min(DEPTHS_IN_A_BUDGET, everyOne) + named
  const tenth = Math.min(Math.max(combinations / 10, 100), 300) * replications
  const usual = Math.max(Math.min(tenth, everyOne * wanted) + named * wanted, depths * wanted)
  const budget = given.budget ?? Math.min(Math.floor(usual), mostReplicationsOf(beans))
  const depth = Math.max(2, Math.min(wanted, Math.floor(budget / depths)))
  const glance = Math.min(3, depth)
  const affordable = (EXPLORING * (budget - named * depth)) / glance
  const looks = Math.max(1, Math.min(affordable, LIMITS.scenarios, LIMITS.scenarioBeans / beans))
  const greatestDepth = Math.max(depth, Math.min(8 * depth, budget - depth))
  return { budget, glance, looks: Math.floor(looks), depth, greatestDepth }
}

function runsToJudge(chance: number | undefined): number {
  if (chance === undefined) return 0
  return Math.min(MOST_FOR_A_CHANCE, Math.round(MISSES / Math.min(chance, 1 - chance)))
}
