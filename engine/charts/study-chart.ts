// The charts of a study, described once. The studio and the report both draw them as SVG.
import type { Axis, Titled } from './chart'

export interface FigureAxis extends Axis {
  /** Of the figure that it measures. An axis of a factor's values has none. */
  readonly path?: string
}

/** What stands for one scenario. */
export interface Spot {
  /** Its place in the study's scenarios. */
  readonly scenario: number
  /** The scenario and its figures, in words. */
  readonly label: string
  readonly isBest: boolean
  /** Whether it misses a constraint. */
  readonly isRuledOut: boolean
}

export interface Measured extends Spot {
  readonly value: number
  /** Of the 95% confidence interval of its mean. */
  readonly halfWidth: number | null
}

/** A figure against one factor, with a line for each value of another. */
export interface CurveChart extends Titled {
  readonly kind: 'curves'
  readonly x: FigureAxis
  readonly y: FigureAxis
  readonly lines: readonly {
    readonly name: string
    readonly colour: string
    /** From left to right. A line breaks at a scenario that has no figure. */
    readonly points: readonly (Measured & { readonly x: number; readonly isAfterGap: boolean })[]
  }[]
}

export interface HeatCell extends Spot {
  readonly column: number
  readonly row: number
  readonly shown: string
  /** From 0 for the worst to 1 for the best. Null where it has no figure. */
  readonly merit: number | null
}

export interface HeatMap extends Titled {
  readonly kind: 'heat'
  readonly across: { readonly label: string; readonly values: readonly string[] }
  readonly down: { readonly label: string; readonly values: readonly string[] }
  readonly cells: readonly HeatCell[]
}

export interface TornadoEnd extends Spot {
  /** The factor's value, as text. */
  readonly setting: string
  readonly value: number
}

/** How far each factor moves a figure by itself, the widest swing first. */
export interface TornadoChart extends Titled {
  readonly kind: 'tornado'
  readonly axis: FigureAxis
  readonly base: number
  readonly bars: readonly {
    readonly name: string
    readonly low: TornadoEnd
    readonly high: TornadoEnd
  }[]
}

/** Every scenario by two figures, with those that no other beats on all counts. */
export interface FrontChart extends Titled {
  readonly kind: 'front'
  readonly x: FigureAxis
  readonly y: FigureAxis
  readonly points: readonly (Spot & {
    readonly x: number
    readonly y: number
    readonly name: string
    readonly isOnFront: boolean
    /** Whether the two figures on the axes are enough to put it there. */
    readonly leadsInView: boolean
  })[]
  /** The third figure that counts, if there is one. */
  readonly unseen?: string
}

/** Scenarios in rows, the best first. */
export interface RankingChart extends Titled {
  readonly kind: 'ranking'
  readonly axis: FigureAxis
  readonly rows: readonly (Measured & { readonly name: string; readonly shown: string })[]
}

export type StudyChart = CurveChart | HeatMap | TornadoChart | FrontChart | RankingChart
