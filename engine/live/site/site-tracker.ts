import { toTicks, toTime, type Ticks, type Time } from '../../../bean-library/time'
import { idsOf, isTask, limitedCounters, type Model } from '../../model/model'
import type { ObservedState } from '../../observed/state'
import { error, InputError } from '../../project/problem'
import type { Replication } from '../../results/results'
import { meansOfSite, type Means } from '../means'
import { apply } from './apply'
import { Draft } from './draft'
import { Refusal, type Answer, type ObservedDurations, type SiteEvent } from './events'
import { hasFullCounter, openingLedger, type Ledger } from './ledger'
import { performanceOf } from './performance'
import { idOf, readEvent } from './read-event'
import { stateOf } from './state-of'
import { readWholeState, takeState } from './take-state'

const IDS_KEPT = 10_000
const DURATIONS_KEPT = 1000
/** One mistyped time would make all that follows it late. */
const LONGEST_LEAP_HOURS = 7 * 24

const NO_DURATIONS: ObservedDurations = { values: [], count: 0, guessed: 0 }

export interface SavedTracker {
  /** The model's, so that it is never read against another. */
  readonly beans: readonly string[]
  readonly ledger: Ledger
  /** The latest accepted events, oldest first. */
  readonly seen: readonly (readonly [id: string, gist: string])[]
  readonly durations: readonly ObservedDurations[]
}

export function longestLeap(model: Model): Ticks {
  return toTicks(LONGEST_LEAP_HOURS / model.hoursPerTimeUnit)
}

/** Enough to tell a repeat from another event with the same id. */
function gistOf(event: SiteEvent): string {
  const bean = [
    'resource' in event && event.resource,
    'at' in event && event.at,
    'task' in event && event.task,
  ].find(Boolean)
  return `${event.type}${bean ? ` "${bean}"` : ''} at ${event.time}`
}

/** Follows a site by what it posts. The same posts always lead to the same state. */
export class SiteTracker {
  private ledger: Ledger
  private readonly seen: Map<string, string>
  private readonly observed: ObservedDurations[]

  /** With nothing saved it stands at time 0, with every unit at home and nothing started. */
  constructor(
    private model: Model,
    saved?: SavedTracker,
  ) {
    if (saved) this.checkBeans(saved.beans)
    this.ledger = saved?.ledger ?? openingLedger(model)
    this.seen = new Map(saved?.seen)
    this.observed = model.beans.map(({ index }) => saved?.durations[index] ?? NO_DURATIONS)
  }

  get time(): Time {
    return toTime(this.ledger.now)
  }

  /** For a change of policy. No unit comes or goes until the site says so. */
  setModel(model: Model): void {
    this.checkBeans(idsOf(model.beans))
    this.model = model
  }

  accept(posted: unknown): Answer {
    return this.answer(idOf(posted), () => {
      const event = readEvent(posted)
      this.refuseRepeat(event)
      const draft = this.draftAt(event.time)
      if (event.type !== 'clock') this.refuseLeap(draft)
      apply(draft, event)
      this.keep(draft)
      this.remember(event)
      return draft
    })
  }

  acceptState(posted: unknown): Answer {
    return this.answer(null, () => {
      const state = readWholeState(posted)
      const draft = this.draftAt(state.time)
      takeState(draft, state)
      this.keep(draft)
      return draft
    })
  }

  state(): ObservedState {
    return stateOf(this.model, this.ledger)
  }

  performance(): Replication {
    return performanceOf(this.model, this.ledger)
  }

  means(): Means {
    return meansOfSite(this.model, this.ledger)
  }

  /** A quick look. Whether the work has run out takes the whole state to tell. */
  mayHaveEnded(): boolean {
    const { model, ledger } = this
    if (limitedCounters(model).length > 0) return hasFullCounter(model, ledger)
    return ledger.entries.every(({ jobs }) => jobs.length === 0)
  }

  /** By the id of each task. */
  durations(): Record<string, ObservedDurations> {
    const tasks = this.model.beans.filter(isTask)
    return Object.fromEntries(tasks.map(({ id, index }) => [id, this.observed[index]]))
  }

  save(): SavedTracker {
    const { ledger, seen, observed } = this
    return { beans: idsOf(this.model.beans), ledger, seen: [...seen], durations: [...observed] }
  }

  private checkBeans(ids: readonly string[]): void {
    const { beans } = this.model
    if (ids.length === beans.length && beans.every(({ id }, at) => id === ids[at])) return
    throw new InputError([error('The site was followed with a model that has other beans.')])
  }

  private answer(id: string | null, work: () => Draft): Answer {
    try {
      const { remarks } = work()
      return { id, outcome: 'accepted', ...(remarks.length > 0 && { message: remarks.join(' ') }) }
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown
      return { id, outcome: thrown.outcome, message: thrown.message }
    }
  }

  private refuseRepeat(event: SiteEvent): void {
    const gist = this.seen.get(event.id)
    if (gist === undefined) return
    if (gist === gistOf(event)) throw new Refusal('It has already been accepted.', 'repeated')
    throw new Refusal(`Another event has had this id: ${gist}. Give each its own.`, 'malformed')
  }

  private draftAt(time: Time): Draft {
    const now = toTicks(time)
    if (now >= this.ledger.now) return new Draft(this.model, this.ledger, now)
    const { timeUnit } = this.model.project
    throw new Refusal(
      `It is for ${time} ${timeUnit}, but the site has got to ${this.time} ${timeUnit}. If it still matters, post it with the present time, or post a whole state.`,
      'late',
    )
  }

  private refuseLeap({ now }: Draft): void {
    if (now - this.ledger.now <= longestLeap(this.model)) return
    const { timeUnit } = this.model.project
    throw new Refusal(
      `${toTime(now)} ${timeUnit} is more than ${LONGEST_LEAP_HOURS} hours after the latest time, ${this.time} ${timeUnit}. If that is right, post a "clock" event first.`,
    )
  }

  private keep(draft: Draft): void {
    this.ledger = draft.closed()
    for (const { task, ticks, isGuessed } of draft.timings) {
      const { values, count, guessed } = this.observed[task.index]
      this.observed[task.index] = {
        values: [...values.slice(1 - DURATIONS_KEPT), toTime(ticks)],
        count: count + 1,
        guessed: guessed + Number(isGuessed),
      }
    }
  }

  private remember(event: SiteEvent): void {
    const { seen } = this
    seen.set(event.id, gistOf(event))
    if (seen.size <= IDS_KEPT) return
    const [oldest] = seen.keys()
    seen.delete(oldest)
  }
}
