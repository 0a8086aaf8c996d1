import { showEstimate, shownAsText } from '../results/format'
import { estimator } from '../results/summary'
import { oneOf } from '../results/unit-words'
import type { PastFigure, PastRun } from './past-run'

interface Difference {
  /** Such as "+35.2 ± 1.1", in the figure's own unit. */
  readonly text: string
  /** Whether its 95% interval holds 0. */
  readonly isTooClose: boolean
}

interface ComparedFigure {
  readonly label: string
  /** One for each run. The first, which the others are set against, has no difference. */
  readonly cells: readonly { readonly figure?: PastFigure; readonly difference?: Difference }[]
}

/** The figures of several runs, side by side. */
export function compareRuns(runs: readonly PastRun[]): ComparedFigure[] {
  // A finish time and a time that was merely simulated have one key, but are not alike.
  const rowOf = ({ key, label }: PastFigure): string => (key === 'endTime' ? label : key)
  const labels = new Map(runs.flatMap((run) => run.figures.map((one) => [rowOf(one), one.label])))
  return [...labels].map(([row, label]) => {
    const figures = runs.map((run) => run.figures.find((one) => rowOf(one) === row))
    const [base] = figures
    const cells = figures.map((figure, at) => {
      const isComparable =
        at > 0 &&
        base &&
        figure &&
        areComparable(runs[0], runs[at]) &&
        unitOf(base) === unitOf(figure)
      return { figure, difference: isComparable ? differenceOf(base, figure) : undefined }
    })
    return { label, cells }
  })
}

/** A job that was left undone would look quick or cheap. */
function areComparable(first: PastRun, second: PastRun): boolean {
  return first.unfinished + second.unfinished === 0
}

/** Whatever is shown around the number. Runs that were kept as "/lifts" and "/lift" are alike. */
function unitOf({ value }: PastFigure): string {
  const parts = value.replace(/\s*-?\d[\d,.]*\s*/, ' ').split('/')
  return parts.map((part) => oneOf(part.trim())).join('/')
}

function differenceOf(base: PastFigure, other: PastFigure): Difference | undefined {
  if (base.mean === null || other.mean === null) return undefined
  const mean = other.mean - base.mean
  const halfWidth = pairedHalfWidth(base, other) ?? unpairedHalfWidth(base, other)
  if (mean === 0 && !halfWidth) return { text: 'the same', isTooClose: false }
  const size = { mean: Math.abs(mean), halfWidth, sd: null, min: null, max: null }
  // Money would be shown to the cent or finer, whatever its interval.
  const measure = base.measure === 'money' && halfWidth ? undefined : base.measure
  const shown = shownAsText(showEstimate(size, measure)).replace('%', '')
  const sign = /^[0.]+( |$)/.test(shown) ? '' : mean < 0 ? '−' : '+'
  return {
    text: `${sign}${shown}${base.measure === 'share' ? ' points' : ''}`,
    isTooClose: halfWidth !== null && Math.abs(mean) <= halfWidth,
  }
}

function pairedHalfWidth(
  { samples: before }: PastFigure,
  { samples: after }: PastFigure,
): number | null {
  if (!before || after?.length !== before.length) return null
  return estimator()(after.map((value, at) => value - before[at])).halfWidth
}

/** As if the runs were independent, each with its own Student's t. It errs on the wide side. */
function unpairedHalfWidth(base: PastFigure, other: PastFigure): number | null {
  if (base.halfWidth === null || other.halfWidth === null) return null
  return Math.hypot(base.halfWidth, other.halfWidth)
}
