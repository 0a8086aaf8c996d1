import { CountingBean, CountState } from '../counting-bean'
import type { BeanDescriptor } from '../descriptor'
import type { Entity } from '../entity'
import { share } from '../level-tally'
import type { Figures } from '../model-bean'
import { SYMBOLS } from '../symbols'
import { meanTime, toTime } from '../time'

class SinkState extends CountState {
  timed = 0
  ticksInSystem = 0
}

export class Sink extends CountingBean {
  readonly state = new SinkState()

  receive(entity: Entity): void {
    const state = this.state
    state.total++
    if (entity.born === null) return
    state.timed++
    state.ticksInSystem += this.run.now - entity.born
  }

  override resetFigures(): void {
    super.resetFigures()
    this.state.timed = 0
    this.state.ticksInSystem = 0
  }

  override figures(): Figures {
    const { ticksInSystem, timed } = this.state
    return { count: this.count(), meanTimeInSystem: meanTime(ticksInSystem, timed) }
  }
}

class LatenessTally {
  withDueDate = 0
  late = 0
  /** Early units make up for late ones in this sum, and not in the next. */
  lateness = 0
  tardiness = 0
  worst = 0
}

class DueSinkState extends SinkState {
  due = new LatenessTally()
}

/** The sink of a model whose units have due dates. */
export class DueSink extends Sink {
  override readonly state = new DueSinkState()

  override receive(entity: Entity): void {
    super.receive(entity)
    const dueDate = entity.attributes?.due ?? null
    if (dueDate === null) return
    const { due } = this.state
    const lateness = this.run.now - dueDate
    due.worst = due.withDueDate++ === 0 ? lateness : Math.max(due.worst, lateness)
    due.lateness += lateness
    if (lateness <= 0) return
    due.late++
    due.tardiness += lateness
  }

  override resetFigures(): void {
    super.resetFigures()
    this.state.due = new LatenessTally()
  }

  override figures(): Figures {
    const { withDueDate, late, lateness, tardiness, worst } = this.state.due
    return {
      ...super.figures(),
      late,
      onTime: share(withDueDate - late, withDueDate),
      meanLateness: meanTime(lateness, withDueDate),
      meanTardiness: meanTime(tardiness, withDueDate),
      maxLateness: withDueDate > 0 ? toTime(worst) : null,
    }
  }
}

export const sink: BeanDescriptor = {
  type: 'sink',
  label: 'Sink',
  summary: 'Finished units leave',
  group: 'Flow',
  symbol: SYMBOLS.sink,
  role: 'sink',
  outputs: [],
  properties: {},
  tableHeading: 'Sinks',
  figures: {
    count: { label: 'Count' },
    meanTimeInSystem: { label: 'Mean time in system', measure: 'time' },
    late: { label: 'Late', needsDueDates: true },
    onTime: { label: 'On time', measure: 'share', needsDueDates: true },
    meanLateness: { label: 'Mean lateness', measure: 'time', needsDueDates: true },
    meanTardiness: { label: 'Mean overdue', measure: 'time', needsDueDates: true },
    maxLateness: { label: 'Worst lateness', measure: 'time', needsDueDates: true },
  },
  create: (setup) => (setup.hasDueDates ? new DueSink(setup) : new Sink(setup)),
}
