// With no chance in a model, its observed state is all that there is to know.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { toTicks } from '../../../bean-library/time'
import { Simulation } from '../../../engine/kernel/simulation'
import { checkObserved } from '../../../engine/observed/check'
import { observe } from '../../../engine/observed/observe'
import { readState } from '../../../engine/observed/read-state'
import { startFrom } from '../../../engine/observed/start-from'
import { isError } from '../../../engine/project/problem'
import { measure } from '../../../engine/results/measure'
import { EXAMPLE_FILES, exampleJson } from '../../support/example-files.js'
import { interruptedSites } from '../../support/interrupted-sites.js'
import {
  combi,
  consolidate,
  counter,
  link,
  modelOf,
  normal,
  problemsIn,
} from '../../support/models.js'
import { generate, project, queue, sink, source } from '../../support/models.js'
import { referenceRun, seeded, tameTangles } from '../../support/random-models.js'

/** Each distribution becomes one of its own numbers, and each branch keeps to its first link. */
function withoutChance(file) {
  const fixed = (_, value) => {
    if (value?.odds !== undefined) return { odds: 0 }
    const isDrawn = value?.type !== undefined && value.id === undefined
    return isDrawn ? (value.mode ?? value.mean ?? value.max) : value
  }
  const links = file.links.map((one) => {
    if (one.probability === undefined) return one
    return { ...one, probability: Number(file.links.find(({ from }) => from === one.from) === one) }
  })
  return JSON.parse(JSON.stringify({ ...file, links }, fixed))
}

function stateAt(model, time) {
  const whole = new Simulation(model, 1)
  whole.advance(toTicks(time))
  return { whole, state: readState(JSON.parse(JSON.stringify(observe(whole)))) }
}

/** Units have no names, so two runs may list their wear in another order. */
function comparable({ wear = [], ...rest }) {
  return { ...rest, wear: wear.map((one) => JSON.stringify(one)).sort() }
}

function expectSameEnd(file, time) {
  const model = modelOf({ ...file, run: { ...file.run, warmUp: 0 } })
  const { whole, state } = stateAt(model, time)
  const costBefore = measure(whole).cost
  const rest = startFrom(model, state, 1)
  whole.advance()
  rest.advance()
  expect(comparable(observe(rest))).toEqual(comparable(observe(whole)))
  expect(rest.stopReason).toBe(whole.stopReason)
  const { cost } = measure(whole)
  if (cost !== null) expect(costBefore + measure(rest).cost).toBeCloseTo(cost, 6)
}

const canRun = (file) => !problemsIn(file).some(isError)

test('any tangle of beans ends the same when restarted', () => {
  // A branch that keeps to one link may make a tame model run away.
  const isTame = (file) => canRun(file) && referenceRun(file) !== undefined
  const files = tameTangles.map(withoutChance).filter(isTame)
  fc.assert(fc.property(files, fc.constantFrom(0, 1, 2.5, 3, 6.25), expectSameEnd), seeded(50))
})

test('so does a site with shifts, breakdowns, parts and urgent work', () => {
  const shortened = (file) => ({ ...withoutChance(file), run: { stopTime: 130 } })
  const files = interruptedSites.map(shortened).filter(canRun)
  const times = fc.integer({ min: 0, max: 200 }).map((halves) => halves / 2)
  fc.assert(fc.property(files, times, expectSameEnd), seeded(40))
})

test('parts that have overtaken those of a unit that is down keep their own unit', () => {
  const file = project({
    beans: {
      mixers: queue(4, { breakdowns: { every: 14, repair: 4, clock: 'elapsed' } }),
      leave: combi(2, { onInterrupt: 'finish' }),
      travel: normal(3.7),
      into: generate(3),
      buckets: queue(0),
      hoist: queue(1),
      lift: combi(2, { onInterrupt: 'finish' }),
      empty: consolidate(3),
    },
    links: [
      'mixers > leave > travel > into > buckets > lift > empty > mixers',
      'hoist > lift > hoist',
    ],
    run: { stopTime: 130 },
  })
  for (const time of [20, 40, 60, 80, 100]) expectSameEnd(file, time)
})

const HAUL_ROAD = project({
  beans: {
    orders: source('3 + repetition / 4', {
      first: 2,
      limit: 14,
      priority: '5 - repetition + 3 * floor(repetition / 3)',
      dueIn: 30,
    }),
    waiting: queue(0, { discipline: 'priority' }),
    trucks: queue(3, { costBusy: 60, costIdle: 20 }),
    load: combi('1 + length(waiting) / 2', { startWhen: 'clock >= 4 * repetition' }),
    light: { type: 'signal', cycle: 10, open: 4, perOpening: 2, headway: 1.5 },
    haul: { type: 'transport', length: '1000 + 100 * repetition', speed: 30 },
    scales: { type: 'facility', servers: 2, duration: 6, discipline: 'due', costBusy: 30 },
    loads: counter(),
    back: normal(2),
    lots: consolidate(3),
    done: sink(),
  },
  links: [
    'orders > waiting > load > light > haul > scales > loads > back > trucks > load',
    link('loads', 'lots'),
    'lots > done',
  ],
})

test.each([0, 1, 2, 11, 20.5, 21.5, 33, 47, 70])(
  'and one with formulas, a signal, a transport and a facility, at minute %d',
  (time) => expectSameEnd(HAUL_ROAD, time),
)

test.each(EXAMPLE_FILES)('a run of %s can be taken over just as it stands', (name) => {
  const model = modelOf(exampleJson(name))
  const whole = new Simulation(model, 1)
  whole.advance(Infinity, 40)
  const state = observe(whole)
  const unforeseen = ({ message }) => !message.includes('as they were when it began')
  expect(checkObserved(model, state).filter(unforeseen)).toEqual([])
  const withoutOrder = (seen) =>
    JSON.stringify(seen, (key, value) => (key === 'order' ? undefined : value))
  const again = observe(startFrom(model, state, 1))
  const levels = ({ network }) => network.beans.map((bean) => bean.level())
  expect(levels(startFrom(model, state, 2))).toEqual(levels(whole))
  expect(withoutOrder([again.queues, again.sources])).toBe(
    withoutOrder([state.queues, state.sources]),
  )
})
