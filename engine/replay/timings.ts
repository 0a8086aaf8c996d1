import type { Ticks } from '../../bean-library/time'
import { hasLine, isTask, type Bean, type Model } from '../model/model'
import { workingTimeOf, type WorkingTime } from '../site/working-time'
import type { Line } from './line'
import { Tallies, type SavedTallies } from './tallies'
import type { Histograms } from './view'
import type { Whereabouts } from './whereabouts'

export interface SavedTimings {
  readonly times: SavedTallies
  readonly cycles: SavedTallies
  readonly leftHomeAt: Float64Array
}

/** How long things have taken in a replication, for its histograms. */
export class Timings {
  /** The waits in a queue, the durations of a task, or the times in system at a sink. */
  private readonly times = new Tallies()
  /** By a resource's first home. */
  private readonly cycles = new Tallies()
  /** By unit, on its own clock. NaN until it first does. */
  private readonly leftHomeAt: Float64Array
  private readonly working: WorkingTime | undefined

  constructor(
    private readonly model: Model,
    units: number,
  ) {
    this.leftHomeAt = new Float64Array(units).fill(NaN)
    this.working = workingTimeOf(model)
  }

  addWaits(bean: Bean, wait: Ticks, count: number, now: Ticks): void {
    this.times.add(this.waitsKeyOf(bean), wait, count)
    if (this.working?.isUnbroken(now - wait, now)) {
      this.times.add(this.waitsInShiftKeyOf(bean), wait, count)
    }
  }

  addDuration(task: Bean, duration: Ticks): void {
    this.times.add(task.index, duration)
  }

  addTimeInSystem(sink: Bean, time: Ticks): void {
    this.times.add(sink.index, time)
  }

  closeCycles(home: Bean, leaving: Line, whereabouts: Whereabouts): void {
    for (let at = 0; at < leaving.length; at++) {
      const unit = leaving.at(at)
      const now = whereabouts.timeOnDuty(unit)
      if (this.leftHomeAt[unit] < now) this.cycles.add(home.index, now - this.leftHomeAt[unit])
      this.leftHomeAt[unit] = now
    }
  }

  /** A cycle that is under way still counts when it closes. */
  clear(): void {
    this.times.restore([])
    this.cycles.restore([])
  }

  histograms(isWarmingUp: boolean): Histograms {
    const { times, cycles } = this
    const { beans, resources } = isWarmingUp ? { beans: [], resources: [] } : this.model
    const lines = beans.filter(hasLine)
    return {
      waits: times.histograms(lines.map((bean) => ({ ...bean, index: this.waitsKeyOf(bean) }))),
      waitsInShift: times.histograms(
        lines.map((bean) => ({ ...bean, index: this.waitsInShiftKeyOf(bean) })),
      ),
      durations: times.histograms(beans.filter(isTask)),
      cycles: cycles.histograms(resources.map(({ homes }) => homes[0])),
      timesInSystem: times.histograms(beans.filter(({ descriptor }) => descriptor.role === 'sink')),
    }
  }

  save(): SavedTimings {
    const { times, cycles, leftHomeAt } = this
    return { times: times.save(), cycles: cycles.save(), leftHomeAt: leftHomeAt.slice() }
  }

  restore({ times, cycles, leftHomeAt }: SavedTimings): void {
    this.times.restore(times)
    this.cycles.restore(cycles)
    this.leftHomeAt.set(leftHomeAt)
  }

  /** Among the `times`. A facility's own place there is taken by its durations. */
  private waitsKeyOf(bean: Bean): number {
    return isTask(bean) ? this.model.beans.length + bean.index : bean.index
  }

  private waitsInShiftKeyOf(bean: Bean): number {
    return 2 * this.model.beans.length + bean.index
  }
}
