import { Counter } from '../../bean-library/beans/counter'
import { toTime, type Ticks } from '../../bean-library/time'
import type { Simulation } from '../kernel/simulation'
import type { Curve } from './protocol'

const MOST_SAMPLES = 256

/** Samples the counters at even times. When it is full it keeps every second sample, so it never grows. */
export class ProductionLog {
  private readonly counters: Counter[]
  private readonly start: Ticks
  private spacing: Ticks
  /** Each counter's quantity at `start + spacing`, `start + 2 * spacing` and so on. */
  private samples: number[][] = []

  constructor(private readonly simulation: Simulation) {
    this.counters = simulation.network.beans.filter((bean) => bean instanceof Counter)
    this.start = simulation.model.run.warmUp
    const firstGap = simulation.stopReason === null ? simulation.nextInstant() : 0
    this.spacing = Math.max(1, Math.floor(firstGap / 16))
  }

  nextDue(): Ticks {
    return this.timeOf(this.samples.length)
  }

  /** To be called with the clock at `nextDue()`. */
  sample(): void {
    this.samples.push(this.quantities())
    if (this.samples.length < MOST_SAMPLES) return
    this.samples = this.samples.filter((_, at) => at % 2 === 1)
    this.spacing *= 2
  }

  /** Up to the simulation's present time, which in a replay may lie before later samples. */
  curves(): Curve[] {
    const { now, model } = this.simulation
    const rows = this.samples
      .map((quantities, at) => ({ time: this.timeOf(at), quantities }))
      .filter((row) => row.time < now)
    if (now > this.start) rows.push({ time: now, quantities: this.quantities() })

    const hoursTo = (time: Ticks): number => toTime(time - this.start) * model.hoursPerTimeUnit
    return this.counters.map((counter, column) => ({
      counter: counter.id,
      points: rows
        .filter((row) => row.quantities[column] > 0)
        .map((row) => ({ x: toTime(row.time), y: row.quantities[column] / hoursTo(row.time) })),
    }))
  }

  private timeOf(sample: number): Ticks {
    return this.start + (sample + 1) * this.spacing
  }

  private quantities(): number[] {
    return this.counters.map((counter) => counter.quantity())
  }
}
