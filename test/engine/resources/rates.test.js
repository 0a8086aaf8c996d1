import { describe, expect, test } from 'vitest'
import { about, problemLike } from '../../support/matchers'
import { combi, counter, crewLoop, project, queue, runOnce } from '../../support/models'

describe('cost and CO₂', () => {
  // In two hours one of three trucks is always loading: 2 busy and 4 idle truck-hours, 12 loads.
  const site = {
    beans: {
      trucks: queue(3, { costBusy: 100, costIdle: 40, co2Busy: 30, co2Idle: 5 }),
      loader: queue(1, { costBusy: 150, costIdle: 999 }),
      load: combi(10),
      soil: counter({ quantity: 5 }),
      trips: counter(),
      nothing: counter(),
    },
    links: ['trucks > load > soil > trips > trucks', 'loader > load > loader'],
    run: { stopTime: 120 },
  }

  test('follow from busy and idle hours', () => {
    expect(runOnce(project(site))).toMatchObject({
      cost: about(660),
      co2: about(80),
      resources: { trucks: { cost: about(360), co2: about(80) }, loader: { cost: 300, co2: 0 } },
    })
  })

  test("a unit cost is the whole model's cost over the counter's quantity", () => {
    const { soil, trips, nothing } = runOnce(project(site)).beans
    expect([soil.unitCost, trips.unitCost, nothing.unitCost]).toEqual([about(11), about(55), null])
  })

  test.each([
    [{ timeUnit: 's' }, 1],
    [{ timeUnit: 'h' }, 3600],
    [{ timeUnit: 'd' }, 8 * 3600],
    [{ timeUnit: 'd', hoursPerDay: 24 }, 24 * 3600],
  ])('rates are by the hour with %j', (time, cost) => {
    expect(runOnce(crewLoop({ crew: queue(1, { costBusy: 360 }), ...time })).cost).toBeCloseTo(
      cost,
      6,
    )
  })

  test('rates on a stock are not counted, with a warning', () => {
    const { cost, warnings } = runOnce(
      project({
        beans: { soil: queue(1, { costIdle: 9 }), dig: combi(1) },
        links: ['soil > dig'],
        run: { stopTime: 9 },
      }),
    )
    expect(cost).toBe(0)
    expect(warnings).toEqual([problemLike(/rates of "soil" are not counted/)])
  })

  test('a fleet that is set to none costs nothing, and that needs no warning', () => {
    const { cost, warnings } = runOnce(crewLoop({ crew: queue(0, { costIdle: 9 }) }))
    expect(cost).toBe(0)
    expect(warnings).toEqual([problemLike(/can never start/)])
  })
})

describe('pooled homes', () => {
  /** Every truck is busy for the whole hour. */
  const pooled = (atPit, atDump) =>
    runOnce(
      project({
        beans: { atPit, atDump, go: combi(5), come: combi(5) },
        links: ['atPit > go > atDump > come > atPit'],
        run: { stopTime: 60 },
      }),
    )

  test('with equal rates need no warning', () => {
    const run = pooled(queue(3, { costBusy: 100 }), queue(1, { costBusy: 100 }))
    expect(run).toMatchObject({ cost: 400, warnings: [] })
  })

  test('with different rates use the mean over their units, and warn', () => {
    const run = pooled(queue(3, { costBusy: 100 }), queue(1, { costBusy: 60 }))
    expect(run).toMatchObject({ cost: 360, warnings: [problemLike(/have different rates/)] })
  })

  test('with no rates are charged like the others, and warn', () => {
    const run = pooled(queue(3), queue(1, { costBusy: 60 }))
    expect(run).toMatchObject({ cost: 240, warnings: [problemLike(/"atPit" have no rates/)] })
  })

  test('warn where the only rates are on an end that starts empty', () => {
    const { warnings } = pooled(queue(0, { costBusy: 100 }), queue(4))
    expect(warnings).toEqual([problemLike(/rates of "atPit" are not counted/)])
  })
})

describe('products', () => {
  // In one hour, 3 large loads of 20 and 6 small ones of 5, for 180.
  const fleets = (smallUnit) =>
    runOnce(
      project({
        beans: {
          large: queue(1, { costBusy: 120 }),
          small: queue(1, { costBusy: 60 }),
          slow: combi(20),
          fast: combi(10),
          largeLoads: counter({ quantity: 20, product: 'soil', unit: 'm³' }),
          smallLoads: counter({ quantity: 5, product: 'soil', unit: smallUnit }),
          trips: counter(),
        },
        links: ['large > slow > largeLoads > large', 'small > fast > smallLoads > trips > small'],
        run: { stopTime: 60 },
      }),
    )

  test('add up the counters that name them', () => {
    const { products, beans, warnings } = fleets('m³')
    expect(products).toEqual({ soil: { count: 9, quantity: 90, perHour: 90, unitCost: 2 } })
    expect([beans.largeLoads.unitCost, warnings]).toEqual([3, []])
  })

  test('warn where those count in different units', () => {
    const place = { beans: ['smallLoads', 'largeLoads'], property: 'unit' }
    expect(fleets('t').warnings).toEqual([problemLike(/"soil" adds up unlike quantities/, place)])
  })
})
