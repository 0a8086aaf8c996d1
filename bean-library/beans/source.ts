import { COUNTING, CountingBean, CountState } from '../counting-bean'
import type { BeanDescriptor } from '../descriptor'
import type { Duration } from '../distributions/duration'
import { bornAt, PLAIN } from '../entity'
import { LIMITS } from '../limits'
import type { BeanSetup } from '../model-bean'
import type { RandomStream } from '../random-stream'
import type { Timed } from '../run'
import { SYMBOLS } from '../symbols'
import { toTicks, type Ticks } from '../time'

class SourceState extends CountState {
  constructor(readonly stream: RandomStream) {
    super()
  }
}

class Source extends CountingBean implements Timed {
  readonly state: SourceState
  private readonly interval: Duration
  private readonly first: Ticks
  private readonly limit: number

  constructor(setup: BeanSetup) {
    super(setup)
    this.state = new SourceState(setup.run.streamFor(setup.id))
    this.interval = setup.settings.duration('interval')
    this.first = toTicks(setup.settings.number('first'))
    this.limit = setup.settings.number('limit', Infinity)
  }

  override begin(): void {
    if (this.limit > 0) this.run.schedule(this, this.first, PLAIN)
  }

  receive(): never {
    return this.run.fail(`No link can lead to the source "${this.name}".`, [this])
  }

  finish(): void {
    this.state.total++
    this.output.push(bornAt(this.run.now))
    if (this.state.total >= this.limit) return
    this.run.schedule(this, this.interval.drawTicks(this.state.stream), PLAIN)
  }
}

export const source: BeanDescriptor = {
  ...COUNTING,
  type: 'source',
  label: 'Source',
  summary: 'Deliveries arrive',
  group: 'Flow',
  symbol: SYMBOLS.source,
  role: 'source',
  properties: {
    interval: {
      kind: 'duration',
      label: 'Interval',
      help: 'The time from one arrival to the next.',
      initial: 10,
    },
    first: {
      kind: 'number',
      label: 'First arrival',
      help: 'When the first unit arrives.',
      default: 0,
      min: 0,
      max: LIMITS.clock,
      measure: 'time',
    },
    limit: {
      kind: 'number',
      label: 'Units in all',
      help: 'No more arrive after this many.',
      min: 0,
      whole: true,
    },
  },
  caption: (settings, timeUnit) =>
    settings.has('interval') ? `every ${settings.duration('interval').brief} ${timeUnit}` : '',
  create: (setup) => new Source(setup),
}
