// What the members of a joint model are told before it runs, and must agree on.
import { hash } from '../../bean-library/generators/hash'
import type { Problem } from '../project/problem'
import { HOURS_PER_DAY } from '../project/project'
import { checkStarts, doubtsAbout, type Described } from './agreement'
import type { Contact } from './contact'
import type { Control } from './control'
import { PROTOCOL, type Answers, type Requests } from './protocol'
import type { SharedTime } from './shared-time'

export interface Terms {
  readonly control: Control
  readonly members: readonly Contact[]
  readonly stopTime?: SharedTime
  /** The member whose own stop time cuts the others short. */
  readonly stoppedBy?: string
  readonly canStop: boolean
  readonly dueDates: boolean
  readonly doubts: readonly Problem[]
}

type Description = Answers['describe']

export async function agreeTerms(control: Control, members: readonly Contact[]): Promise<Terms> {
  const descriptions: Described[] = []
  for (const member of members) {
    const description = await member.ask('describe', { protocol: PROTOCOL })
    checkClock(member, description)
    descriptions.push({ ...description, member })
  }
  checkStarts(descriptions)
  const { stopTime, stoppedBy } = stopOf(control, members, descriptions)
  return {
    control,
    members,
    stopTime,
    stoppedBy,
    canStop: stopTime !== undefined || descriptions.some(({ hasLimit }) => hasLimit),
    dueDates: descriptions.some(({ dueDates }) => dueDates),
    doubts: doubtsAbout(control, descriptions),
  }
}

function stopOf(
  control: Control,
  members: readonly Contact[],
  descriptions: readonly Description[],
): Pick<Terms, 'stopTime' | 'stoppedBy'> {
  if (control.stopTime !== undefined) return { stopTime: control.scale.shared(control.stopTime) }
  const stops = members.flatMap(({ name, scale }, at) => {
    const { stopTime } = descriptions[at]
    return stopTime === undefined ? [] : [{ name, time: scale.shared(stopTime) }]
  })
  const first = stops.sort((one, other) => Number(one.time - other.time)).at(0)
  const agreeing = stops.filter(({ time }) => time === first?.time)
  return {
    stopTime: first?.time,
    stoppedBy: agreeing.length < members.length ? first?.name : undefined,
  }
}

function checkClock(member: Contact, { timeUnit, hoursPerDay }: Description): void {
  const { unit, hoursPerDay: expected } = member.scale
  if (timeUnit !== unit) {
    member.refuse(`counts time in "${timeUnit}", but the control file says "${unit}".`)
  }
  const hours = hoursPerDay ?? HOURS_PER_DAY.default
  if (unit === 'd' && Math.abs(hours - expected) > 1e-9) {
    member.refuse(`has days of ${hours} hours. Give it that "hoursPerDay" in the control file.`)
  }
}

export function settingsFor(
  { name, scale }: Contact,
  { control, stopTime, dueDates }: Terms,
): Omit<Requests['begin'], 'run' | 'replication'> {
  const { links, warmUp } = control
  const heard = new Set(links.filter(({ from }) => from === name).map(({ event }) => event))
  return {
    replications: control.replications,
    // With one seed, beans of the same id in two members would draw the same numbers.
    seed: hash(`${control.seed}/${name}`, 1) >>> 0,
    events: [...heard].map((event) => ({ name: event, returnsBy: waysBack(name, event, control) })),
    inputs: [...new Set(links.filter(({ to }) => to === name).map(({ as }) => as))],
    stopTime: stopTime === undefined ? undefined : scale.ownRoundedUp(stopTime),
    warmUp: warmUp === undefined ? undefined : scale.own(control.scale.shared(warmUp)),
    dueDates,
  }
}

/** The member's inputs that its event may lead to, by way of any others. */
function waysBack(member: string, event: string, { links }: Control): string[] {
  const taken = new Set(links.filter((link) => link.from === member && link.event === event))
  for (const { to } of taken) {
    if (to === member) continue
    for (const onward of links) if (onward.from === to) taken.add(onward)
  }
  return [...new Set([...taken].filter(({ to }) => to === member).map(({ as }) => as))]
}
