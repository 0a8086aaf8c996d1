import type { Time } from '../../../bean-library/time'
import { meanOf } from '../../analysis/moments'
import { fitDurations } from '../../fit/fit-durations'
import { isTask, type Bean, type Model } from '../../model/model'
import { formatNumber } from '../../results/format'
import type { ObservedDurations } from '../site/events'
import type { Drift, Refit } from '../view'
import { ALARM, yardstickOf, type Yardstick } from './cusum'
import { percent } from './reading'

const FEWEST_TO_FIT = 10
const MOST_TO_FIT = 200
/** An offer stands until there are this many times as many durations. */
const GROWTH_TO_FIT_AGAIN = 1.2
const SIDES = ['slower', 'faster'] as const

type Side = (typeof SIDES)[number]

interface Sum {
  readonly height: number
  /** How many durations there have been since it last stood at 0. */
  readonly length: number
  readonly isAlarmed: boolean
}

interface Watched extends Readonly<Record<Side, Sum>> {
  readonly seen: number
  /** The fit that was last shown, and the length of the sum by then. */
  readonly offer?: { readonly refit: Refit | null; readonly length: number }
}

export type SavedWatch = readonly (readonly [task: string, watched: Watched])[]

const CALM: Sum = { height: 0, length: 0, isAlarmed: false }

/** Holds each task's observed durations against the model's. */
export class TaskWatch {
  private readonly watched: Map<string, Watched>
  private readonly yardsticks = new Map<string, Yardstick | undefined>()
  private durations = new Map<string, ObservedDurations>()

  constructor(
    private model: Model,
    saved: SavedWatch = [],
  ) {
    this.watched = new Map(saved)
  }

  setModel(model: Model): void {
    this.model = model
    this.yardsticks.clear()
  }

  /** Takes in those that it has not seen yet. */
  see(durations: Readonly<Record<string, ObservedDurations>>): void {
    this.durations = new Map(Object.entries(durations))
    for (const task of this.model.beans.filter(isTask)) {
      const { values = [], count = 0 } = this.durations.get(task.id) ?? {}
      const before: Watched = this.watched.get(task.id) ?? { seen: 0, slower: CALM, faster: CALM }
      const yardstick = count > before.seen ? this.yardstickOf(task) : undefined
      if (!yardstick) continue
      const unseen = values.slice(before.seen - count)
      const after = (side: Side): Sum => unseen.map(yardstick[side]).reduce(added, before[side])
      const [slower, faster] = SIDES.map(after)
      const offer = slower.isAlarmed || faster.isAlarmed ? before.offer : undefined
      this.watched.set(task.id, { seen: count, slower, faster, offer })
    }
  }

  /** What has been seen of the task no longer counts, as the model of it has changed. */
  startAfresh(task: string): void {
    this.watched.set(task, { seen: this.watched.get(task)?.seen ?? 0, slower: CALM, faster: CALM })
  }

  drifts(): Drift[] {
    return this.model.beans.flatMap((task) => {
      const watched = this.watched.get(task.id)
      const alarmed = SIDES.flatMap((side) => (watched?.[side].isAlarmed ? watched[side] : []))
      if (!watched || alarmed.length === 0) return []
      const length = Math.min(...alarmed.map((sum) => sum.length))
      const since = this.durations.get(task.id)?.values.slice(-Math.min(length, MOST_TO_FIT)) ?? []
      const yardstick = this.yardstickOf(task)
      if (!yardstick || since.length === 0) return []
      const refit = this.offerFor(task.id, watched, since, length)
      return [{ task: task.id, message: this.told(task, since, yardstick.mean), refit }]
    })
  }

  save(): SavedWatch {
    return [...this.watched]
  }

  private yardstickOf({ id, settings }: Bean): Yardstick | undefined {
    if (!this.yardsticks.has(id) && settings.has('duration')) {
      this.yardsticks.set(id, yardstickOf(settings.duration('duration')))
    }
    return this.yardsticks.get(id)
  }

  private offerFor(
    task: string,
    watched: Watched,
    values: readonly Time[],
    length: number,
  ): Refit | null {
    if (values.length < FEWEST_TO_FIT) return null
    const { offer } = watched
    const stands = offer && length >= offer.length && length < offer.length * GROWTH_TO_FIT_AGAIN
    if (stands) return offer.refit
    const refit = refitOf(values)
    this.watched.set(task, { ...watched, offer: { refit, length } })
    return refit
  }

  private told({ name }: Bean, values: readonly Time[], modelled: Time): string {
    const time = (value: Time): string => `${formatNumber(value, 3)} ${this.model.project.timeUnit}`
    const mean = meanOf(values)
    const change = Math.abs(mean / modelled - 1)
    const size = change < 0.99 ? percent(change) : `${formatNumber(Math.round(100 * change))}%`
    const finding = `"${name}" takes ${size} ${mean > modelled ? 'more' : 'less'} time than the model says`
    const evidence = `${time(mean)} on average in its last ${values.length} goes, against ${time(modelled)}`
    const wait = values.length < FEWEST_TO_FIT ? ` It can be refitted after ${FEWEST_TO_FIT}.` : ''
    return `${finding}: ${evidence}.${wait}`
  }
}

/** The sum has a ceiling, so that an alarm soon ends once the site is back to the model. */
function added({ height, length, isAlarmed }: Sum, step: number): Sum {
  const next = Math.min(2 * ALARM, height + step)
  if (next <= 0) return CALM
  return { height: next, length: length + 1, isAlarmed: isAlarmed || next >= ALARM }
}

function refitOf(values: readonly Time[]): Refit | null {
  const { fits, warnings } = fitDurations({ values }, { pValues: false })
  const best = fits.at(0)
  if (!best) return null
  // The others speak of rows, which a site's events do not have.
  const cautions = warnings.filter(({ kind }) => kind === 'few' || kind === 'trend')
  const notes = [...cautions.map(({ message }) => message), ...best.notes]
  return {
    duration: best.duration,
    label: best.label,
    mean: best.mean,
    count: values.length,
    notes,
  }
}
