import { CountingBean, CountState } from '../counting-bean'
import type { BeanDescriptor } from '../descriptor'
import type { Entity } from '../entity'
import type { Figures } from '../model-bean'
import { SYMBOLS } from '../symbols'
import { meanTime } from '../time'

class SinkState extends CountState {
  timed = 0
  ticksInSystem = 0
}

class Sink extends CountingBean {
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
  },
  create: (setup) => new Sink(setup),
}
