import { expect, test } from 'vitest'
import { problemLike } from '../../support/matchers'
import { branch, combi, consolidate, generate, link, normal, oneAt } from '../../support/models'
import { overflow, project, queue, runOnce, sink } from '../../support/models'

/** Four trucks haul, and come home by the given beans. A loader has a sound route beside them. */
function run(beans, links, rates) {
  return runOnce(
    project({
      beans: {
        trucks: queue(4, rates),
        loader: queue(1, { co2Busy: 6 }),
        haul: combi(2),
        ...beans,
      },
      links: ['trucks > haul', 'loader > haul > loader', ...links],
      run: { stopTime: 6 },
    }),
  )
}

const scrapped = (probability) => [
  { fault: branch(), scrap: sink() },
  [
    'haul > fault',
    link('fault', 'scrap', { probability }),
    link('fault', 'trucks', { probability: 1 - probability }),
  ],
]

test.each([
  ['a generate', { twice: generate(2) }, ['haul > twice > trucks'], /gained at "twice"/],
  ['a consolidate', { pair: consolidate(2) }, ['haul > pair > trucks'], /lost at "pair"/],
  [
    'unequal counts',
    { split: generate(5), lift: normal(1), join: consolidate(4) },
    ['haul > split > lift > join > trucks'],
    /gained at "join".*Check the numbers at "split" and "join"/,
  ],
  ['an amount', {}, [link('haul', 'trucks', { amount: 2 })], /gained at "haul"/],
  [
    'two ways home',
    { back: normal(1) },
    ['haul > trucks', 'haul > back > trucks'],
    /gained at "haul"/,
  ],
  ['a branch to a sink', ...scrapped(0.01), /lost: those that go from "fault" to "scrap"/],
  [
    'a combi that keeps them',
    { sell: combi(1) },
    ['haul > trucks > sell'],
    /lost: .* "trucks" to "sell"/,
  ],
  [
    'a source',
    { hire: oneAt(3) },
    ['haul > trucks', 'hire > trucks'],
    /gained at "trucks", which "hire"/,
  ],
  [
    'a full queue',
    { gate: queue(0, { capacity: 0 }), pass: queue(1), enter: combi(1) },
    ['haul > gate > enter > trucks', 'pass > enter'],
    /lost at "gate", which was full/,
  ],
  [
    'an overflow to a sink',
    { gate: queue(0, { capacity: 0 }), pass: queue(1), enter: combi(1), away: sink() },
    ['haul > gate > enter > trucks', 'pass > enter', overflow('gate', 'away')],
    /lost at "gate", which was full/,
  ],
])('a route with %s has no utilization, and a warning says where', (_, beans, links, where) => {
  const { resources, warnings } = run(beans, links)
  expect(resources.trucks).toMatchObject({ units: 4, utilization: null })
  expect(resources.loader.utilization).toBeGreaterThan(0)
  expect(warnings).toContainEqual(problemLike(where, { beans: expect.arrayContaining(['trucks']) }))
})

test.each([
  ['a branch of probability 0', ...scrapped(0)],
  [
    'a capacity that is never reached',
    { gate: queue(0, { capacity: 4 }), enter: combi(0) },
    ['haul > gate > enter > trucks'],
  ],
  [
    'a source that makes nothing',
    { hire: { ...oneAt(3), limit: 0 } },
    ['haul > trucks', 'hire > trucks'],
  ],
])('%s takes nothing from a route', (_, beans, links) => {
  const { resources, warnings } = run(beans, links)
  expect([resources.trucks.utilization, warnings]).toEqual([0.25, []])
})

test('a cost that rests on such a route is null, and other totals stand', () => {
  const { cost, co2, warnings } = run(...scrapped(0.01), { costBusy: 100 })
  expect(cost).toBeNull()
  // The loader is busy for all of the six minutes.
  expect(co2).toBeCloseTo(0.6, 9)
  expect(warnings).toEqual([problemLike(/utilization, cost and CO₂ of "trucks" cannot be given/)])
})
