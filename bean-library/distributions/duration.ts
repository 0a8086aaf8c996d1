import type { RandomStream } from '../random-stream'
import { toTicks, type Ticks, type Time } from '../time'
import type { Distribution } from './distribution'

const INTEGRATION_STEPS = 2000

/** A distribution used as a length of time: a draw below zero is drawn again. */
export class Duration {
  readonly brief: string
  /** The share of draws that are drawn again. */
  readonly redrawn: number

  constructor(readonly distribution: Distribution) {
    this.brief = distribution.brief
    this.redrawn = distribution.below(0)
  }

  drawTicks(stream: RandomStream): Ticks {
    for (;;) {
      const time = this.distribution.sample(stream)
      if (time >= 0) return toTicks(time)
    }
  }

  /** The mean of the draws that are kept. */
  mean(): Time {
    const { distribution, redrawn } = this
    if (redrawn === 0) return distribution.mean
    return (distribution.mean - this.contributionBelowZero()) / (1 - redrawn)
  }

  private contributionBelowZero(): number {
    const distribution = this.distribution
    if (distribution.outcomes) {
      const parts = distribution.outcomes.map((one) => Math.min(one.value, 0) * one.probability)
      return parts.reduce((total, part) => total + part, 0)
    }
    // It is minus the area under the cumulative curve. Start well out, to take in a thin tail.
    const from = Math.min(0, 2 * distribution.low - distribution.mean)
    const step = -from / INTEGRATION_STEPS
    let area = 0
    for (let at = 0.5; at < INTEGRATION_STEPS; at++) {
      area += distribution.below(from + at * step) * step
    }
    return -area
  }
}
