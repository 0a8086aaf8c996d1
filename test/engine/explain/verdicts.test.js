import { expect, test } from 'vitest'
import {
  combi,
  counter,
  crewLoop,
  exponential,
  link,
  project,
  queue,
  source,
} from '../../support/models.js'
import { explained, haulage } from './support.js'
import { exampleJson } from '../../support/example-files.js'

/** Trucks that are loaded and then tipped with a spotter, with nothing else to delay them. */
function twoStations(load, tip) {
  return project({
    beans: {
      trucks: queue(10),
      loader: queue(1),
      spotter: queue(1),
      atTip: queue(0),
      load: combi(load),
      tip: combi(tip),
      loads: counter(),
    },
    links: [
      'trucks > load > atTip > tip > loads > trucks',
      'loader > load > loader',
      'spotter > tip > spotter',
    ],
    run: { warmUp: 3000, stopTime: 9000 },
  })
}

function served(arrivals, line = queue(0), service = 5, run = { warmUp: 600, stopTime: 6600 }) {
  return project({
    beans: { come: arrivals, line, crew: queue(1), serve: combi(service), done: counter() },
    links: ['come > line > serve > done', 'crew > serve > crew'],
    run,
  })
}

test('past the balance point, the loader is the limit', () => {
  // One loader fills 12 an hour. With two, each of the eight trucks makes 2.4 rounds.
  const { limits, by } = explained(haulage({ beans: { trucks: queue(8) } }))
  expect(limits).toEqual(['loader: 1 → 2'])
  expect(by['loader: 1 → 2'].production.change).toBeCloseTo(8 * 2.4 - 12)
  expect(by['trucks: 8 → 7'].production.change).toBe(0)
})

test('a large fleet is the limit, although one more adds only a hundredth', () => {
  const file = haulage({ beans: { trucks: queue(100), loader: queue(100) } })
  expect(explained(file).limits).toEqual(['trucks: 100 → 101'])
})

test('two resources limit together, and a third that is not needed is left out', () => {
  const { words, neighbours, verdict } = explained(twoStations(5, 5))
  expect(words.verdict).toBe('Production is limited by "loader" and "spotter" together.')
  expect(neighbours[verdict.limits[0]].production).toMatchObject({ value: 24, change: 12 })
})

test('a small gain from one does not hide that two limit together', () => {
  // A second loader leads only from 12 to the spotter's 12.5 an hour.
  const { words, by } = explained(twoStations(5, 4.8))
  expect(by['loader: 1 → 2'].production.change).toBeCloseTo(0.5)
  expect(words.verdict).toBe('Production is limited by "loader" and "spotter" together.')
})

test('two that gain the same are too close to call', () => {
  const soil = counter({ product: 'soil' })
  const beans = { east: queue(1), west: queue(1), a: combi(5), b: combi(5), c: soil, d: soil }
  const links = ['east > a > c > east', 'west > b > d > west']
  const { words } = explained(project({ beans, links, run: { stopTime: 60 } }))
  expect(words.verdict).toBe('Production is limited by "east" and "west".')
  expect(words.evidence).toContain('Which gains the most is too close to call.')
})

test('a gain that may be chance is not called a limit', () => {
  // A crew finishes a task in about one of four such short runs, and there are ten of them.
  const file = crewLoop({ work: combi(exponential(100)), run: { stopTime: 25 } })
  const { verdict, neighbours, words } = explained(file)
  const { change, halfWidth } = neighbours[0].production
  expect(change).toBeLessThan(halfWidth)
  expect(verdict.kind).toBe('unclear')
  expect(words.verdict).toBe('What limits production is too close to call.')
})

test('the busiest resource need not be the limit', () => {
  // A pump that never rests has nothing to do with the loads.
  const file = served(source(10))
  file.beans.push({ id: 'pump', ...queue(1) }, { id: 'drain', ...combi(7) })
  file.links.push(link('pump', 'drain'), link('drain', 'pump'))
  const { limits, words } = explained(file)
  expect(limits).toEqual(['come: 10% more'])
  expect(words.evidence.at(-1)).toContain('The busiest resource is "pump", at 100%, but')
})

test('arrivals are the limit of a crew that keeps up', () => {
  const { words, by } = explained(served(source(10)))
  expect(words.verdict).toBe('Production is limited by arrivals from "come".')
  expect(by['come: 10% more'].production.change).toBeCloseTo(0.6, 1)
  expect(by['crew: 1 → 2'].production.change).toBe(0)
})

