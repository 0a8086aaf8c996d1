import type { Figures } from '../../bean-library/model-bean'
import type { StopReason } from '../kernel/kernel'
import { warning, type Problem } from '../project/problem'
import { cutOff } from '../results/experiment'
import { formatNumber } from '../results/format'
import type { Estimate, Replication, Summary } from '../results/results'
import { estimator, summarise } from '../results/summary'
import type { Contact } from './contact'
import type { JointOutcome } from './joint-replication'
import type { TableSpec } from './protocol'
import type { Terms } from './terms'

/** What crossed a link since time 0. `carried` is the part of a unit that was left at the end. */
type Traffic<Value> = Record<'from' | 'event' | 'to' | 'as', string> &
  Record<'sent' | 'received' | 'carried', Value>

interface JointFigures<Value, Member> {
  /** In the control file's unit of time. A member's figures are in its own. */
  readonly endTime: Value
  readonly stopReason: StopReason | 'mixed'
  readonly members: Readonly<Record<string, Member>>
  readonly links: readonly Traffic<Value>[]
}

export interface JointResults {
  readonly replications: readonly JointFigures<number, Replication>[]
  readonly summary: JointFigures<Estimate, Summary>
  readonly warnings: readonly (Problem & { readonly member?: string })[]
}

const GROUPS = ['beans', 'resources', 'products'] as const

/** Gathers the replications of a joint model, in their order. */
export class JointTally {
  /** How each member would have its figures laid out. */
  readonly tables = new Map<string, readonly TableSpec[]>()
  private readonly replications: JointFigures<number, Replication>[] = []
  private readonly topics = new Map<
    string,
    { member?: string; message: string; first: number; count: number }
  >()

  constructor(private readonly terms: Terms) {}

  add(outcome: JointOutcome): void {
    const { members, control, stoppedBy } = this.terms
    const figures = members.map(
      (member, at) => [member.name, this.take(member, at, outcome)] as const,
    )
    const links = outcome.crossings.map(({ link: { from, event, to, as }, converter }, at) => {
      const { sent, received, carried } = converter
      if (carried > 0) {
        const message = `${formatNumber(carried)} of a unit for "${as}" of "${to}" was still being carried at the end. "${from}" sent it, but only whole units arrive.`
        this.note(`carried ${at}`, message)
      }
      return { from, event, to, as, sent, received, carried }
    })
    if (outcome.stopReason === 'time' && stoppedBy) {
      const message = `The run ended at the stop time of "${stoppedBy}". To replace that, give the control file a "stopTime".`
      this.note('stop', message)
    }
    this.replications.push({
      endTime: control.scale.unrounded(outcome.endTime),
      stopReason: outcome.stopReason,
      members: Object.fromEntries(figures),
      links,
    })
  }

  results(): JointResults {
    const { replications } = this
    const [first] = replications
    const estimate = estimator()
    const members = this.terms.members.map(
      ({ name }) => [name, summarise(replications.map((one) => one.members[name]))] as const,
    )
    const links = first.links.map((link, at) => {
      const of = (figure: 'sent' | 'received' | 'carried'): Estimate =>
        estimate(replications.map((one) => one.links[at][figure]))
      return { ...link, sent: of('sent'), received: of('received'), carried: of('carried') }
    })
    const isAlike = replications.every(({ stopReason }) => stopReason === first.stopReason)
    const summary: JointResults['summary'] = {
      endTime: estimate(replications.map(({ endTime }) => endTime)),
      stopReason: isAlike ? first.stopReason : 'mixed',
      members: Object.fromEntries(members),
      links,
    }
    const warnings = [...this.memberWarnings(), ...cutOff(replications), ...this.terms.doubts]
    return { replications, summary, warnings }
  }

  private take(member: Contact, at: number, outcome: JointOutcome): Replication {
    const { name, scale } = member
    const { figures = {}, warnings = [], tables } = outcome.answers[at]
    if (tables) this.tables.set(name, tables)
    const byTopic = new Map(warnings.map(({ topic, message }) => [topic ?? message, message]))
    for (const [topic, message] of byTopic) this.note(`${at} ${topic}`, message, name)
    const replication = {
      endTime: scale.own(outcome.endTime),
      ...(figures.endDate && { endDate: figures.endDate }),
      stopReason: outcome.stopReason,
      events: figures.events ?? outcome.eventCounts[at],
      cost: figures.cost ?? null,
      co2: figures.co2 ?? null,
      beans: figures.beans ?? {},
      resources: figures.resources ?? {},
      products: figures.products ?? {},
    }
    const first = this.replications.at(0)?.members[name]
    if (first && shapeOf(first) !== shapeOf(replication)) {
      member.fail('gave other figures than in the first replication.')
    }
    return replication
  }

  private note(topic: string, message: string, member?: string): void {
    const first = this.replications.length + 1
    const seen = this.topics.get(topic) ?? { member, message, first, count: 0 }
    this.topics.set(topic, { ...seen, count: seen.count + 1 })
  }

  private memberWarnings(): JointResults['warnings'] {
    const all = this.replications.length
    return [...this.topics.values()].map(({ member, message, first, count }) => {
      const where = ` This is replication ${first}; it happened in ${count} of ${all}.`
      const whole = count === all ? message : message + where
      return member === undefined
        ? warning(whole)
        : { ...warning(`In "${member}": ${whole}`), member }
    })
  }
}

function shapeOf(replication: Replication): string {
  const namesIn = ([id, figures]: [string, Figures]): string =>
    JSON.stringify([id, Object.keys(figures).sort()])
  return GROUPS.map((group) => Object.entries(replication[group]).map(namesIn).sort()).join('\n')
}
