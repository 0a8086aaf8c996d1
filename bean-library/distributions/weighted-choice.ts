import type { RandomStream } from '../random-stream'

/** Allows for rounding in probabilities such as thirds, and for nothing more. */
export function addsUpToOne(total: number): boolean {
  return Math.abs(total - 1) <= 1e-6
}

/** Picks one of several options by their probabilities. */
export class WeightedChoice {
  private readonly cumulative: number[] = []
  private total = 0

  add(probability: number): void {
    this.total += probability
    this.cumulative.push(this.total)
  }

  /** The index of the chosen option. One with probability 0 is never chosen. */
  pick(stream: RandomStream): number {
    const chance = stream.next() * this.total
    let option = 0
    while (chance >= this.cumulative[option]) option++
    return option
  }
}
