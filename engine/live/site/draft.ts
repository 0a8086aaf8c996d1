import { spelled } from '../../../bean-library/limits'
import type { Ticks } from '../../../bean-library/time'
import type { Bean, Model } from '../../model/model'
import type { Resource } from '../../resources/resource'
import { shortened, suggestion } from '../../project/wording'
import { accountsAcross, accountsAt } from './accounts'
import { Refusal } from './events'
import type { Entry, Ledger } from './ledger'

/** Groups that wait and goes under way. These keep the memory, and the work of one event, bounded. */
const MOST_IN_A_BEAN = 5000
const MOST_IN_ALL = 20_000

/** A go that has been seen to end. */
interface Timing {
  readonly task: Bean
  readonly ticks: Ticks
  readonly isGuessed: boolean
}

/** The ledger as one event is changing it. It is dropped if the event is refused. */
export class Draft {
  readonly timings: Timing[] = []
  /** Said to the site, although the event is accepted. */
  readonly remarks: string[] = []
  isWholeState = false
  events: number
  badWeather: readonly string[]
  private serial: number
  private readonly entries: Entry[]

  constructor(
    readonly model: Model,
    private readonly before: Ledger,
    readonly now: Ticks,
  ) {
    this.entries = [...before.entries]
    this.events = before.events
    this.serial = before.serial
    this.badWeather = before.badWeather
  }

  of(bean: Bean): Entry {
    return this.entries[bean.index]
  }

  change(bean: Bean, changes: Partial<Entry>): void {
    const entry = { ...this.of(bean), ...changes }
    if (entry.line.length + entry.jobs.length > MOST_IN_A_BEAN) {
      throw new Refusal(
        `More than ${spelled(MOST_IN_A_BEAN)} separate units would be in "${bean.name}", which is too many to follow.`,
      )
    }
    this.entries[bean.index] = entry
  }

  nextSerial(): number {
    return ++this.serial
  }

  /** `kind` is worded to follow "is not". */
  bean(id: string, kind: string, fits: (bean: Bean) => boolean): Bean {
    const bean = this.model.beans.find((one) => one.id === id)
    if (bean && fits(bean)) return bean
    if (bean) throw new Refusal(`"${bean.name}" is not ${kind}.`, 'malformed')
    const known = this.model.beans.filter(fits).map((one) => one.id)
    const message = `No bean has the id "${shortened(id)}".${suggestion(id, known)}`
    throw new Refusal(message, 'malformed')
  }

  resource(id: string): Resource {
    const { resources } = this.model
    const resource = resources.find(({ homes }) => homes.some((home) => home.id === id))
    if (resource) return resource
    const known = resources.map((one) => one.id)
    const message = `No resource has its home at "${shortened(id)}".${suggestion(id, known)}`
    throw new Refusal(message, 'malformed')
  }

  closed(): Ledger {
    const { now, events, serial, entries, badWeather } = this
    const held = entries.reduce((sum, { line, jobs }) => sum + line.length + jobs.length, 0)
    if (held > MOST_IN_ALL) {
      throw new Refusal(
        `More than ${spelled(MOST_IN_ALL)} separate units would be on the site, which is too many to follow.`,
      )
    }
    const { model, before } = this
    const after = { now, events, serial, entries, accounts: [], badWeather }
    if (this.isWholeState) return { ...after, accounts: accountsAcross(model, before, after) }
    return { ...after, accounts: accountsAt(model, before, now) }
  }
}
