// Times of a run as the site's wall clock shows them.
import type { Time } from '../../bean-library/time'
import type { Model } from '../model/model'
import { hasCalendars } from '../project/project'
import { A_MONDAY, dateText, dayOf, MINUTES_A_DAY, MONTHS, weekdayOf } from '../site/dates'
import { WEEKDAY_NAMES, WEEKDAYS, type Minute } from '../site/dates'
import { minuteAt, type WallClock } from '../site/site-plan'
import { formatClock, formatNumber } from './format'

const IN_A_DAY: Readonly<Partial<Record<string, number>>> = { s: 86_400, min: 1440, h: 24 }
const FEWEST_DAYS_TOLD = 2

/** The words for one minute. Without a start date, weeks are counted in place of dates. */
interface DateWords {
  /** "Mon" */
  readonly weekday: string
  /** "1 Mar", or "week 2" */
  readonly date: string
  /** "Mar", or '' */
  readonly month: string
  /** "2027", or '' */
  readonly year: string
  /** "07:00" */
  readonly time: string
}

/** Undefined without calendars, where the clock skips the nights and so tells no time of day. */
export function wallClockOf({ project, site }: Model): WallClock | undefined {
  return hasCalendars(project) ? site?.clock : undefined
}

export function twoDigits(count: number): string {
  return String(count).padStart(2, '0')
}

/** To the nearest minute, as `endDate` is. */
export function dateWords(exact: Minute, isDated: boolean): DateWords {
  const minute = Math.round(exact)
  const day = dayOf(minute)
  const weekday = WEEKDAY_NAMES[WEEKDAYS[weekdayOf(day)]].slice(0, 3)
  const sinceMidnight = minute - day * MINUTES_A_DAY
  const time = `${twoDigits(Math.floor(sinceMidnight / 60))}:${twoDigits(sinceMidnight % 60)}`
  if (!isDated) {
    const week = Math.floor((day - dayOf(A_MONDAY)) / WEEKDAYS.length) + 1
    return { weekday, date: `week ${week}`, month: '', year: '', time }
  }
  const text = dateText(minute)
  if (text === null) return { weekday, date: 'after 9999', month: '', year: '', time }
  const [year, number, dayOfMonth] = text.split(/[-T]/)
  const month = MONTHS[Number(number) - 1].slice(0, 3)
  return { weekday, date: `${Number(dayOfMonth)} ${month}`, month, year, time }
}

/** Such as "Mon 1 Mar 2027, 07:00", or "Mon, week 2, 07:00". */
function fullDate(minute: Minute, isDated: boolean): string {
  const { weekday, date, year, time } = dateWords(minute, isDated)
  return year ? `${weekday} ${date} ${year}, ${time}` : `${weekday}, ${date}, ${time}`
}

/** Such as "Mon 1 Mar 07:00", or "Mon wk 2 07:00". The year is given where it is not the first. */
export function shortDate(minute: Minute, { isDated, start }: WallClock): string {
  const { weekday, date, year, time } = dateWords(minute, isDated)
  const isLater = year !== '' && year !== dateWords(start, isDated).year
  return `${weekday} ${date.replace('week', 'wk')}${isLater ? ` ${year}` : ''} ${time}`
}

/** A point in a run: on the wall clock where there is one, and else as the time since the start. */
export function formatInstant(time: Time, model: Model): string {
  const clock = wallClockOf(model)
  return clock ? shortDate(minuteAt(time, clock), clock) : formatClock(time, model)
}

export function formatDate(time: Time, clock: WallClock): string {
  return fullDate(minuteAt(time, clock), clock.isDated)
}

/** How many of the time unit make a day, where `time` is long enough to be better told in days. */
export function unitsInADay(time: Time, timeUnit: string): number | undefined {
  const units = IN_A_DAY[timeUnit]
  return units && Math.abs(time) / units >= FEWEST_DAYS_TOLD ? units : undefined
}

/** Such as " (about 4.7 days)", to follow a long time on the wall clock. Otherwise it is empty. */
export function asideInDays(time: Time, timeUnit: string): string {
  const units = unitsInADay(time, timeUnit)
  return units ? ` (about ${formatNumber(Math.abs(time) / units, 2)} days)` : ''
}

/** For a cell of a spreadsheet, which reads "2027-03-01 07:00" as a date. */
export function dateCell(minute: Minute, isDated: boolean): string {
  return (isDated && dateText(minute)?.replace('T', ' ')) || fullDate(minute, isDated)
}
