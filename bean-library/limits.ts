/** What ends a runaway model before it takes the machine with it. */
export const LIMITS = {
  /** Task endings and units passed on, at one instant. */
  stepsAtOneInstant: 20_000_000,
  tasksUnderWay: 3_000_000,
  /** Units that arrive together are stored once, so a stock of any size is one group. */
  groupsInQueue: 5_000_000,
  /** Counts stay exact well beyond this. */
  units: 1e15,
  /** In time units. Later times no longer fit in whole ticks. */
  clock: 9e9,
  events: 2_000_000_000,
  eventsWithoutStop: 50_000_000,
  replications: 100_000,
} as const

export function spelled(limit: number): string {
  return limit.toLocaleString('en-US')
}
