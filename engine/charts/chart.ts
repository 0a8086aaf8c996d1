// A chart, described once: the studio draws it with Chart.js, and a report as SVG.
import type { Money } from '../results/money'
import type { WallClock } from '../site/site-plan'
import type { Loss } from './lost-time'

/** Values as they are to be shown. A share is given in per cent, with the unit `%`. */
export interface Axis {
  readonly label: string
  readonly unit: string
  /** Set where its values are sums of money, which have their sign in front. */
  readonly money?: Money
  readonly min?: number
  readonly max?: number
  /** Whether only whole numbers make sense on it. */
  readonly isWhole?: boolean
  /** Set where its values are shown as dates and times of day. Its time unit is the axis's. */
  readonly clock?: WallClock
}

/** A line across the chart at one value, such as a mean or P90. */
export interface Mark {
  readonly label: string
  readonly value: number
  /** The value as text, where that is not in the axis's unit. */
  readonly shown?: string
  /** Of its 95% confidence interval, where it has one. */
  readonly halfWidth?: number | null
}

export interface Titled {
  readonly title: string
  /** What it is of, such as "mean of 30 replications" or "with cranes at 1". */
  readonly scope: string
  /** Its findings in a sentence, for those who cannot see it. */
  readonly description: string
  /** What one must know to read it rightly. It is shown with the chart. */
  readonly note?: string
}

/** A row of bars that lie on their sides. */
export interface BarChart extends Titled {
  readonly kind: 'bars'
  readonly axis: Axis
  readonly bars: readonly {
    readonly name: string
    readonly colour: string
    readonly value: number | null
    readonly halfWidth: number | null
    /** The value and its interval, as text. */
    readonly shown: string
    /** What follows the time at work, up to 100%. */
    readonly rest?: readonly { readonly state: Loss | 'waiting'; readonly value: number }[]
  }[]
}

export interface LineChart extends Titled {
  readonly kind: 'lines'
  readonly x: Axis
  readonly y: Axis
  /** With `steps`, each value holds from the point before it up to its own. */
  readonly style: 'line' | 'steps' | 'dots'
  readonly lines: readonly {
    readonly name: string
    readonly colour: string
    /** A step that comes after a gap says `from` where it holds. */
    readonly points: readonly { readonly x: number; readonly y: number; readonly from?: number }[]
    /** On the y axis: the mean of points that are each of a replication. */
    readonly mean?: Mark
  }[]
  /** On the x axis. */
  readonly marks: readonly Mark[]
}

export interface HistogramChart extends Titled {
  readonly kind: 'histogram'
  readonly x: Axis
  readonly y: Axis
  readonly colour: string
  readonly bins: readonly { readonly from: number; readonly to: number; readonly value: number }[]
  /** On the x axis. */
  readonly marks: readonly Mark[]
}

/** A crew balance chart: a row for each unit, and in it a span for each task or wait. */
export interface TimelineChart extends Titled {
  readonly kind: 'timeline'
  readonly x: Axis
  readonly activities: readonly {
    readonly name: string
    readonly colour: string
    readonly isWaiting: boolean
    /** Set where the unit does not simply wait at the bean. */
    readonly loss?: Loss
  }[]
  readonly rows: readonly {
    readonly name: string
    /** Its place in `unitsOf(model)`. */
    readonly unit?: number
    /** `activity` is a place in `activities`. */
    readonly spans: readonly {
      readonly from: number
      readonly to: number
      readonly activity: number
    }[]
  }[]
}

export type Chart = BarChart | LineChart | HistogramChart | TimelineChart

/** Stands in for a chart that would have nothing true to show, and says why. */
export interface Lack {
  readonly kind: 'lack'
  readonly reason: string
}

export function lack(reason: string): Lack {
  return { kind: 'lack', reason }
}

/** A note from those of its sentences that apply. */
export function sentences(...parts: (string | false | undefined)[]): string | undefined {
  return parts.filter(Boolean).join(' ') || undefined
}
