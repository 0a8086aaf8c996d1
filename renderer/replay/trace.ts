// The event trace in plain words, and as a table.
import type { Time } from '../../bean-library/time'
import type { Bean, Model } from '../../engine/model/model'
import type { Unit } from '../../engine/replay/units'
import type { Action, TraceRow, UnitIndex } from '../../engine/replay/view'
import type { Cell } from '../../engine/results/csv'
import { dateCell, shortDate, wallClockOf } from '../../engine/results/wall-clock'
import { minuteAt } from '../../engine/site/site-plan'
import { mentions } from './mentions'

const MOST_NAMED = 3

interface Wording {
  readonly label: string
  /** Between the units and the bean. */
  readonly ofOne: string
  readonly ofSeveral: string
  /** Before and after the bean, where no unit has a name. */
  readonly ofNone: readonly [string, string]
  /** After the bean, where units have names. */
  readonly ending?: string
  /** Whether it befalls the units wherever they are, so that the bean is not named. */
  readonly isOfUnits?: boolean
}

function pause(label: string, ending: string): Wording {
  return { label, ofOne: 'pauses', ofSeveral: 'pause', ending, ofNone: ['', ` pauses${ending}`] }
}

export const ACTIONS: Readonly<Record<Action, Wording>> = {
  started: { label: 'Start', ofOne: 'starts', ofSeveral: 'start', ofNone: ['', ' starts'] },
  finished: { label: 'Finish', ofOne: 'finishes', ofSeveral: 'finish', ofNone: ['', ' finishes'] },
  arrived: {
    label: 'Arrival in a queue',
    ofOne: 'joins queue',
    ofSeveral: 'join queue',
    ofNone: ['Arrival in queue ', ''],
  },
  turnedAway: {
    label: 'Turned away',
    ofOne: 'is turned away from',
    ofSeveral: 'are turned away from',
    ofNone: ['', ' overflows'],
  },
  passed: { label: 'Pass', ofOne: 'passes', ofSeveral: 'pass', ofNone: ['A unit passes ', ''] },
  made: {
    label: 'Made by a source',
    ofOne: 'comes from',
    ofSeveral: 'come from',
    ofNone: ['A unit comes from ', ''],
  },
  left: {
    label: 'Left by a sink',
    ofOne: 'leaves by',
    ofSeveral: 'leave by',
    ofNone: ['A unit leaves by ', ''],
  },
  entered: {
    label: 'Into your bean',
    ofOne: 'enters',
    ofSeveral: 'enter',
    ofNone: ['A unit enters ', ''],
  },
  sent: {
    label: 'Out of your bean',
    ofOne: 'is sent on by',
    ofSeveral: 'are sent on by',
    ofNone: ['', ' sends a unit on'],
  },
  pausedOffDuty: pause('Pause outside a shift', ' until the next shift'),
  pausedForRepair: pause('Pause for a repair', ' for a repair'),
  pausedForWeather: pause('Pause for weather', ' for the weather'),
  preempted: pause('Pause for urgent work', ' for more urgent work'),
  resumed: {
    label: 'End of a pause',
    ofOne: 'carries on with',
    ofSeveral: 'carry on with',
    ofNone: ['', ' carries on'],
  },
  restarted: {
    label: 'Fresh start',
    ofOne: 'starts',
    ofSeveral: 'start',
    ending: ' all over again',
    ofNone: ['', ' starts all over again'],
  },
  offDuty: {
    label: 'End of a shift',
    ofOne: 'goes off duty',
    ofSeveral: 'go off duty',
    isOfUnits: true,
    ofNone: ['The shift of ', ' ends'],
  },
  onDuty: {
    label: 'Start of a shift',
    ofOne: 'comes on duty',
    ofSeveral: 'come on duty',
    isOfUnits: true,
    ofNone: ['The shift of ', ' begins'],
  },
  brokeDown: {
    label: 'Breakdown',
    ofOne: 'breaks down',
    ofSeveral: 'break down',
    isOfUnits: true,
    ofNone: ['A unit of ', ' breaks down'],
  },
  repaired: {
    label: 'End of a repair',
    ofOne: 'is repaired',
    ofSeveral: 'are repaired',
    isOfUnits: true,
    ofNone: ['A unit of ', ' is repaired'],
  },
}

