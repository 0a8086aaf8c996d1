// White's marginal standard error rule: drop as much of a series' start as leaves the mean of the
// rest with the least standard error.

export const MSER_BATCH = 5

/** The last few batches can agree by chance, which would pass for a steady state. */
const LEAST_KEPT = { batches: 5, share: 1 / 4 }
const LEAST_MSER_BATCHES = 12

type Truncation =
  | { readonly verdict: 'settles'; readonly dropped: number }
  | { readonly verdict: 'unsettled' | 'tooLittleData' }

/** `dropped` counts observations. Any left over after the last whole batch of five are ignored. */
export function mser5(series: readonly number[]): Truncation {
  const means = batchesOfFive(series)
  const count = means.length
  if (count < LEAST_MSER_BATCHES) return { verdict: 'tooLittleData' }

  const leastKept = Math.max(LEAST_KEPT.batches, Math.ceil(count * LEAST_KEPT.share))
  const errors = marginalErrors(means).slice(0, count - leastKept + 1)
  // Of equal minima, the first drops least.
  const best = errors.indexOf(Math.min(...errors))
  if (best > count / 2) return { verdict: 'unsettled' }
  return { verdict: 'settles', dropped: best * MSER_BATCH }
}

/** For each number dropped: the squares of the rest about their mean, over their number squared. */
export function marginalErrors(values: readonly number[]): number[] {
  const errors = Array<number>(values.length)
  let mean = 0
  let squares = 0
  // Welford's update, from the end.
  for (let dropped = values.length - 1; dropped >= 0; dropped--) {
    const kept = values.length - dropped
    const step = values[dropped] - mean
    mean += step / kept
    squares += step * (values[dropped] - mean)
    errors[dropped] = squares / kept ** 2
  }
  return errors
}

function batchesOfFive(series: readonly number[]): number[] {
  return Array.from({ length: Math.floor(series.length / MSER_BATCH) }, (_, batch) => {
    const members = series.slice(batch * MSER_BATCH, (batch + 1) * MSER_BATCH)
    return members.reduce((sum, value) => sum + value) / MSER_BATCH
  })
}
