// A user's TypeScript, written against version 1 of the API. It gives each option in every form that
// is accepted, and holds each result to its type. It is compiled and never run. Do not edit.
import { createModel, loadModel, ModelError } from 'sitecycle'
import type { Bean, BeanDefinition, Estimate, Model, ModelOptions, ModelSettings } from 'sitecycle'
import type { Problem, Process, Replication, Results, RunOptions, RunSettings } from 'sitecycle'
import type { SavedState, Simulation, Unit } from 'sitecycle'

// Each stands for all of the values of its type.
declare const formula: number | string
declare const duration:
  number | string | { type: string; min: number; max: string; values: readonly number[] }
declare const text: string
declare const flag: boolean
declare const count: number

type ById<Value> = Readonly<Record<string, Readonly<Record<string, Value>>>>

interface Kiln {
  load: Unit[]
  timer: number | null | undefined
}

const kiln: BeanDefinition<Kiln> = {
  type: text,
  label: text,
  summary: text,
  properties: {
    size: {
      kind: 'number',
      label: text,
      help: text,
      default: count,
      min: count,
      max: count,
      whole: flag,
    },
    heat: { kind: 'number', label: text, default: count },
    firing: { kind: 'duration', label: text, initial: count },
    stokers: { kind: 'pool', label: text, default: count },
    fuel: { kind: 'choice', label: text, default: text, choices: { gas: text } },
    isLit: { kind: 'flag', label: text, default: flag },
    owner: { kind: 'text', label: text },
  },
  figures: {
    firings: { label: text, kind: 'total' },
    wait: { label: text, kind: 'mean', measure: 'time' },
    full: { label: text, kind: 'mean', measure: 'share' },
  },
  state: () => ({ load: [], timer: undefined }),
  level: ({ load }) => load.length,
  start(bean) {
    bean.now satisfies number
    bean.state satisfies Kiln
    bean.number(text) satisfies number
    bean.text(text) satisfies string
    bean.flag(text) satisfies boolean
    bean.draw(text) satisfies number
    bean.random() satisfies number
    bean.levelOf(text) satisfies number
    bean.schedule(count, text) satisfies number
    bean.cancel(bean.state.timer) satisfies boolean
    bean.record(text)
    bean.record(text, count)
    bean.send()
  },
  receive(bean, unit) {
    unit.born satisfies number | null
    unit.priority satisfies number | null
    unit.due satisfies number | null
    bean.state.timer = bean.schedule(count, 'fired', [unit])
  },
  events: {
    fired: (bean, load: Unit[]) => load.forEach((unit) => bean.send(unit)),
    cooled: (bean) => bean.state.load.pop(),
  },
}

function* serve(bean: Bean): Process {
  yield bean.waitUntil(() => flag)
  yield bean.seize(text)
  yield bean.seize(text, count)
  yield bean.hold(count)
  yield bean.release(text, count)
  yield bean.release(text)
  bean.hold(count).kind satisfies 'hold' | 'seize' | 'release' | 'waitUntil'
}

const desk: BeanDefinition = {
  type: text,
  label: text,
  background: serve,
  *process(bean, unit) {
    yield* serve(bean)
    bean.send(unit)
  },
}

declare const timeUnit: 's' | 'min' | 'h' | 'd'
const parameters = { trucks: formula } as const
const run: RunSettings = {
  stopTime: formula,
  warmUp: formula,
  replications: formula,
  seed: formula,
  precision: formula,
}
const settings: ModelSettings = { name: text, timeUnit, parameters, run, calendars: {} }
const options: ModelOptions = { beans: [kiln, desk, { type: text, label: text }] as const }

createModel() satisfies Model
createModel({}, {}) satisfies Model
loadModel(text) satisfies Promise<Model>
loadModel(new URL(text), options) satisfies Promise<Model>

// Properties are spelled out each time, as one that is spread would not be missed if it went.
declare const discipline: 'fifo' | 'lifo' | 'priority' | 'due'
declare const onInterrupt: 'resume' | 'finish' | 'restart'
declare const clock: 'busy' | 'elapsed'
declare const rule: 'chance' | 'condition' | 'shortest'
declare const lengthUnit: 'm' | 'km' | 'ft' | 'mi'
declare const speedUnit: 'km/h' | 'mph' | 'm/s'
declare const port: 'out' | 'overflow'

