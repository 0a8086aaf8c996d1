import { expect, test } from 'vitest'
import { NODE_CLOCK } from '../../../engine/node/clock'
import { EngineService } from '../../../engine/service/engine-service'
import { compareRuns } from '../../../engine/store/compare-runs'
import { MemoryStore } from '../../../engine/store/memory-store'
import { findingOf, pastRunOf } from '../../../engine/store/past-run'
import { MOST_PAST_RUNS } from '../../../engine/store/result-store'
import { matches } from '../../../renderer/history/listing'
import { truckCycle } from '../../projects/truck-cycle'
import { exponential, modelOf, runAll } from '../../support/models'
import { site } from '../submodels/support'

const pastRun = (file) => pastRunOf(modelOf(file), findingOf(modelOf(file), runAll(file), 0), 0)

function fleet(trucks, run, changes) {
  const cycle = truckCycle(run, { trucks: { units: 'trucks' }, ...changes })
  return { ...cycle, parameters: { trucks } }
}

const differenceIn = (label, ...runs) =>
  compareRuns(runs).find((row) => row.label === label).cells[1].difference

/** An engine that rests after each piece of work, so that its store always answers in time. */
function engine() {
  const waiting = new Map()
  let now = 0
  const service = new EngineService({
    later: NODE_CLOCK.later,
    now: () => (now += 12),
    send: (reply) => waiting.get(reply.type)?.(reply),
    store: new MemoryStore(),
  })
  const ask = (request, type) =>
    new Promise((resolve) => {
      waiting.set(type, resolve)
      service.receive(request)
    })
  return {
    ask,
    history: async () => (await ask({ type: 'history' }, 'history')).contents.runs,
    async run(project, pace = 'fast') {
      const { results } = await ask(
        { type: 'start', session: 1, project, pace, speed: 1e9 },
        'finished',
      )
      service.receive({ type: 'stop' })
      return results
    },
  }
}

const RANDOM = { haul: { duration: exponential(20) } }

test("the studio's run simulates only its first replication and those that are new", async () => {
  const studio = engine()
  await studio.run(fleet(3, { stopTime: 500, replications: 6 }, RANDOM))
  const longer = fleet(3, { stopTime: 500, replications: 9 }, RANDOM)
  expect(await studio.run(longer)).toEqual(runAll(longer))
  expect(
    (await studio.history()).map(({ replications, reused }) => [replications, reused]),
  ).toEqual([
    [9, 5],
    [6, 0],
  ])
  await studio.run(longer, 'animate')
  expect((await studio.history()).map(({ reused }) => reused)).toEqual([0, 0])
})

test('a run until precise stops at the same replication, however many are kept', async () => {
  const studio = engine()
  await studio.run(fleet(3, { stopTime: 500, replications: 60 }, RANDOM))
  const precise = fleet(3, { stopTime: 500, precision: 0.1 }, RANDOM)
  const results = await studio.run(precise)
  expect(results).toEqual(runAll(precise))
  expect((await studio.history())[0].reused).toBe(results.replications.length - 1)
})

test("a study's scenarios are listed, the best first", async () => {
  const studio = engine()
  const spec = { name: 'Fleets', vary: { trucks: '1..3' }, maximize: 'beans.loads.perHour' }
  await studio.ask({ type: 'startStudy', study: 1, project: fleet(3), spec }, 'historyChanged')
  const listed = (await studio.history()).map(
    ({ study, parameters }) => `${study} ${parameters.trucks}`,
  )
  expect(listed).toEqual(['Fleets 3', 'Fleets 2', 'Fleets 1'])
})

test('the oldest runs leave the history, and no study pushes them out', async () => {
  const store = new MemoryStore()
  const run = pastRun(fleet(3))
  for (let seed = 0; seed <= MOST_PAST_RUNS.run; seed++) store.note({ ...run, seed })
  store.note({ ...run, kind: 'scenario' })
  const { runs } = await store.contents()
  expect([runs.length, runs.at(-1).seed]).toEqual([MOST_PAST_RUNS.run + 1, 1])
})

