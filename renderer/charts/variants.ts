// The charts that each panel offers, and the beans or resources that each can be of.
import * as across from '../../engine/charts/across-replications'
import { lack, type Chart, type Lack } from '../../engine/charts/chart'
import { cycleTimes, durations, timesInSystem, waits } from '../../engine/charts/histograms'
import { NO_COUNTER, NO_RESOURCE } from '../../engine/charts/lacks'
import * as overTime from '../../engine/charts/over-time'
import { allTimeBars, co2Bars, costBars, utilizationBars } from '../../engine/charts/resource-bars'
import type { Instant, Scoped } from '../../engine/charts/scope'
import { utilizationByReplication } from '../../engine/charts/utilization-dots'
import { SERIES_LENGTH } from '../../engine/diagram/colours'
import {
  countersMainFirst,
  hasLine,
  idsOf,
  isTask,
  type Bean,
  type Model,
} from '../../engine/model/model'
import type { Topic } from '../../engine/replay/view'
import type { Resource } from '../../engine/resources/resource'
import type { Results } from '../../engine/results/results'
import { useChartSources } from './sources'

/** One entry in a chart's chooser. */
interface Subject {
  readonly key: string
  readonly name: string
  /** Selecting one of these on the diagram chooses it. An entry for several has none. */
  readonly beans: readonly string[]
  readonly chart: () => Chart | Lack
}

export interface Variant {
  readonly name: string
  readonly topic?: Topic
  /** What the chooser chooses, such as "Queue". */
  readonly chooser?: string
  readonly subjects: (model: Model) => Subject[]
}

/** The things of one kind that a chart can be of. */
interface Choices<Thing> {
  readonly chooser?: string
  readonly ifNone: Lack
  readonly of: (model: Model) => (Omit<Subject, 'chart'> & { thing: Thing })[]
}

type Builder<Source, Thing> = (model: Model, source: Source, thing: Thing) => Chart | Lack

function variant<Thing>(
  name: string,
  { chooser, ifNone, of }: Choices<Thing>,
  chartOf: (model: Model, thing: Thing) => Chart | Lack,
): Variant {
  function subjects(model: Model): Subject[] {
    const found = of(model).map((entry) => ({ ...entry, chart: () => chartOf(model, entry.thing) }))
    return found.length > 0 ? found : [{ key: '', name: '', beans: [], chart: () => ifNone }]
  }
  return { name, chooser, subjects }
}

export function ofInstant<Thing>(
  name: string,
  topic: Topic,
  choices: Choices<Thing>,
  build: Builder<Instant, Thing>,
): Variant {
  const chartOf = (model: Model, thing: Thing): Chart | Lack =>
    useChartSources().ofInstant(topic, (instant) => build(model, instant, thing))
  return { ...variant(name, choices, chartOf), topic }
}

function ofResults<Thing>(
  name: string,
  choices: Choices<Thing>,
  build: Builder<Results, Thing>,
): Variant {
  return variant(name, choices, (model, thing) =>
    useChartSources().ofResults((results) => build(model, results, thing)),
  )
}

function ofFigures(name: string, build: Builder<Scoped, null>): Variant {
  return variant(name, WHOLE_MODEL, (model) =>
    useChartSources().ofFigures((figures) => build(model, figures, null)),
  )
}

const WHOLE_MODEL: Choices<null> = {
  ifNone: lack('Draw a model first.'),
  of: () => [{ key: '', name: '', beans: [], thing: null }],
}

function beans(chooser: string, ifNone: Lack, find: (model: Model) => Bean[]): Choices<Bean> {
  const of: Choices<Bean>['of'] = (model) =>
    find(model).map((thing) => ({ key: thing.id, name: thing.name, beans: [thing.id], thing }))
  return { chooser, ifNone, of }
}

export function resources(
  ifNone: Lack,
  find: (model: Model) => readonly Resource[],
): Choices<Resource> {
  const of: Choices<Resource>['of'] = (model) =>
    find(model).map((thing) => ({
      key: thing.id,
      name: thing.name,
      beans: idsOf(thing.homes),
      thing,
    }))
  return { chooser: 'Resource', ifNone, of }
}

/** Each by itself, and first all of them, where they can share a chart. */
export function orAll<Thing>(
  choices: Choices<Thing>,
  canShare: (things: Thing[]) => boolean,
): Choices<Thing[]> {
  const of: Choices<Thing[]>['of'] = (model) => {
    const entries = choices.of(model)
    const things = entries.map(({ thing }) => thing)
    const each = entries.map((entry) => ({ ...entry, thing: [entry.thing] }))
    if (things.length < 2 || !canShare(things)) return each
    return [{ key: '', name: 'All', beans: [], thing: things }, ...each]
  }
  return { ...choices, of }
}

const hasRole = (role: string) => (model: Model) =>
  model.beans.filter(({ descriptor }) => descriptor.role === role)
const differInColour = (things: unknown[]): boolean => things.length <= SERIES_LENGTH

const QUEUE = beans('Queue', lack('This model has no queue.'), (model) =>
  model.beans.filter(hasLine),
)
const SINK = beans(
  'Sink',
  lack('Time in system runs from a source to a sink, and this model has no sink.'),
  hasRole('sink'),
)
const TASK = beans('Task', lack('This model has no task.'), (model) => model.beans.filter(isTask))
const COUNTER = beans('Counter', NO_COUNTER, countersMainFirst)
const COUNTERS = orAll(COUNTER, (counters) => {
  const units = new Set(counters.map(({ settings }) => settings.text('unit')))
  return units.size === 1 && differInColour(counters)
})
const RESOURCE = resources(NO_RESOURCE, (model) => model.resources)
const RESOURCES = orAll(RESOURCE, differInColour)

export const UTILIZATION = [
  ofFigures('By resource', utilizationBars),
  ofInstant('Over time', 'series', RESOURCES, overTime.utilizationOverTime),
  ofResults('By replication', RESOURCES, utilizationByReplication),
  ofFigures('Cost', costBars),
  ofFigures('CO₂', co2Bars),
]

export const UTILIZATION_WITH_SHIFTS = [
  UTILIZATION[0],
  ofFigures('All time', allTimeBars),
  ...UTILIZATION.slice(1),
]

export const TIMES = [
  ofInstant('Cycle times', 'histograms', RESOURCE, cycleTimes),
  ofInstant('Durations', 'histograms', TASK, durations),
  ofInstant('Time in system', 'histograms', SINK, timesInSystem),
]

export const QUEUES = [
  ofInstant('Length', 'series', QUEUE, overTime.queueLength),
  ofInstant('Waits', 'histograms', QUEUE, waits),
]

export const PRODUCTION = [
  ofInstant('Running rate', 'series', COUNTERS, overTime.productionRate),
  ofInstant('Total', 'series', COUNTERS, overTime.productionTotal),
  ofResults('Finish time', WHOLE_MODEL, finishOrSpread),
  ofResults('Spread of rate', COUNTER, across.productionSpread),
]

/** Where every replication lasts as long, it is their production that differs. */
function finishOrSpread(model: Model, results: Results): Chart | Lack {
  const counter = countersMainFirst(model).at(0)
  if (!counter || !across.lastsUntilStopTime(model, results))
    return across.finishTimes(model, results)
  const spread = across.productionSpread(model, results, counter)
  if (spread.kind === 'lack') return across.finishTimes(model, results)
  return { ...spread, note: `All end at the stop time. This is "${counter.name}". ${spread.note}` }
}
