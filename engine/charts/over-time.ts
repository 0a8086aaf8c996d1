// Charts of one replication against the clock, up to the instant shown.
import type { Time } from '../../bean-library/time'
import { isBlurredByStoppages } from '../analysis/warm-up-advice'
import { NEUTRAL, seriesColour } from '../diagram/colours'
import { countersOf, type Bean, type Model } from '../model/model'
import { quotedNames } from '../project/wording'
import type { Series } from '../replay/view'
import type { Resource } from '../resources/resource'
import { formatNumber, quantityText } from '../results/format'
import { hasShifts, productiveHours } from '../site/working-time'
import { lack, type Lack, type LineChart, type Mark } from './chart'
import { NO_COUNTER, NO_RESOURCE, nothingYet } from './lacks'
import { colourOf, utilizationAxis } from './resource-bars'
import { scopeOf, type Instant } from './scope'
import { seriesAxis, type TimeAxis } from './time-axis'

/** In intervals shorter than a task, a lone machine only flickers between 0 and 100%. */
const MOST_UTILIZATION_STEPS = 24

type Line = LineChart['lines'][number]

export function utilizationOverTime(
  model: Model,
  instant: Instant,
  resources: readonly Resource[],
): LineChart | Lack {
  if (resources.length === 0) return NO_RESOURCE
  const { series } = instant
  if (!isMeasured(series)) return nothingYet(instant)
  const unmeasured = resources.filter(({ id }) => !series.utilizations.has(id))
  const note = `Not measured, as units are lost or gained on the route: ${quotedNames(unmeasured)}.`
  if (unmeasured.length === resources.length) return lack(note)

  const { axis, place } = seriesAxis(model, instant, series.start)
  const lines = resources.flatMap((resource): Line[] => {
    const shares = series.utilizations.get(resource.id)
    if (!shares) return []
    const steps = coarsened(series, shares, series.duties.get(resource.id))
    const points = steps.map(({ start, end, mean }, at) => {
      const follows = start === (at === 0 ? series.start : steps[at - 1].end)
      return { x: place(end), y: mean * 100, ...(!follows && { from: place(start) }) }
    })
    if (points.length === 0) return []
    return [{ name: resource.name, colour: colourOf(model, resource), points }]
  })
  if (lines.length === 0) return lack('No unit has been on duty by this time.')
  return {
    kind: 'lines',
    title: 'Utilization over time',
    scope: scopeOf(model, instant),
    description: lines.map((line) => `${line.name} ${rangeOf(line)}%`).join(', '),
    note: unmeasured.length > 0 ? note : undefined,
    x: axis,
    y: utilizationAxis(model),
    style: 'steps',
    lines,
    marks: [],
  }
}

export function queueLength(model: Model, instant: Instant, queue: Bean): LineChart | Lack {
  const { series } = instant
  const lengths = series?.lengths.get(queue.id)
  if (!isMeasured(series) || !lengths) return nothingYet(instant)
  const { axis, place } = seriesAxis(model, instant, series.start)
  const points = series.times.map((time, at) => ({ x: place(time), y: lengths[at] }))
  const { meanLength, maxLength } = instant.figures.beans[queue.id]
  const figures = `mean ${spelled(meanLength)}, longest ${spelled(maxLength)}`
  return {
    kind: 'lines',
    title: `Queue length, ${queue.name}`,
    scope: scopeOf(model, instant),
    description: figures,
    note: `Each step is a mean. Overall${hasShifts(model) ? ', nights included' : ''}: ${figures}.`,
    x: axis,
    y: { label: 'Length', unit: 'units', min: 0 },
    style: 'steps',
    lines: [{ name: queue.name, colour: beanColour(model, queue), points }],
    marks: [],
  }
}

/** The quantity so far over the hours so far. The counters are of one unit. */
export function productionRate(
  model: Model,
  instant: Instant,
  counters: readonly Bean[],
): LineChart | Lack {
  const perHour = (quantity: number, hours: number): number | undefined =>
    hours > 0 ? quantity / hours : undefined
  const label = hasShifts(model) ? 'Rate so far, in working hours' : 'Rate so far'
  const heading = { title: 'Production curve', label, unit: rateUnit(counters) }
  return production(model, instant, counters, heading, perHour)
}

