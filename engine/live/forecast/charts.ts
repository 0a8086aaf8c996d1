// The charts of a live operation, described once.
import { lack, type Axis, type Lack, type LineChart } from '../../charts/chart'
import { seriesColour } from '../../diagram/colours'
import type { Point } from '../../fit/fit'
import { counted } from '../../project/wording'
import type { Criterion, CriterionId, ForecastView } from '../view'
import {
  criterionIn,
  known,
  percent,
  percentileOf,
  valuesOf,
  valueText,
  whyMissing,
} from './reading'
import { pointsOf, relations } from './relation'

/** A curve of more steps than this looks no different. */
const MOST_STEPS = 200
/** Past this ratio of lengths, a short period would pass for a fall in production. */
const UNEVEN = 1.5
const NO_SUCH_FIGURE = lack('This model has no such figure.')
const NO_TRIALS = lack('No trial has ended yet.')

/** A dot for each trial, in the colour of its policy. */
export function scatterChart(
  view: ForecastView,
  xId: CriterionId,
  yId: CriterionId,
): LineChart | Lack {
  const [x, y] = [criterionIn(view, xId), criterionIn(view, yId)]
  if (!x || !y) return NO_SUCH_FIGURE
  if (view.trials.count === 0) return NO_TRIALS
  const lines = view.trials.policies.map((policy, at) => ({
    name: policy.name,
    colour: seriesColour(at),
    points: pointsOf(policy, xId, yId),
  }))
  const notes = [...new Set([xId, yId])].flatMap((id) => missingNotes(view, id)).join(' ')
  if (lines.every(({ points }) => points.length === 0)) return lack(notes)
  return {
    kind: 'lines',
    style: 'dots',
    title: `${y.label} against ${x.label.toLowerCase()}`,
    scope: scopeOf(view),
    description: relations(view, xId, yId)
      .map(({ sentence }) => sentence)
      .join(' '),
    ...(notes && { note: `${notes} They have no dot.` }),
    x: axisOf(x, view),
    y: axisOf(y, view),
    lines,
    marks: targetMarks(view, xId),
  }
}

/** The share of all trials at or below each value. It ends short of 100% where some have no figure. */
export function cumulativeChart(view: ForecastView, id: CriterionId): LineChart | Lack {
  const criterion = criterionIn(view, id)
  const { count, policies } = view.trials
  if (!criterion) return NO_SUCH_FIGURE
  if (count === 0) return NO_TRIALS
  const sorted = policies.map((policy) => known(valuesOf(policy, id)).sort((a, b) => a - b))
  const notes = missingNotes(view, id).join(' ')
  if (sorted.every((values) => values.length === 0)) return lack(notes)
  const medians = policies.map((policy) => {
    const { name } = policy
    const median = percentileOf(50, valuesOf(policy, id))
    if (median === undefined) return `Under "${name}", most trials have no figure.`
    return `Under "${name}", the median is ${valueText(median, criterion, view)}.`
  })
  return {
    kind: 'lines',
    style: 'line',
    title: `Cumulative distribution of ${criterion.label.toLowerCase()}`,
    scope: scopeOf(view),
    description: medians.join(' '),
    ...(notes && { note: `${notes} A curve ends that far short of 100%.` }),
    x: axisOf(criterion, view),
    y: { label: 'Trials at or below', unit: '%', min: 0, max: 100 },
    lines: policies.map(({ name }, at) => ({
      name,
      colour: seriesColour(at),
      points: staircase(sorted[at], count),
    })),
    marks: targetMarks(view, id),
  }
}

/** What goes around the control chart's points. */
export function controlChart(view: ForecastView): Omit<LineChart, 'lines' | 'marks'> | Lack {
  const { points, unit } = view.control
  if (!criterionIn(view, 'production')) return lack('This model has no counter or sink to follow.')
  if (points.length === 0) return lack('The first period has not ended yet.')
  const outside = points.filter(({ actual, low, high }) => actual < low || actual > high)
  const periods = counted(points.length, 'period')
  const lengths = points.map(({ from, to }) => to - from)
  const isUneven = Math.max(...lengths) > UNEVEN * Math.min(...lengths)
  return {
    kind: 'lines',
    style: 'dots',
    title: 'Production against its forecast',
    scope: periods,
    description:
      outside.length === 0
        ? 'Production has stayed within its limits.'
        : `Production was outside its limits in ${outside.length} of ${periods}.`,
    ...(isUneven && { note: 'Periods differ in length, so compare each only with its own band.' }),
    x: { label: 'Time', unit: view.timeUnit, clock: view.clock },
    y: { label: 'Production in the period', unit, min: 0 },
  }
}

function staircase(sorted: readonly number[], count: number): Point[] {
  const stride = Math.ceil(sorted.length / MOST_STEPS)
  const corners: Point[] = []
  let below = 0
  sorted.forEach((x, at) => {
    const rank = at + 1
    const isEnd = below === 0 || rank === sorted.length
    if (sorted[rank] === x || (rank - below < stride && !isEnd)) return
    corners.push({ x, y: (100 * below) / count }, { x, y: (100 * rank) / count })
    below = rank
  })
  return corners
}

function axisOf({ id, label, unit }: Criterion, { clock }: ForecastView): Axis {
  if (id === 'cost') return { label, unit, money: { currency: unit } }
  return id === 'finishTime' && clock ? { label, unit: '', clock } : { label, unit }
}

function scopeOf({ trials }: ForecastView): string {
  return `${counted(trials.count, 'trial')}${trials.policies.length > 1 ? ' for each policy' : ''}`
}

function targetMarks({ target }: ForecastView, id: CriterionId): LineChart['marks'] {
  return target?.criterion === id ? [{ label: 'Target', value: target.value }] : []
}

function missingNotes(view: ForecastView, id: CriterionId): string[] {
  return view.trials.policies.flatMap((policy) => {
    const values = valuesOf(policy, id)
    const share = 1 - known(values).length / values.length
    if (!(share > 0)) return []
    return [`Under "${policy.name}", ${percent(share)} of trials ${whyMissing(view, policy, id)}.`]
  })
}
