import { describe, expect, test } from 'vitest'
import { about, expectWithin } from '../../support/matchers'
import { branch, combi, consolidate, counter, crewLoop, generate } from '../../support/models'
import { link, project, queue, runOnce, sink, source } from '../../support/models'

/** Feeds `count` units to `bean`, which leads to two sinks. */
function fed(bean, count, links = ['bean > left', 'bean > right']) {
  const beans = { units: source(1, { limit: count }), bean, left: sink(), right: sink() }
  const run = runOnce(project({ beans, links: ['units > bean', ...links] }))
  return { arrived: run.beans.bean.count, left: run.beans.left.count, right: run.beans.right.count }
}

test('a generate sends its count down each link, and counts arrivals', () => {
  expect(fed(generate(4), 3)).toEqual({ arrived: 3, left: 12, right: 12 })
})

test('a consolidate sends one for every full count, and keeps the rest', () => {
  expect(fed(consolidate(4), 11)).toEqual({ arrived: 11, left: 2, right: 2 })
})

test('a count of 1 changes nothing', () => {
  expect(fed(generate(1), 3).left).toBe(3)
  expect(fed(consolidate(1), 3).left).toBe(3)
})

describe('a branch', () => {
  const ways = (left) => [
    link('bean', 'left', { probability: left }),
    link('bean', 'right', { probability: `1 - ${left}` }),
  ]

  test('sends each unit one way, by the probabilities', () => {
    const { arrived, left, right } = fed(branch(), 40_000, ways(0.2))
    expect([arrived, left + right]).toEqual([40_000, 40_000])
    // Binomial, with a standard deviation of √(40,000 × 0.2 × 0.8) = 80.
    expectWithin(left, 8000, 4 * 80)
  })

  test('never takes a link of probability 0', () => {
    expect(fed(branch(), 1000, ways(0)).left).toBe(0)
    expect(fed(branch(), 1000, ways(1)).right).toBe(0)
  })

  test('may loop back at once, however many laps that takes', () => {
    const links = [
      link('bean', 'bean', { probability: 0.99999 }),
      link('bean', 'left', { probability: 0.00001 }),
    ]
    const { arrived, left } = fed(branch(), 25, links)
    expect(left).toBe(25)
    // Each unit's laps are geometric, with a mean and a standard deviation of 100,000.
    expectWithin(arrived, 2_500_000, 4 * 500_000)
  })
})

describe('a counter', () => {
  test('counts passes and sends each unit on', () => {
    expect(fed(counter(), 3)).toEqual({ arrived: 3, left: 3, right: 3 })
  })

  // Five passes of 1.5 in ten time units.
  test.each([
    [{ timeUnit: 's' }, 0.75 * 3600],
    [{ timeUnit: 'min' }, 0.75 * 60],
    [{ timeUnit: 'h' }, 0.75],
    [{ timeUnit: 'd' }, 0.75 / 8],
    [{ timeUnit: 'd', hoursPerDay: 10 }, 0.075],
  ])('gives production an hour with %j', (time, perHour) => {
    const { done } = runOnce(
      crewLoop({ work: combi(2), done: counter({ quantity: 1.5 }), ...time }),
    ).beans
    expect(done).toMatchObject({ count: 5, quantity: 7.5, perHour: about(perHour) })
  })

  test('ends the run at its limit, with all that was due at that instant', () => {
    const run = runOnce(crewLoop({ crew: queue(3), done: counter({ limit: 4 }) }))
    expect(run).toMatchObject({ endTime: 2, stopReason: 'count', beans: { done: { count: 6 } } })
  })
})
