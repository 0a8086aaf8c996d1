// Whether the members' clocks, and the periods that their figures cover, mean the same.
import { warning, type Problem } from '../project/problem'
import { quotedNames } from '../project/wording'
import { formatNumber } from '../results/format'
import { A_MONDAY, MINUTES_A_DAY, parseMinute, WEEKDAYS } from '../site/dates'
import type { Contact } from './contact'
import type { Control } from './control'
import type { Answers } from './protocol'
import type { TimeScale } from './shared-time'

/** A member, with what it has said of itself. */
export type Described = Answers['describe'] & { readonly member: Contact }

const MINUTES_A_WEEK = WEEKDAYS.length * MINUTES_A_DAY
const WHOLE_DAY = 24

/** Refuses members whose time 0 is not the same moment, as their shifts would be out of step. */
export function checkStarts(all: readonly Described[]): void {
  const dated = all.find(({ start }) => start)
  if (!dated?.start) return
  const theirs = `"${dated.member.name}" at ${dated.start}. Give them the same start.`
  const isWeeksStart = ((parseMinute(dated.start) ?? NaN) - A_MONDAY) % MINUTES_A_WEEK === 0
  for (const { member, start, hasCalendar } of all) {
    if (start && start !== dated.start) member.refuse(`starts at ${start}, and ${theirs}`)
    if (!start && hasCalendar && !isWeeksStart) {
      member.refuse(`has no start date, so it starts on a Monday at 00:00, and ${theirs}`)
    }
  }
}

/** What may be meant, but would mislead if it went unseen. */
export function doubtsAbout(control: Control, all: readonly Described[]): Problem[] {
  const messages = [...aboutNights(control, all), ...aboutWarmUps(control, all)]
  return messages.map((message) => warning(message))
}

function aboutNights({ scale }: Control, all: readonly Described[]): string[] {
  if (!all.some(({ hasCalendar }) => hasCalendar)) return []
  const without = all.filter(({ hasCalendar }) => hasCalendar === false).map(({ member }) => member)
  const messages = []
  if (without.length > 0) {
    messages.push(
      `There is no calendar in ${quotedNames(without)}, so work and hire there go on through the other members' nights and weekends.`,
    )
  }
  if (hasShortDays(scale)) {
    messages.push(
      `The control file counts days of ${scale.hoursPerDay} hours, but with calendars the clock runs through the nights. For whole days, give it "hoursPerDay": ${WHOLE_DAY}.`,
    )
  }
  return messages
}

function hasShortDays({ unit, hoursPerDay }: TimeScale): boolean {
  return unit === 'd' && hoursPerDay < WHOLE_DAY
}

function aboutWarmUps(control: Control, all: readonly Described[]): string[] {
  if (control.warmUp !== undefined) return []
  return all.flatMap(({ member, warmUp, timeUnit }) => {
    if (!warmUp) return []
    return `The figures of "${member.name}" leave out its own warm-up of ${formatNumber(warmUp, 10)} ${timeUnit}. To replace that in all members, give the control file a "warmUp".`
  })
}
