// Which replication is the slowest, the median and the fastest.
import { stalledIn } from '../../engine/explain/evidence'
import { outputOf, quantityOf } from '../../engine/explain/output'
import type { Model } from '../../engine/model/model'
import { formatNumber, NO_FIGURE } from '../../engine/results/format'
import type { Replication, Results } from '../../engine/results/results'
import { formatInstant } from '../../engine/results/wall-clock'

interface Ranked {
  readonly label: 'Slowest' | 'Median' | 'Fastest'
  /** Counted from 1. */
  readonly replication: number
  /** What it was ranked by, such as "1,545 m³". */
  readonly figure: string
}

interface Ranking {
  /** Worded to follow "by". */
  readonly basis: string
  readonly isTied: boolean
  readonly picks: readonly Ranked[]
}

/** Undefined where the runs neither finish nor produce anything. */
export function rankingOf(model: Model, results: Results): Ranking | undefined {
  const { replications } = results
  const output = outputOf(model)
  const made = (one: Replication): number | null => output && quantityOf(output, one)
  // A run that came to a standstill has ended early, but it has not finished.
  const stalled = new Set(stalledIn(model, results).map((number) => replications[number - 1]))
  const isFinished = (one: Replication): boolean => one.stopReason !== 'time' && !stalled.has(one)
  const isByTime = replications.some(isFinished)
  const basis = isByTime ? 'finish time' : output && `production of ${output.name}`
  if (!basis) return undefined

  function slowerFirst(a: Replication, b: Replication): number {
    if (isFinished(a) !== isFinished(b)) return isFinished(a) ? 1 : -1
    return isFinished(a) ? b.endTime - a.endTime : (made(a) ?? 0) - (made(b) ?? 0)
  }

  function figureOf(one: Replication): string {
    if (isByTime) return isFinished(one) ? formatInstant(one.endTime, model) : 'did not finish'
    const quantity = made(one)
    return quantity === null ? NO_FIGURE : `${formatNumber(quantity)} ${output?.unit}`.trim()
  }

  const order = [...replications.keys()].sort((a, b) =>
    slowerFirst(replications[a], replications[b]),
  )
  const last = order.length - 1
  const pick = (label: Ranked['label'], place: number): Ranked => ({
    label,
    replication: order[place] + 1,
    figure: figureOf(replications[order[place]]),
  })
  return {
    basis,
    isTied: slowerFirst(replications[order[0]], replications[order[last]]) === 0,
    picks: [pick('Slowest', 0), pick('Median', Math.floor(last / 2)), pick('Fastest', last)],
  }
}