/** What a trace's ids and numbers stand for. */
export interface Cast {
  readonly beansById: ReadonlyMap<string, Bean>
  readonly units: readonly Unit[]
}

/** Names are kept apart, so that one written from right to left cannot reorder the sentence. */
interface Phrase {
  readonly text: string
  readonly isName?: boolean
}

export interface TraceFilter {
  text: string
  bean?: string
  unit?: UnitIndex
  action?: Action
}

export function phrasesOf(row: TraceRow, cast: Cast): Phrase[] {
  const { ofOne, ofSeveral, ofNone, ending, isOfUnits } = ACTIONS[row.action]
  const bean = { text: beanName(row, cast), isName: true }
  const names = unitNames(row, cast)
  if (names.length === 0) return [{ text: ofNone[0] }, bean, { text: ofNone[1] }]

  const subjects: Phrase[] = names.map((text) => ({ text, isName: true }))
  if (names.length > MOST_NAMED) {
    subjects.splice(MOST_NAMED - 1, Infinity, { text: `${names.length - MOST_NAMED + 1} more` })
  }
  const listed = subjects.flatMap((subject, at) => {
    if (at === 0) return [subject]
    return [{ text: at === subjects.length - 1 ? ' and ' : ', ' }, subject]
  })
  const verb = names.length === 1 ? ofOne : ofSeveral
  if (isOfUnits) return [...listed, { text: ` ${verb}` }]
  return [...listed, { text: ` ${verb} ` }, bean, ...(ending ? [{ text: ending }] : [])]
}

export function sentenceOf(row: TraceRow, cast: Cast): string {
  return phrasesOf(row, cast)
    .map(({ text }) => text)
    .join('')
}

export function filtered(rows: readonly TraceRow[], filter: TraceFilter, cast: Cast): TraceRow[] {
  const { text, bean, unit, action } = filter
  // A unit is found even where the sentence has no room for its name.
  const isFound = (row: TraceRow): boolean =>
    mentions([sentenceOf(row, cast), ...unitNames(row, cast)].join(' · '), text)
  return rows.filter(
    (row) =>
      (bean === undefined || row.bean === bean) &&
      (unit === undefined || row.units.includes(unit)) &&
      (action === undefined || row.action === action) &&
      (text === '' || isFound(row)),
  )
}

/** As a stopwatch shows it, such as "4:58:07", or on the wall clock. Working days are given as a number. */
export function stopwatch(time: Time, model: Model): string {
  const { project, hoursPerTimeUnit } = model
  const clock = wallClockOf(model)
  if (clock) {
    const second = Math.round(minuteAt(time, clock) * 60)
    const minute = Math.floor(second / 60)
    return `${shortDate(minute, clock)}:${String(second - minute * 60).padStart(2, '0')}`
  }
  if (project.timeUnit === 'd') return `${time.toFixed(3)} d`
  const seconds = Math.round(time * hoursPerTimeUnit * 3600)
  const twoDigits = (count: number): string => String(Math.floor(count) % 60).padStart(2, '0')
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`
}

export function traceTable(rows: readonly TraceRow[], cast: Cast, model: Model): Cell[][] {
  const clock = wallClockOf(model)
  return [
    [
      `Time (${model.project.timeUnit})`,
      'Bean',
      'Act',
      'Units',
      'Level after',
      'Event',
      ...(clock ? ['Date'] : []),
    ],
    ...rows.map((row) => [
      row.time,
      beanName(row, cast),
      ACTIONS[row.action].label,
      unitNames(row, cast).join(', '),
      row.level,
      sentenceOf(row, cast),
      ...(clock ? [dateCell(minuteAt(row.time, clock), clock.isDated)] : []),
    ]),
  ]
}

function beanName({ bean }: TraceRow, { beansById }: Cast): string {
  return beansById.get(bean)?.name ?? bean
}

function unitNames(row: TraceRow, { units }: Cast): string[] {
  return [...new Set(row.units)].map((unit) => units[unit].name)
}
