import { PLAIN } from '../entity'
import { LIMITS, spelled } from '../limits'
import type { Circumstance, Named, Run, Slot, Timed } from '../run'
import type { Ticks } from '../time'
import type { Process, Step } from './definition'
import { Pool } from './pool'

type Order =
  | { readonly kind: 'hold'; readonly delay: Ticks }
  | { readonly kind: 'seize' | 'release'; readonly pool: Pool<Life>; readonly count: number }
  | { readonly kind: 'waitUntil'; readonly condition: () => boolean }

/** One process, from its beginning to its end. */
interface Life {
  readonly steps: Process
  readonly isOfUnit: boolean
  readonly seized: Map<Pool<Life>, number>
}

/** What processes need of their bean. */
export interface ProcessHost extends Timed {
  /** Has the user's code called, once that which is running has returned. */
  act(action: () => void, isFirst?: boolean): void
}

/** The processes of one bean. As a circumstance, it wakes those whose condition has come true. */
export class Processes implements Circumstance {
  readonly pools = new Map<string, Pool<Life>>()
  /** How many units have a process under way. */
  units = 0
  private readonly holding = new Map<Slot, Life>()
  private readonly watching = new Map<Life, () => boolean>()
  /** A step does nothing until it is yielded, so one that is dropped must not pass unnoticed. */
  private made: { step: Step; order: Order } | undefined

  constructor(
    private readonly host: ProcessHost,
    private readonly run: Run,
  ) {}

  addPool(name: string, size: number): void {
    this.pools.set(name, new Pool(name, size, (life) => this.wake(life)))
  }

  begin(steps: Process, isOfUnit: boolean): void {
    if (isOfUnit && ++this.units > LIMITS.tasksUnderWay) {
      throw new Error(
        `More than the limit of ${spelled(LIMITS.tasksUnderWay)} units are in its process at once.`,
      )
    }
    this.resume({ steps, isOfUnit, seized: new Map() })
  }

  step(order: Order): Step {
    this.refuseDroppedStep()
    this.made = { step: { kind: order.kind }, order }
    return this.made.step
  }

  refuseDroppedStep(): void {
    if (!this.made) return
    const { kind } = this.made.order
    throw new Error(
      `${kind} does nothing unless a process yields it: write "yield bean.${kind}(…)".`,
    )
  }

  /** Says whether the event was the end of a hold. */
  finish(slot: Slot): boolean {
    const life = this.holding.get(slot)
    if (!life) return false
    this.holding.delete(slot)
    this.wake(life)
    return true
  }

  /** How many wait to seize, and how many units' processes wait for a condition. */
  stuck(): number {
    const watching = [...this.watching.keys()].filter((life) => life.isOfUnit).length
    return [...this.pools.values()].reduce((sum, pool) => sum + pool.waiting, watching)
  }

  settle(): void {}

  /** Conditions are tested once the combis have started, so a unit that never waits is not seen. */
  review(): boolean {
    if (this.watching.size === 0) return false
    let hasWoken = false
    // One at a time, as what a process does may make the next one's condition false again.
    for (const [life, condition] of [...this.watching]) {
      this.host.act(() => {
        if (!isMet(condition)) return
        hasWoken = true
        this.watching.delete(life)
        this.resume(life)
      })
    }
    return hasWoken
  }

  nextChange(): Ticks {
    return Infinity
  }

  awaitedBy(): Named[] {
    return []
  }

  /** `isFirst` keeps any other process from undoing a condition that was found true. */
  private wake(life: Life, isFirst = false): void {
    this.host.act(() => this.resume(life), isFirst)
  }

  private resume(life: Life): void {
    const { done, value } = life.steps.next()
    if (done) return this.end(life)
    const { made } = this
    if (!made || made.step !== value) {
      this.refuseDroppedStep()
      throw new Error(
        'A process may yield only a new hold, seize, release or waitUntil of its bean.',
      )
    }
    this.made = undefined
    this.obey(made.order, life)
  }

  private obey(order: Order, life: Life): void {
    const { run, host } = this
    if (order.kind === 'hold') this.holding.set(run.schedule(host, order.delay, PLAIN), life)
    else if (order.kind !== 'waitUntil') this.exchange(order, life)
    else if (isMet(order.condition)) this.wake(life, true)
    else this.watching.set(life, order.condition)
  }

  private exchange({ kind, pool, count }: Extract<Order, { count: number }>, life: Life): void {
    const held = life.seized.get(pool) ?? 0
    const after = kind === 'seize' ? held + count : held - count
    if (after < 0)
      throw new Error(`A process releases ${count} of "${pool.name}", but holds ${held}.`)
    if (after > pool.size) {
      throw new Error(`A process wants ${after} of "${pool.name}", which has only ${pool.size}.`)
    }
    life.seized.set(pool, after)
    if (kind === 'seize') return pool.claim(life, count, this.run.now)
    pool.giveBack(count, this.run.now)
    this.wake(life)
  }

  private end(life: Life): void {
    this.refuseDroppedStep()
    if (life.isOfUnit) this.units--
    for (const [pool, held] of life.seized) {
      if (held > 0) throw new Error(`A process ended without releasing "${pool.name}".`)
    }
  }
}

function isMet(condition: () => unknown): boolean {
  const answer = condition()
  if (typeof answer === 'boolean') return answer
  throw new Error(`The condition of waitUntil must give true or false, not ${typeof answer}.`)
}
