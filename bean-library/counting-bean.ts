import type { BeanDescriptor } from './descriptor'
import { ModelBean, type Figures, type Period } from './model-bean'

export class CountState {
  /** Since time 0. */
  total = 0
  atWarmUp = 0
}

/** A bean that takes no time and reports how many units it has handled. */
export abstract class CountingBean extends ModelBean {
  abstract override readonly state: CountState

  level(): number {
    return this.state.total
  }

  resetFigures(): void {
    this.state.atWarmUp = this.state.total
  }

  figures(_period: Period): Figures {
    return { count: this.count() }
  }

  /** Since the warm-up. */
  count(): number {
    return this.state.total - this.state.atWarmUp
  }
}

/** What the descriptors of beans that only count have in common. */
export const COUNTING = {
  outputs: ['out'],
  tableHeading: 'Other beans',
  figures: { count: { label: 'Count' } },
} satisfies Partial<BeanDescriptor>