const model: Model = createModel(settings, options)
  .add('queue', text, {
    units: formula,
    costBusy: formula,
    costIdle: formula,
    costOff: formula,
    co2Busy: formula,
    co2Idle: formula,
    calendar: text,
    breakdowns: { every: duration, repair: duration, first: formula, clock },
    discipline,
    capacity: formula,
    resource: flag,
  })
  .add('combi', text, {
    duration,
    priority: formula,
    startWhen: formula,
    preempts: flag,
    onInterrupt,
    weather: text,
  })
  .add('normal', text, { duration, onInterrupt, weather: text })
  .add('counter', text, { quantity: formula, unit: text, limit: formula, product: text })
  .add('generate', text, { count: formula })
  .add('consolidate', text, { count: formula })
  .add('branch', text, { rule })
  .add('source', text, {
    interval: duration,
    first: formula,
    limit: formula,
    priority: formula,
    dueIn: duration,
    dueAt: formula,
  })
  .add('sink', text, { name: text, x: count, y: count })
  .add('transport', text, {
    length: formula,
    lengthUnit,
    speed: duration,
    speedUnit,
    onInterrupt,
    weather: text,
  })
  .add('facility', text, {
    servers: formula,
    duration,
    capacity: formula,
    costBusy: formula,
    costIdle: formula,
    costOff: formula,
    co2Busy: formula,
    co2Idle: formula,
    calendar: text,
    onInterrupt,
    weather: text,
    discipline,
  })
  .add('signal', text, {
    cycle: formula,
    open: formula,
    offset: formula,
    perOpening: formula,
    headway: formula,
  })
  .add('acme.kiln', text, { firing: duration, isLit: flag })
  .add(text, text)
  .link(text, text)
  .link(text, text, { amount: formula, probability: formula, port, bends: [] })

// No bean needs any property to be given.
declare const builtIn:
  | 'queue'
  | 'combi'
  | 'normal'
  | 'counter'
  | 'generate'
  | 'consolidate'
  | 'branch'
  | 'source'
  | 'sink'
  | 'transport'
  | 'facility'
  | 'signal'
model.add<typeof builtIn>(builtIn, text, {})

function readProblem(problem: Problem): void {
  problem.severity satisfies 'error' | 'warning'
  problem.message satisfies string
  problem.beans satisfies readonly string[] | undefined
  problem.property satisfies string | undefined
}

function readReplication(replication: Replication): void {
  replication.endTime satisfies number
  replication.endDate satisfies string | null | undefined
  replication.stopReason satisfies string | null
  replication.events satisfies number
  replication.cost satisfies number | null
  replication.co2 satisfies number | null
  replication.beans satisfies ById<number | null>
  replication.resources satisfies ById<number | null>
  replication.products satisfies ById<number | null>
}

function readEstimate(estimate: Estimate): void {
  estimate.mean satisfies number | null
  estimate.sd satisfies number | null
  estimate.min satisfies number | null
  estimate.max satisfies number | null
  estimate.halfWidth satisfies number | null
}

model.toText() satisfies string
model.check() satisfies Problem[]
model.run() satisfies Promise<Results>
model.run({}) satisfies Promise<Results>

try {
  const once: RunOptions = { ...run, parameters }
  const { replications, summary, warnings } = await model.run(once)
  replications.forEach(readReplication)
  warnings.forEach(readProblem)
  for (const estimate of [summary.endTime, summary.events, summary.cost, summary.co2])
    readEstimate(estimate)
  for (const group of [summary.beans, summary.resources, summary.products])
    readEstimate(group[text][text])
} catch (thrown) {
  if (thrown instanceof ModelError) {
    thrown satisfies Error
    thrown.problems.forEach(readProblem)
  }
}

model.start(count) satisfies Simulation
const simulation = model.start()
simulation.now satisfies number
simulation.hasEnded satisfies boolean
simulation.advance(count)
simulation.advance()
readReplication(simulation.figures())
const saved: SavedState = simulation.save()
saved.time satisfies number
simulation.restore(saved)