test('runs are compared figure by figure', () => {
  // One truck brings 4 loads in 100 min and keeps the loader at work for 20 of them. Three: 10 and 60.
  const [one, three] = [1, 3].map((trucks) => pastRun(fleet(trucks)))
  expect(differenceIn('Production', one, three)).toEqual({ text: '+36', isTooClose: false })
  expect(differenceIn('Loader: Utilization', three, one).text).toBe('−40.0 points')
  expect(three.design).toBe(one.design)
  expect(pastRun(fleet(3, undefined, RANDOM)).design).not.toBe(one.design)
})

test('a difference is paired where it can be', () => {
  const run = (mean, halfWidth, samples) => ({
    unfinished: 0,
    figures: [{ key: 'co2', label: 'CO₂', value: '1 kg', mean, halfWidth, samples }],
  })
  // The differences 4, 5 and 6 have a deviation of 1, and t is 4.303: ± 2.48.
  const paired = differenceIn('CO₂', run(20, 30, [10, 20, 30]), run(25, 40, [14, 25, 36]))
  expect(paired).toEqual({ text: '+5.0 ± 2.5', isTooClose: false })
  expect(differenceIn('CO₂', run(20, 30), run(25, 40))).toEqual({
    text: '+5 ± 50',
    isTooClose: true,
  })
})

test('a difference in money has no more digits than its interval supports', () => {
  const run = (mean, halfWidth) => ({
    unfinished: 0,
    figures: [{ key: 'cost', label: 'Cost', value: '$1', measure: 'money', mean, halfWidth }],
  })
  expect(differenceIn('Cost', run(100, 300), run(184.09, 400)).text).toBe('+84 ± 500')
  expect(differenceIn('Cost', run(4, 0.03), run(4.00467, 0.04)).text).toBe('+0.005 ± 0.050')
})

test('neither a job that was cut off nor a figure in another unit gets a difference', () => {
  const job = (stopTime) => pastRun(fleet(3, { stopTime }, { loads: { limit: 10 } }))
  expect([job(60).unfinished, job(200).unfinished]).toEqual([1, 0])
  expect(differenceIn('Cost', job(200), job(60))).toBeUndefined()
  const inEuros = pastRun({ ...fleet(1), currency: '€' })
  expect(differenceIn('Cost', pastRun(fleet(3)), inEuros)).toBeUndefined()
})

test("a sub-model's parameters are named as on the command line", () => {
  const file = site()
  const [[name, value]] = Object.entries(file.submodels.fleet.parameters)
  expect(pastRun(file).parameters[`fleet/${name}`]).toBe(value)
})

test('the filter takes words, and exact values', () => {
  const run = pastRun(fleet(12))
  const filters = [
    '',
    'CYCLE truck',
    'trucks = 12',
    'trucks=',
    'seed=1',
    'trucks=1',
    'cycle paving',
  ]
  expect(filters.map((filter) => matches(run, filter))).toEqual([
    true,
    true,
    true,
    true,
    true,
    false,
    false,
  ])
})

test.each([
  ['CHF 40.00 /lifts', 'CHF\u00A045.00 /lift', '+5.00'],
  ['kr.40.00 each', 'kr.\u00A045.00 each', '+5.00'],
  ['40 lifts', '1 lift', '−39.00'],
  ['$40.00 /t', '$45.00 /lift', undefined],
  ['$40.00 /t', '€45.00 /t', undefined],
])('a run that was kept as "%s" is set against one of "%s"', (before, after, text) => {
  const kept = (value) => {
    const mean = parseFloat(/\d.*/.exec(value)[0])
    const figure = { key: 'cost', label: 'Cost', value, measure: 'money', mean, halfWidth: null }
    return { unfinished: 0, figures: [figure] }
  }
  expect(differenceIn('Cost', kept(before), kept(after))?.text).toBe(text)
})
