import type { Entity } from './entity'
import type { RandomStream } from './random-stream'
import type { Ticks } from './time'

export interface Named {
  readonly id: string
  readonly name: string
  /** Place in the project file, which settles ties. */
  readonly index: number
}

/** A bean with something that falls due later. */
export interface Timed extends Named {
  /** Called when the time is up. `since` is when it was scheduled. */
  finish(entity: Entity, since: Ticks): void
}

/** A bean that competes for units in the start phase of an instant. */
export interface Starter extends Named {
  readonly priority: number
  /** The run's own note that this bean is already on its list. */
  offered: boolean
  canStart(): boolean
  waitingSince(): Ticks
  start(): void
}

/** A bean that turns units away in the overflow phase of an instant. */
export interface Overflowing extends Named {
  isOverCapacity(): boolean
  turnAway(): void
}

/** All that a bean may ask of the run it is in. */
export interface Run {
  readonly now: Ticks
  /** The bean's own random numbers, which no other bean's draws disturb. */
  streamFor(beanId: string): RandomStream
  schedule(bean: Timed, delay: Ticks, entity: Entity): void
  /** Says that the bean may have become able to start. */
  offerStart(bean: Starter): void
  reportOverflow(bean: Overflowing): void
  /** Ends the run once everything due now has finished. */
  reachLimit(): void
  /** Counts work done without the clock moving, so that a runaway ends in an error. */
  countStep(bean: Named): void
  fail(message: string, beans: readonly Named[]): never
}
