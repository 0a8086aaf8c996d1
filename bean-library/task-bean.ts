import type { BeanDescriptor, DurationProperty } from './descriptor'
import type { Duration } from './distributions/duration'
import type { Entity } from './entity'
import { LevelTally, share } from './level-tally'
import { ModelBean, type BeanSetup, type Figures, type Period } from './model-bean'
import type { RandomStream } from './random-stream'
import type { Timed } from './run'
import { meanTime, type Ticks } from './time'

export interface TaskObserver {
  started(entity: Entity): void
  finished(entity: Entity): void
}

class TaskState {
  readonly active = new LevelTally()
  started = 0
  startedEver = false
  finished = 0
  finishedTicks = 0

  constructor(readonly stream: RandomStream) {}
}

/** Work that takes time. Any number of instances may be under way at once. */
export abstract class TaskBean extends ModelBean implements Timed {
  readonly state: TaskState
  private readonly duration: Duration
  private observers: TaskObserver[] | null = null

  constructor(setup: BeanSetup) {
    super(setup)
    this.state = new TaskState(setup.run.streamFor(setup.id))
    this.duration = setup.settings.duration('duration')
  }

  observe(observer: TaskObserver): void {
    this.observers = [...(this.observers ?? []), observer]
  }

  protected work(entity: Entity): void {
    const state = this.state
    state.started++
    state.startedEver = true
    state.active.change(this.run.now, 1)
    if (this.observers !== null) for (const observer of this.observers) observer.started(entity)
    this.run.schedule(this, this.duration.drawTicks(state.stream), entity)
  }

  finish(entity: Entity, since: Ticks): void {
    const state = this.state
    const now = this.run.now
    state.finished++
    state.finishedTicks += now - since
    state.active.change(now, -1)
    if (this.observers !== null) for (const observer of this.observers) observer.finished(entity)
    this.output.push(entity)
  }

  level(): number {
    return this.state.active.level
  }

  resetFigures(): void {
    const state = this.state
    state.active.reset(this.run.now)
    state.started = 0
    state.finished = 0
    state.finishedTicks = 0
  }

  figures(period: Period): Figures {
    const { active, started, finished, finishedTicks } = this.state
    return {
      started,
      finished,
      meanDuration: meanTime(finishedTicks, finished),
      meanActive: share(active.areaAt(period.end), period.length),
      busy: share(active.timeAboveZeroAt(period.end), period.length),
    }
  }
}

export const DURATION: DurationProperty = {
  kind: 'duration',
  label: 'Duration',
  help: 'How long the task takes each time.',
  initial: 1,
}

/** What the descriptors of all tasks have in common. */
export const TASK = {
  group: 'CYCLONE',
  outputs: ['out'],
  tableHeading: 'Tasks',
  figures: {
    started: { label: 'Started' },
    finished: { label: 'Finished' },
    meanDuration: { label: 'Mean duration', measure: 'time' },
    meanActive: { label: 'Mean at work' },
    busy: { label: 'Busy', measure: 'share' },
  },
  caption: (settings, timeUnit) =>
    settings.has('duration') ? `${settings.duration('duration').brief} ${timeUnit}` : '',
} satisfies Partial<BeanDescriptor>
