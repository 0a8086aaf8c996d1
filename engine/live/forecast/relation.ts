import type { Point } from '../../fit/fit'
import { counted } from '../../project/wording'
import type { Criterion, CriterionId, ForecastView, PolicyTrials } from '../view'
import { amount, criterionIn, valuesOf } from './reading'

/** Any two points lie on a line. */
const FEWEST_POINTS = 3

/** How one criterion goes with another, over one policy's trials. Null where that is not defined. */
interface Relation {
  readonly policy: string
  /** Of the trials that have both figures. */
  readonly count: number
  readonly correlation: number | null
  /** Of y on x, by least squares. */
  readonly slope: number | null
  readonly intercept: number | null
  readonly sentence: string
}

type Line = Pick<Relation, 'correlation' | 'slope' | 'intercept'>

export function pointsOf(policy: PolicyTrials, xId: CriterionId, yId: CriterionId): Point[] {
  const ys = valuesOf(policy, yId)
  return valuesOf(policy, xId).flatMap((x, at) => {
    const y = ys.at(at) ?? null
    return x === null || y === null ? [] : [{ x, y }]
  })
}

export function relations(view: ForecastView, xId: CriterionId, yId: CriterionId): Relation[] {
  const [x, y] = [criterionIn(view, xId), criterionIn(view, yId)]
  if (!x || !y) return []
  return view.trials.policies.map((policy) => {
    const points = pointsOf(policy, xId, yId)
    const line = lineThrough(points)
    const lacking = view.trials.count - points.length
    const without =
      lacking > 0 ? ` This leaves out ${counted(lacking, 'trial')} with no figure.` : ''
    const finding = points.length < FEWEST_POINTS ? 'too few trials to tell' : told(line, x, y)
    const sentence = `"${policy.name}": ${finding}.${without}`
    return { policy: policy.name, count: points.length, ...line, sentence }
  })
}

function lineThrough(points: readonly Point[]): Line {
  const none = { correlation: null, slope: null, intercept: null }
  if (points.length < FEWEST_POINTS) return none
  const sum = (term: (point: Point) => number): number =>
    points.reduce((total, point) => total + term(point), 0)
  // From the first point, so that equal values give no spread at all.
  const [first] = points
  const meanX = first.x + sum(({ x }) => x - first.x) / points.length
  const meanY = first.y + sum(({ y }) => y - first.y) / points.length
  const xx = sum(({ x }) => (x - meanX) ** 2)
  const yy = sum(({ y }) => (y - meanY) ** 2)
  const xy = sum(({ x, y }) => (x - meanX) * (y - meanY))
  if (xx === 0) return none
  const slope = xy / xx
  const correlation = yy === 0 ? null : Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy)))
  return { correlation, slope, intercept: meanY - slope * meanX }
}

function told({ correlation, slope }: Line, x: Criterion, y: Criterion): string {
  if (slope === null) return `${x.label.toLowerCase()} is the same in every trial`
  if (correlation === null) return `${y.label.toLowerCase()} is the same in every trial`
  const change = `${slope < 0 ? 'falls' : 'rises'} by ${step(Math.abs(slope), y)}`
  const cause = `${step(1, x)} more ${x.label.toLowerCase()}`
  return `correlation ${Number(correlation.toFixed(2))}. ${y.label} ${change} with ${cause}, on average`
}

function step(size: number, criterion: Criterion): string {
  if (criterion.unit !== '%') return amount(size, criterion)
  return amount(size, { ...criterion, unit: size === 1 ? 'point' : 'points' })
}
