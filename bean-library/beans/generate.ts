import { COUNTING, CountingBean, CountState } from '../counting-bean'
import type { BeanDescriptor } from '../descriptor'
import type { Entity } from '../entity'
import type { BeanSetup } from '../model-bean'
import { SYMBOLS } from '../symbols'

class Generate extends CountingBean {
  readonly state = new CountState()
  private readonly copies: number

  constructor(setup: BeanSetup) {
    super(setup)
    this.copies = setup.settings.number('count')
  }

  receive(entity: Entity): void {
    this.state.total++
    for (let sent = 0; sent < this.copies; sent++) {
      this.run.countStep(this)
      this.output.push(entity)
    }
  }
}

export const generate: BeanDescriptor = {
  ...COUNTING,
  type: 'generate',
  label: 'Generate',
  summary: 'One in, several out',
  group: 'CYCLONE',
  symbol: SYMBOLS.generate,
  role: 'function',
  properties: {
    count: {
      kind: 'number',
      label: 'Count',
      help: 'How many units leave for each that arrives, such as buckets from one mixer.',
      initial: 2,
      min: 1,
      whole: true,
    },
  },
  yield: (settings) => settings.number('count', 1),
  caption: (settings) => (settings.has('count') ? `1 → ${settings.number('count')}` : ''),
  create: (setup) => new Generate(setup),
}
