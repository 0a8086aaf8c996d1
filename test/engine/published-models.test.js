import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { about, expectWithin } from '../support/matchers'
import { branch, combi, counter, gaussian, generate, link, normal, oneAt } from '../support/models'
import { project, queue, runAll, runOnce, sink, source, uniform } from '../support/models'

test("the fleet of SimPM's tutorial dumps its 1,676th load at 11,752", () => {
  const { endTime, stopReason, beans, resources } = runOnce(
    project({
      beans: {
        fleet: queue(10),
        excavator: queue(1),
        fill: combi(7),
        driveOut: normal(17),
        tip: normal(3),
        tipped: counter({ quantity: 60, limit: 1676 }),
        driveBack: normal(13),
      },
      links: [
        'fleet > fill > driveOut > tip > tipped > driveBack > fleet',
        'excavator > fill > excavator',
      ],
    }),
  )
  // Filling is the bottleneck: 1,676 × 7, and 20 more to drive out and tip.
  expect({ endTime, stopReason }).toEqual({ endTime: 11_752, stopReason: 'count' })
  expect(beans.tipped).toMatchObject({ quantity: 100_560, perHour: about((100_560 * 60) / 11_752) })
  expect(resources.excavator.utilization).toBe(1)
  // Of 1,679 fills, the first ten wait 0, 7 … 63, and all later ones 70 - 40.
  expect(beans.fleet).toMatchObject({ maxWait: 63, meanWait: about((315 + 1669 * 30) / 1679) })
})

test('large and small trucks are served in order of arrival, as in Simphony', () => {
  // From github.com/sahand995/Simulating-a-CYCLONE-Earthwork-operation.
  const beans = { loader: queue(1), spotter: queue(1), finished: sink() }
  const links = []
  const minutes = { large: [15, 10, 30, 5], small: [10, 5, 20, 3] }
  for (const [size, [approach, load, haul, dump]] of Object.entries(minutes)) {
    const steps = Object.entries({
      Order: oneAt(0),
      Pair: generate(2),
      Approach: normal(approach),
      AtPit: queue(0),
      Load: combi(load),
      Haul: normal(haul),
      AtDump: queue(0),
      Dump: combi(dump),
    })
    for (const [step, bean] of steps) beans[size + step] = bean
    links.push([...steps.map(([step]) => size + step), 'finished'].join(' > '))
    links.push(`loader > ${size}Load > loader`, `spotter > ${size}Dump > spotter`)
  }
  const run = runOnce(project({ beans, links }))
  expect(run.endTime).toBe(75)
  expect(run.beans.finished).toEqual({ count: 4, meanTimeInSystem: (38 + 43 + 65 + 75) / 4 })
})

// Halpin and Riggs's plant. Each count is one EZStrobe run, in github.com/pzq123456/CE631.
test.each([
  [2, 697, 9],
  [6, 1440, 18],
])('a precast plant with %d forms makes %d elements', (forms, elements, tolerance) => {
  const stocks = { crews: 2, forms, beds: 3, tunnel: 8, crane: 1, trucks: 4, orders: 20, mixer: 1 }
  const lines = { mixed: 0, hardened: 0, stripped: 0, cured: 0, dirty: 0 }
  const queues = Object.entries({ ...stocks, ...lines }).map(([id, units]) => [id, queue(units)])
  const { summary, warnings } = runAll(
    project({
      beans: {
        ...Object.fromEntries(queues),
        cast: combi(gaussian(40, 8), { priority: 1 }),
        strip: combi(30, { priority: 2 }),
        liftIn: combi(gaussian(35, 7), { priority: 3 }),
        liftOut: combi(gaussian(25, 5), { priority: 4 }),
        clean: combi(gaussian(65, 20), { priority: 5 }),
        mix: combi(gaussian(38, 8), { priority: 6 }),
        harden: normal(150),
        steam: normal(400),
        toYard: normal(gaussian(45, 8.5)),
      },
      links: [
        'orders > mix > mixed > cast > harden > hardened > strip > stripped > liftIn',
        'liftIn > steam > cured > liftOut > toYard > orders',
        ...['cast', 'strip', 'clean'].map((task) => `crews > ${task} > crews`),
        ...['liftIn', 'liftOut'].map((task) => `crane > ${task} > crane`),
        'mixer > mix > mixer',
        'strip > dirty > clean > forms > cast',
        'harden > beds > cast',
        'liftOut > tunnel > liftIn',
        'toYard > trucks > liftOut',
      ],
      run: { stopTime: 100_000, replications: 10 },
    }),
  )
  expectWithin(summary.beans.toYard.started.mean, elements, tolerance)
  expect(Object.keys(summary.resources)).toEqual(Object.keys(stocks))
  expect(warnings).toEqual([])
  // An element takes 40 + 30 + 65 minutes of a crew, and 40 + 150 + 30 + 65 of a form.
  const perMinute = summary.beans.strip.finished.mean / 100_000
  expectWithin(summary.resources.crews.utilization.mean, (perMinute * 135) / 2, 0.005)
  expectWithin(summary.resources.forms.utilization.mean, (perMinute * 285) / forms, 0.005)
})

test("both stations of Pritsker's television line are as busy as flow balance says", () => {
  const { resources } = runAll(
    project({
      beans: {
        sets: source(uniform(3.5, 7.5)),
        untested: queue(0),
        faulty: queue(0),
        testers: queue(2),
        fitter: queue(1),
        examine: combi(uniform(6, 12)),
        mend: combi(uniform(20, 40)),
        passes: branch(),
        shipped: sink(),
      },
      links: [
        'sets > untested > examine > passes',
        link('passes', 'shipped', { probability: 0.85 }),
        link('passes', 'faulty', { probability: 0.15 }),
        'faulty > mend > untested',
        'testers > examine > testers',
        'fitter > mend > fitter',
      ],
      run: { warmUp: 20_000, stopTime: 220_000, replications: 10 },
    }),
  ).summary
  const testsAMinute = 1 / 5.5 / 0.85
  expectWithin(resources.testers.utilization.mean, (testsAMinute * 9) / 2, 0.004)
  expectWithin(resources.fitter.utilization.mean, testsAMinute * 0.15 * 30, 0.016)
})

test('the earthmoving example agrees with independent programs in SimPy and C', () => {
  const example = JSON.parse(readFileSync('examples/earthmoving.sitecycle', 'utf8'))
  const run = { warmUp: 1000, stopTime: 101_000, replications: 5 }
  const { beans, resources } = runAll({ ...example, run }).summary
  const loadsAnHour = beans.loads.count.mean / (100_000 / 60)
  expectWithin(loadsAnHour, 21.615, 0.02)
  expectWithin(resources.loaders.utilization.mean, 0.6004, 0.0015)
})
