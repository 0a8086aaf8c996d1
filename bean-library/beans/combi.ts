import type { BeanDescriptor } from '../descriptor'
import { merge, PLAIN } from '../entity'
import type { BeanSetup } from '../model-bean'
import type { Starter } from '../run'
import { SYMBOLS } from '../symbols'
import { DURATION, TASK, TaskBean } from '../task-bean'
import type { Ticks } from '../time'
import type { Queue } from './queue'

export interface Need {
  readonly queue: Queue
  amount: number
}

export class Combi extends TaskBean implements Starter {
  readonly priority: number
  readonly needs: Need[] = []
  offered = false

  constructor(setup: BeanSetup) {
    super(setup)
    this.priority = setup.settings.number('priority')
  }

  need(queue: Queue, amount: number): void {
    const known = this.needs.find((need) => need.queue === queue)
    if (known) known.amount += amount
    else this.needs.push({ queue, amount })
  }

  receive(): never {
    return this.run.fail(`Only a queue can lead to the combi "${this.name}".`, [this])
  }

  canStart(): boolean {
    const needs = this.needs
    for (let at = 0; at < needs.length; at++) {
      if (needs[at].queue.level() < needs[at].amount) return false
    }
    return true
  }

  /** Shared queues say nothing of who came first, so only the combi's own count. */
  waitingSince(): Ticks {
    let latest = -1
    for (const { queue } of this.needs) {
      if (queue.takers.length === 1) latest = Math.max(latest, queue.oldestArrival())
    }
    return latest < 0 ? this.run.now : latest
  }

  start(): void {
    const needs = this.needs
    let entity = PLAIN
    for (let at = 0; at < needs.length; at++) {
      entity = merge(entity, needs[at].queue.take(needs[at].amount))
    }
    this.work(entity)
  }
}

export const combi: BeanDescriptor = {
  ...TASK,
  type: 'combi',
  label: 'Combi',
  summary: 'Task that needs resources',
  symbol: SYMBOLS.combi,
  role: 'combi',
  properties: {
    duration: DURATION,
    priority: {
      kind: 'number',
      label: 'Priority (lower goes first)',
      help: 'Decides which combi gets a unit that several are waiting for.',
      default: 10,
    },
  },
  create: (setup) => new Combi(setup),
}
