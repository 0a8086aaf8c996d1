// For each limit, a project that is just within it and one that is just past it. The numbers are
// those of docs/limits.md, written out so that a change to a limit shows here.
import { SHAPES } from '../projects/shapes.js'
import { TIME_STUDY_CASES } from './time-study-cases.js'
import { listOf } from '../support/values.js'

const path = (...ids) => ids.slice(1).map((to, at) => ({ from: ids[at], to }))
const queue = (id, units) => ({ id, type: 'queue', units })
const source = (id, interval, limit) => ({ id, type: 'source', interval, limit })

function project(parts) {
  return { format: 'sitecycle', version: 1, timeUnit: 'min', run: { stopTime: 10 }, ...parts }
}

/** One crew that does one task over and over. */
function crew({ duration = 1, counter, ...parts } = {}) {
  const work = { id: 'work', type: 'combi', duration }
  const beans = [queue('crew', 1), work, { id: 'done', type: 'counter', ...counter }]
  return project({ beans, links: path('crew', 'work', 'done', 'crew'), ...parts })
}

/** With a saved study of so many scenarios. */
function studied(file, count, more) {
  const parameters = { ...file.parameters, varied: 1 }
  return { ...file, parameters, studies: [{ vary: { varied: `1..${count}` }, ...more }] }
}

/** Each parameter uses the next, which is the order that is hardest to work out. */
function chain(length) {
  const formulas = listOf(length, (at) => [`p${at}`, at === length - 1 ? 1 : `p${at + 1}`])
  return crew({ duration: 'p0', parameters: Object.fromEntries(formulas) })
}

/** The crew, in a sub-model that so many others hold in turn. */
function nested(depth, inputs = {}) {
  const { beans, links } = crew()
  const use = (level) => ({ beans: [{ id: 'part', type: 'submodel', of: `level${level}` }] })
  const level = (at) => [`level${at}`, at === depth - 1 ? { beans, links, inputs } : use(at + 1)]
  return project({ submodels: Object.fromEntries(listOf(depth, level)), ...use(0) })
}

function observed(count) {
  const table = { values: listOf(count, () => 1), probabilities: listOf(count, () => 1 / count) }
  return crew({ duration: { type: 'discrete', ...table } })
}

/** With its sink, the crew's file holds 31 values. Each link adds 4, and one for each id that it carries. */
function values(count) {
  const file = crew()
  file.beans.push({ id: 'out', type: 'sink' })
  for (let left = count - 31; left > 0; left -= 100_000) {
    const carries = listOf(Math.min(left, 100_000) - 4, () => 'out')
    file.links.push({ from: 'done', to: 'out', carries })
  }
  return file
}

/** Fleets, each with its own gate, that share one long road and lose their way. */
function sharedRoad(fleets) {
  const road = listOf(fleets, (at) => ({ id: `road${at}`, type: 'normal', duration: 1 }))
  const gates = listOf(fleets, (at) => ({ id: `gate${at}`, type: 'combi', duration: 1 }))
  const homes = listOf(fleets, (at) => queue(`fleet${at}`, 1))
  const trips = homes.flatMap(({ id }, at) => path(road.at(-1).id, id, `gate${at}`, 'road0'))
  const links = [...path(...road.map(({ id }) => id)), ...trips]
  return project({ beans: [...homes, ...gates, ...road], links, run: { stopTime: 1 } })
}

function lines(count, arrivals, discipline) {
  const queues = listOf(count, (at) => ({ ...queue(`line${at}`, 0), discipline }))
  const links = queues.map(({ id }) => ({ from: 'jobs', to: id }))
  return project({ beans: [source('jobs', 1, arrivals), ...queues], links, run: {} })
}

const REFUSED = 2
const STOPPED = 1

/**
 * `make(limit)` must run, and `make(limit + 1)` must end with `status` and a message that `says`.
 * `within` and `past` stand in where a limit cannot be met to the unit.
 */
