import { describe, expect, test } from 'vitest'
import { about } from '../../support/matchers'
import { combi, link, normal, oneAt, overflow, project } from '../../support/models'
import { queue, runOnce, sink, source } from '../../support/models'

/** Three jobs arrive at 0, 1 and 2 for one server that takes 4. */
function threeJobs(line, { beans, links = [] } = {}) {
  return runOnce(
    project({
      beans: { jobs: source(1, { limit: 3 }), line, server: queue(1), serve: combi(4), ...beans },
      links: ['jobs > line > serve', 'server > serve > server', ...links],
    }),
  )
}

test('gives every figure of a line', () => {
  // Service starts at 0, 4 and 8. The line holds 0, 1, 2, 1, 0 for 1, 1, 2, 4, 4 minutes.
  expect(threeJobs(queue(0)).beans.line).toEqual({
    arrived: 3,
    departed: 3,
    rejected: 0,
    final: 0,
    meanLength: 9 / 12,
    minLength: 0,
    maxLength: 2,
    occupied: 7 / 12,
    meanWait: (0 + 3 + 6) / 3,
    maxWait: 6,
  })
})

test('last in, first out changes the longest wait and not the mean', () => {
  // The third job waits from 2 to 4, and the second from 1 to 8.
  const { line } = threeJobs(queue(0, { discipline: 'lifo' })).beans
  expect(line).toMatchObject({ meanWait: 3, maxWait: 7 })
})

test('initial units are not arrivals, and wait from time 0', () => {
  // Five jobs start at 0, 4, 8, 12 and 16, having come at 0, 0, 0, 1 and 2.
  const { line } = threeJobs(queue(2)).beans
  expect(line).toMatchObject({ arrived: 3, departed: 5, meanWait: about(37 / 5), maxWait: 14 })
})

test('units that are still waiting have no wait yet', () => {
  const beans = { jobs: source(2), line: queue(1) }
  const run = runOnce(project({ beans, links: ['jobs > line'], run: { stopTime: 4 } }))
  // It holds 2 and 3 for two minutes each. Neither the first 1 nor the last 4 is held for any time.
  expect(run.beans.line).toMatchObject({ final: 4, minLength: 2, maxLength: 3, occupied: 1 })
  expect(run.beans.line).toMatchObject({ departed: 0, meanWait: null, maxWait: null })
})

describe('capacity', () => {
  test('turns the newest unit away, which has arrived but not departed', () => {
    const { line } = threeJobs(queue(0, { capacity: 1 })).beans
    expect(line).toMatchObject({ arrived: 3, departed: 2, rejected: 1, maxLength: 1, maxWait: 3 })
  })

  test('turns the newest away under last in, first out too', () => {
    const { line } = threeJobs(queue(0, { capacity: 1, discipline: 'lifo' })).beans
    expect(line).toMatchObject({ rejected: 1, maxWait: 3 })
  })

  test('of 0 means served now or not at all', () => {
    const { line } = threeJobs(queue(0, { capacity: 0 })).beans
    expect(line).toMatchObject({ departed: 1, rejected: 2, maxLength: 0, meanWait: 0 })
  })

  test('sends what it turns away down the overflow link, source time and all', () => {
    const { beans } = threeJobs(queue(0, { capacity: 0 }), {
      beans: { detour: normal(7), gone: sink() },
      links: [overflow('line', 'detour'), 'detour > gone'],
    })
    expect(beans.gone).toEqual({ count: 2, meanTimeInSystem: 7 })
  })

  test('applies to initial units, even a billion of them', () => {
    const { beans } = runOnce(project({ beans: { yard: queue(1e9, { capacity: 10 }) } }))
    expect(beans.yard).toMatchObject({ arrived: 0, rejected: 1e9 - 10, final: 10 })
  })
})

describe('amounts', () => {
  test('a combi takes the whole amount or nothing', () => {
    // 50 bricks make three lifts of 16, at 0, 5 and 10.
    const { beans, endTime } = runOnce(
      project({
        beans: { bricks: queue(50), hoist: queue(1), lift: combi(5), deck: queue(0) },
        links: [
          link('bricks', 'lift', { amount: 16 }),
          link('lift', 'deck', { amount: 16 }),
          'hoist > lift > hoist',
        ],
      }),
    )
    expect(endTime).toBe(15)
    expect(beans.bricks).toMatchObject({ departed: 48, final: 2, meanWait: 5, maxWait: 10 })
    expect(beans.deck).toMatchObject({ arrived: 48, final: 48 })
  })

  test('each unit of an amount has its own wait', () => {
    // Panels come at 0, 2 and 4, and leave together at 4.
    const { beans } = runOnce(
      project({
        beans: { made: source(2, { limit: 3 }), panels: queue(0), ship: combi(1) },
        links: ['made > panels', link('panels', 'ship', { amount: 3 })],
      }),
    )
    expect(beans.panels).toMatchObject({ departed: 3, meanWait: 2, maxWait: 4 })
  })

  test('two links from one queue to one combi add up', () => {
    const beans = { stock: queue(7), use: combi(1) }
    const links = ['stock > use', link('stock', 'use', { amount: 2 })]
    expect(runOnce(project({ beans, links })).beans.stock).toMatchObject({ departed: 6, final: 1 })
  })

  test('a billion units come and go as easily as one', () => {
    const { beans } = runOnce(
      project({
        beans: { barge: oneAt(1), sand: queue(1e9), fill: combi(1) },
        links: [link('barge', 'sand', { amount: 1e9 }), link('sand', 'fill', { amount: 2e9 })],
      }),
    )
    expect(beans.sand).toMatchObject({ arrived: 1e9, departed: 2e9, final: 0, meanWait: 0.5 })
  })
})