export function productionTotal(
  model: Model,
  instant: Instant,
  counters: readonly Bean[],
): LineChart | Lack {
  const unit = counters.at(0)?.settings.text('unit') || 'count'
  const heading = { title: 'Cumulative production', label: 'Produced', unit }
  return production(model, instant, counters, heading, (quantity) => quantity)
}

export function rateUnit(counters: readonly Bean[]): string {
  const unit = counters.at(0)?.settings.text('unit')
  return unit ? `${unit}/h` : 'per hour'
}

export function counterColour(model: Model, counter: Bean): string {
  // Blue comes first, as orange would suggest the first resource.
  return seriesColour(countersOf(model).indexOf(counter) + 1)
}

/** That of the one resource that passes the bean, where there is just one. */
export function beanColour(model: Model, bean: Bean): string {
  const passing = model.resources.filter(({ beans }) => beans.has(bean))
  return passing.length === 1 ? colourOf(model, passing[0]) : NEUTRAL
}

function production(
  model: Model,
  instant: Instant,
  counters: readonly Bean[],
  { title, label, unit }: { title: string; label: string; unit: string },
  figureOf: (quantity: number, hours: number) => number | undefined,
): LineChart | Lack {
  if (counters.length === 0) return NO_COUNTER
  const { series } = instant
  if (!isMeasured(series)) return nothingYet(instant)
  const { axis, place } = seriesAxis(model, instant, series.start)
  const lines = counters.map((counter): Line => {
    const points = (series.quantities.get(counter.id) ?? []).flatMap((quantity, at) => {
      const time = series.times[at]
      const y = figureOf(quantity, productiveHours(model, series.start, time))
      return time > series.start && y !== undefined ? { x: place(time), y } : []
    })
    return { name: counter.name, colour: counterColour(model, counter), points }
  })
  const latest = ({ name, points }: Line): string =>
    `${name} ${quantityText(spelled(points.at(-1)?.y), unit)}`
  return {
    kind: 'lines',
    title,
    scope: scopeOf(model, instant),
    description: lines.map(latest).join(', '),
    x: axis,
    y: { label, unit, min: 0 },
    style: 'line',
    lines,
    marks: warmUpMark(model, instant, { axis, place }),
  }
}

/** There is none where it would lie off the axis, such as within the warm-up that is set. */
function warmUpMark(model: Model, { suggestedWarmUp }: Instant, { axis, place }: TimeAxis): Mark[] {
  if (!suggestedWarmUp?.time || isBlurredByStoppages(model, suggestedWarmUp)) return []
  const { time, isFiniteJob } = suggestedWarmUp
  const value = place(time)
  if (value <= (axis.min ?? 0) || value > (axis.max ?? 0)) return []
  const label = isFiniteJob ? 'Steady after' : 'Suggested warm-up'
  return [{ label, value, shown: `${formatNumber(time)} ${model.project.timeUnit}` }]
}

function isMeasured(series: Series | undefined): series is Series {
  return series !== undefined && (series.times.at(-1) ?? 0) > series.start
}

/** Joins neighbouring intervals. Each counts by its time on duty, and a step with none is left out. */
function coarsened(
  { start, times }: Series,
  means: readonly number[],
  duties: readonly number[] | undefined,
): { start: Time; end: Time; mean: number }[] {
  // By a power of two, so that the steps keep their places as the run goes on.
  const joined = 2 ** Math.max(0, Math.ceil(Math.log2(times.length / MOST_UTILIZATION_STEPS)))
  const startOf = (at: number): Time => (at === 0 ? start : times[at - 1])
  const steps = []
  for (let first = 0; first < times.length; first += joined) {
    const last = Math.min(first + joined, times.length) - 1
    let area = 0
    let length = 0
    for (let at = first; at <= last; at++) {
      const onDuty = (times[at] - startOf(at)) * (duties?.[at] ?? 1)
      area += means[at] * onDuty
      length += onDuty
    }
    if (length > 0) steps.push({ start: startOf(first), end: times[last], mean: area / length })
  }
  return steps
}

function rangeOf({ points }: Line): string {
  const values = points.map(({ y }) => y)
  const [least, most] = [Math.min(...values), Math.max(...values)].map((y) => formatNumber(y, 3))
  return least === most ? least : `${least} to ${most}`
}

function spelled(figure: number | null | undefined): string {
  return typeof figure === 'number' ? formatNumber(figure) : 'not measured'
}