export const CASES = [
  {
    name: 'fileMegabytes',
    limit: 50 * 1024 * 1024,
    make: (bytes) => JSON.stringify(crew()).padEnd(bytes),
    says: /larger than the limit of 50 MB/,
    isSlow: true,
  },
  {
    name: 'beans',
    limit: 100_000,
    make: SHAPES['one long cycle'],
    says: /100,001 beans, which is past the limit of 100,000/,
    isSlow: true,
  },
  {
    name: 'links',
    limit: 250_000,
    make: (count) =>
      project({
        beans: [source('jobs', 1), { id: 'out', type: 'sink' }],
        links: listOf(count, () => ({ from: 'jobs', to: 'out' })),
      }),
    says: /250,001 links, which is past the limit of 250,000/,
    isSlow: true,
  },
  {
    name: 'parameters',
    limit: 100_000,
    make: (count) =>
      crew({ parameters: Object.fromEntries(listOf(count, (at) => [`p${at}`, at])) }),
    says: /100,001 parameters, which is past the limit of 100,000/,
    isSlow: true,
  },
  {
    name: 'notes',
    limit: 10_000,
    make: (count) => crew({ notes: listOf(count, (at) => ({ text: 'Mind', x: at, y: 0 })) }),
    says: /10,001 notes, which is past the limit of 10,000/,
  },
  {
    name: 'ports',
    limit: 1000,
    make: (count) => nested(1, Object.fromEntries(listOf(count, (at) => [`in${at}`, 'crew']))),
    says: /1,001 ports on one side, which is past the limit of 1,000/,
  },
  {
    name: 'submodelDepth',
    limit: 20,
    make: nested,
    says: /21 levels deep, which is past the limit of 20/,
  },
  {
    name: 'listLength',
    limit: 100_000,
    make: observed,
    says: /a list of 100,001 in "values", which is past the limit of 100,000/,
    isSlow: true,
  },
  {
    name: 'nameLength',
    limit: 1000,
    make: (length) => crew({ counter: { name: 'n'.repeat(length) } }),
    says: /a name of 1,001 characters, "n{60}…", which is past the limit of 1,000/,
  },
  {
    name: 'valuesInFile',
    limit: 5_000_000,
    make: values,
    says: /more than the limit of 5,000,000 values/,
    isSlow: true,
  },
  {
    name: 'escapesInFile',
    limit: 5_000_000,
    make: (count) => crew({ description: 'a\n'.repeat(count) }),
    says: /more than the limit of 5,000,000 characters that are written with a backslash/,
    isSlow: true,
  },
  {
    name: 'fileNesting',
    limit: 32,
    // No project is nested so deeply, so one within the limit is refused for what it holds.
    make: (depth) => crew({ name: JSON.parse('['.repeat(depth - 1) + ']'.repeat(depth - 1)) }),
    saysWithin: /"name" must be text/,
    says: /nested too deeply, past the limit of 32 levels/,
  },
  {
    name: 'formulaLength',
    limit: 1000,
    make: (length) => crew({ duration: `${'0+'.repeat(499)}1`.padEnd(length) }),
    says: /longer than the limit of 1,000 characters/,
  },
  {
    name: 'formulaNesting',
    limit: 100,
    make: (depth) => crew({ duration: `${'abs('.repeat(depth)}1${')'.repeat(depth)}` }),
    says: /nested past the limit of 100 levels/,
  },
  {
    name: 'parameterChain',
    limit: 1000,
    make: chain,
    says: /chain of more than the limit of 1,000 parameters/,
  },
  {
    name: 'smallestFactor',
    within: 1e-30,
    past: 0.99e-30,
    make: (quantity) => crew({ counter: { quantity } }),
    says: /past the limit of 1e-30/,
  },
  {
    name: 'largestFactor',
    within: 1e30,
    past: 1.01e30,
    make: (quantity) => crew({ counter: { quantity } }),
    says: /past the limit of 1e\+30/,
  },
  {
    name: 'routeSteps',
    within: 400,
    past: 430,
    make: sharedRoad,
    says: /too tangled to follow within the limit of 15,000,000 steps/,
    isSlow: true,
  },
  {
    name: 'replications',
    limit: 100_000,
    make: (replications) => crew({ run: { stopTime: 2, replications } }),
    says: /cannot be above 100,000/,
    isSlow: true,
  },
  {
    name: 'beanReplications',
    limit: 3000,
    make: (replications) => ({
      ...SHAPES['separate fleets'](1000),
      run: { stopTime: 4, replications },
    }),
    flags: ['--json'],
    says: /3,001 replications of 1,000 beans are past the limit of 3,000,000/,
    megabytes: 2048,
    isSlow: true,
  },
  {
    name: 'stepsAtOneInstant',
    // The arrival is a step, and so is each copy.
    limit: 20_000_000,
    make: (steps) =>
      project({
        beans: [source('go', 1, 1), { id: 'copy', type: 'generate', count: steps - 1 }],
        links: path('go', 'copy'),
      }),
    status: STOPPED,
    says: /limit of 20,000,000 steps at one instant/,
    isSlow: true,
  },
  {
    name: 'tasksUnderWay',
    limit: 3_000_000,
    make: (units) =>
      project({
        beans: [queue('bolts', units), { id: 'cure', type: 'combi', duration: 3 }],
        links: path('bolts', 'cure'),
      }),
    status: STOPPED,
    says: /limit of 3,000,000 tasks/,
    isSlow: true,
  },
  {
    name: 'groupsInQueue',
    limit: 5_000_000,
    make: (arrivals) => lines(1, arrivals),
    status: STOPPED,
    says: /pile up in "line0", past the limit of 5,000,000/,
    isSlow: true,
  },
  {
    name: 'groupsInOrderedQueue',
    limit: 1_000_000,
    make: (arrivals) => lines(1, arrivals, 'priority'),
    status: STOPPED,
    says: /pile up in "line0", past the limit of 1,000,000/,
    isSlow: true,
  },
  {
    name: 'roomInQueues',
    // A queue's room doubles as it fills, so 1,000,000 arrivals take 1,048,576 places.
    limit: 19,
    make: (queues) => lines(queues, 1_000_000),
    status: STOPPED,
    says: /limit of 20,000,000 places/,
    isSlow: true,
  },
  {
    name: 'unitsThatBreakDown',
    limit: 5000,
    make(units) {
      const file = crew()
      file.beans[0] = { ...queue('crew', units), breakdowns: { every: 3, repair: 1 } }
      return file
    },
    says: /limit of 5,000 units/,
  },
  {
    name: 'changes',
    // One task, in which each day begins with a draw of the weather.
    limit: 1_000_000,
    make: (days) =>
      project({
        timeUnit: 'd',
        weather: { rain: { odds: 0 } },
        beans: [
          queue('dam', 1),
          { id: 'work', type: 'combi', duration: days - 0.5, weather: 'rain' },
        ],
        links: path('dam', 'work'),
        run: {},
      }),
    status: STOPPED,
    says: /limit of 1,000,000 changes/,
    isSlow: true,
  },
  {
    name: 'units',
    limit: 1e15,
    make: (units) => project({ beans: [queue('sand', units)] }),
    says: /cannot be above 1,000,000,000,000,000/,
  },
  {
    name: 'clock',
    limit: 9e9,
    make: (stopTime) => crew({ duration: 1e9, run: { stopTime } }),
    says: /cannot be above 9,000,000,000/,
  },
  {
    name: 'events',
    limit: 2_000_000_000,
    make: (limit) => crew({ counter: { limit }, run: {} }),
    status: STOPPED,
    says: /limit of 2,000,000,000 events/,
    isSlow: true,
  },
  {
    name: 'eventsWithoutStop',
    limit: 50_000_000,
    make: (arrivals) => project({ beans: [source('jobs', 1, arrivals)], run: {} }),
    status: STOPPED,
    says: /limit of 50,000,000 events/,
    isSlow: true,
  },
  {
    name: 'studyValues',
    limit: 100_000,
    command: 'study',
    make: (count) =>
      studied(crew(), count, { optimize: true, minimize: 'beans.done.count', budget: 200 }),
    says: /there are 100,001, past the limit of 100,000/,
  },
  {
    name: 'scenarios',
    limit: 5000,
    command: 'study',
    make: (count) => studied(crew(), count),
    says: /5,001 scenarios, past the limit of 5,000\./,
    isSlow: true,
  },
  {
    name: 'scenarioBeans',
    limit: 250,
    command: 'study',
    make: (count) =>
      studied({ ...SHAPES['separate fleets'](1000), run: { stopTime: 4 } }, count, {
        replications: 2,
      }),
    flags: ['--json'],
    says: /251 scenarios, past the limit of 250 for a model of 1,000 beans/,
    isSlow: true,
  },
  {
    name: 'scenarioReplications',
    limit: 100,
    command: 'study',
    make: (count) => studied(crew(), count, { replications: 20_000 }),
    says: /101 scenarios, past the limit of 100 with 20,000 replications each/,
    isSlow: true,
  },
  ...TIME_STUDY_CASES,
].map((one) => ({ within: one.limit, past: one.limit + 1, status: REFUSED, ...one }))
