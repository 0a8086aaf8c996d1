import { dayOf, MINUTES_A_DAY, parseTimeOfDay, weekdayOf, type Day, type Minute } from './dates'

/** In minutes from the midnight before it begins. One that crosses midnight ends past 1440. */
export interface Shift {
  readonly from: number
  readonly to: number
}

/** Time on duty, or time off it. */
interface Spell {
  readonly isOn: boolean
  readonly until: Minute
}

/** A spell on duty may never end, so a very long one is given in pieces. */
const LONGEST_SPELL = 14 * MINUTES_A_DAY

/** From "07:00-12:00". An end that is not after the start is on the next day. */
export function parseShift(text: string): Shift | undefined {
  const times = text.split(/[-–—]/).map(parseTimeOfDay)
  const [from, to] = times
  if (times.length !== 2 || from === undefined || to === undefined) return undefined
  if (from === MINUTES_A_DAY) return undefined
  return { from, to: to > from ? to : to + MINUTES_A_DAY }
}

/** A week of shifts. A holiday cancels those that would begin on it. */
export class Calendar {
  /** By weekday, Monday first, and then in order of their starts. */
  readonly week: readonly (readonly Shift[])[]

  constructor(
    readonly name: string,
    week: readonly (readonly Shift[])[],
    readonly holidays: ReadonlySet<Day>,
  ) {
    this.week = week.map((shifts) => [...shifts].sort((first, second) => first.from - second.from))
  }

  hasShifts(): boolean {
    return this.week.some((shifts) => shifts.length > 0)
  }

  /** The spell that a minute is in. Shifts that touch or overlap are one spell. */
  spellAt(minute: Minute): Spell {
    if (!this.hasShifts()) return { isOn: false, until: Infinity }
    let until = minute
    for (let day = dayOf(minute) - 1; until < minute + LONGEST_SPELL; day++) {
      const midnight = day * MINUTES_A_DAY
      for (const { from, to } of this.holidays.has(day) ? [] : this.week[weekdayOf(day)]) {
        if (midnight + from <= until) until = Math.max(until, midnight + to)
        else if (until > minute) return { isOn: true, until }
        else return { isOn: false, until: midnight + from }
      }
    }
    return { isOn: true, until }
  }
}

/** The longest time in an ordinary week for which all are on duty together, in minutes. */
export function longestTogether(calendars: readonly Calendar[]): number {
  if (calendars.length === 0) return Infinity
  const ordinary = calendars.map(({ name, week }) => new Calendar(name, week, new Set()))
  let longest = 0
  for (let minute = 0; minute < 8 * MINUTES_A_DAY;) {
    const spells = ordinary.map((calendar) => calendar.spellAt(minute))
    const until = Math.min(...spells.map((spell) => spell.until))
    if (spells.every(({ isOn }) => isOn)) longest = Math.max(longest, until - minute)
    minute = until
  }
  return longest >= LONGEST_SPELL ? Infinity : longest
}