test('a capacity is a limit where it turns work away', () => {
  // M/M/1/K at a load of 1 serves K / (K + 1) of its 12 arrivals an hour.
  const run = { stopTime: 20_000, replications: 10 }
  const file = served(source(exponential(5)), queue(0, { capacity: 0 }), exponential(5), run)
  const { limits, by } = explained(file)
  const { change, halfWidth } = by['line, capacity: 0 → 1'].production
  expect(Math.abs(change - (8 - 6))).toBeLessThan(halfWidth)
  expect(limits).toContain('line, capacity: 0 → 1')
})

test('a stock that runs out while the run goes on is the limit', () => {
  const beans = { pump: queue(1), drain: combi(7), soil: queue(20) }
  const links = ['pump > drain > pump', 'soil > load']
  const { words, by } = explained(haulage({ beans, links, run: { stopTime: 600 } }))
  expect(words.verdict).toBe('Production is limited by the stock in "soil".')
  expect(by['soil: 20 → 22'].production.change).toBeCloseTo(0.2)
})

test('so is a source that has no more to send', () => {
  const file = served(source(10, { limit: 20 }), queue(0), 5, { stopTime: 600 })
  file.beans.push({ id: 'clock', ...source(60) })
  expect(explained(file).limits).toEqual(['come: 20 → 22'])
})

test('in a job that ends with its stock, the resources set the pace', () => {
  const file = haulage({ beans: { soil: queue(12) }, links: ['soil > load'], run: {} })
  // The twelfth load is in at 110 min, or with four trucks at 90.
  expect(explained(file)).toMatchObject({
    limits: ['trucks: 3 → 4'],
    stalled: [],
    by: { 'trucks: 3 → 4': { finishTime: { change: -20 } } },
  })
})

test('nothing limits a job that only takes its time', () => {
  const beans = { slab: queue(1), crew: queue(1), pour: combi(60), done: counter() }
  const { words } = explained(
    project({ beans, links: ['slab > pour > done', 'crew > pour > crew'] }),
  )
  expect(words.verdict).toBe('No resource limits production.')
})

test('output that is won by starving another task is marked', () => {
  // The loader tidies up only when no truck waits, and with five trucks one always does.
  const beans = { trucks: queue(4), tidy: combi(5, { priority: 20 }) }
  const { by, words } = explained(haulage({ beans, links: ['loader > tidy > loader'] }))
  expect(by['trucks: 4 → 5'].setbacks).toEqual(['tidy'])
  expect(words.evidence[0]).toContain('But less gets done at "tidy".')
})

function example(name, parameters) {
  const file = exampleJson(`${name}.sitecycle`)
  const run = { ...file.run, replications: 10 }
  // The same lines, seen for a tenth of the time.
  if (run.stopTime > 10_000)
    Object.assign(run, { stopTime: run.stopTime / 10, warmUp: (run.warmUp ?? 0) / 10 })
  return { ...file, run, parameters: { ...file.parameters, ...parameters } }
}

test.each([
  ['earthmoving', {}, 'Trucks'],
  ['earthmoving', { trucks: 20 }, 'Loaders'],
  ['asphalt-paving', {}, 'Paver'],
  ['asphalt-paving', { distance: 30 }, 'Trucks'],
  ['asphalt-paving', { rollers: 1 }, 'Rollers'],
  ['bored-piles', {}, 'Casings'],
  ['concrete-pour', {}, 'Crane'],
  ['masonry', { masons: 5 }, 'Labourers'],
  ['masonry', { packSpaces: 2 }, 'Spaces'],
  ['precast-plant', {}, 'Forms'],
  ['precast-plant', { forms: 6 }, 'Crews'],
  ['tunnelling', {}, 'TBM'],
  ['tunnelling', { trains: 1 }, 'Trains'],
  ['tv-inspection', {}, 'Sets arrive'],
  ['two-pours', {}, 'Near pour › Crane › Cranes'],
])('%s with %o is limited by %s, as its description has it', (name, parameters, limit) => {
  const { verdict, neighbours } = explained(example(name, parameters))
  expect(verdict.kind).toBe('limited')
  expect(neighbours[verdict.limits[0]].changes[0].name).toBe(limit)
})

test('a tunnel whose rails are never laid is not taken at its word', () => {
  const file = example('tunnelling')
  file.beans.find(({ id }) => id === 'extend').priority = 3
  expect(explained(file).words.cautions).toEqual([
    expect.stringContaining('Work waited for "Extend the track", which never started'),
  ])
})
