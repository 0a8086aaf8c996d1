import { describe, expect, test } from 'vitest'
import { Xoshiro } from '../../../../bean-library/generators/xoshiro'
import { wilsonInterval } from '../../../../engine/analysis/wilson'
import { ageSentence } from '../../../../engine/live/forecast/age'
import { chances } from '../../../../engine/live/forecast/chance'
import { cumulativeChart, scatterChart } from '../../../../engine/live/forecast/charts'
import { relations } from '../../../../engine/live/forecast/relation'
import { verdictOn } from '../../../../engine/live/forecast/verdict'
import { parseMinute } from '../../../../engine/site/dates'
import { listOf } from '../../../support/values.js'

const CRITERIA = [
  { id: 'finishTime', label: 'Finish time', unit: 'min', better: 'lower' },
  { id: 'cost', label: 'Cost', unit: '$', better: 'lower' },
  { id: 'production', label: 'Production', unit: 'm³', better: 'higher' },
]

function viewOf(byPolicy, more = {}) {
  const policies = Object.entries(byPolicy).map(([name, values]) => ({ name, values }))
  const count = Object.values(policies[0].values)[0].length
  const trials = { count, keep: 1000, fresh: count, oldest: 60, until: 480, policies, ...more }
  return { timeUnit: 'min', time: 60, policy: 'A', target: null, criteria: CRITERIA, trials }
}

const finishing = (A, B) => viewOf({ A: { finishTime: A }, B: { finishTime: B } })

function uniforms(seed, count) {
  const draws = new Array(count).fill(0)
  new Xoshiro(seed).fill(draws)
  return draws
}

describe('the relation of two criteria', () => {
  test('has the correlation and slope worked out by hand', () => {
    // About the means 3 and 4: Sxx = 10, Syy = 6 and Sxy = 6.
    const view = viewOf({ A: { finishTime: [1, 2, 3, 4, 5, null], cost: [2, 4, 5, 4, 5, 9] } })
    const [found] = relations(view, 'finishTime', 'cost')
    expect(found.correlation).toBeCloseTo(6 / Math.sqrt(60), 12)
    expect(found.slope).toBeCloseTo(0.6, 12)
    expect(found.intercept).toBeCloseTo(2.2, 12)
    expect(found.sentence).toBe(
      '"A": correlation 0.77. Cost rises by $0.6 with 1 min more finish time, on average. This leaves out 1 trial with no figure.',
    )
  })

  test('is not defined where one never varies', () => {
    const view = viewOf({ A: { production: [0.1, 0.1, 0.1], cost: [1, 2, 3] } })
    expect(relations(view, 'production', 'cost')[0]).toMatchObject({
      correlation: null,
      slope: null,
    })
    expect(relations(view, 'cost', 'production')[0]).toMatchObject({ correlation: null, slope: 0 })
  })
})

test('on a calendar, finishes are told as dates', () => {
  const start = parseMinute('2027-03-01T07:00')
  const clock = { start, isDated: true, minutesPerTimeUnit: 1, minutesADay: 1440 }
  const view = { ...viewOf({ A: { finishTime: [480, 1500, 1560] } }), clock }
  // 1,500 min is a day and an hour.
  expect(verdictOn(view, 'finishTime').rows[0].shown).toBe(
    'Half end by Tue 2 Mar 08:00, 90% by Tue 2 Mar 09:00',
  )
  const [{ sentence }] = chances(view, { criterion: 'finishTime', value: 480 })
  expect(sentence).toContain('finishing by Mon 1 Mar 15:00 is 33%')
  expect(ageSentence(view)).toContain('the latest state, at Mon 1 Mar 08:00')
  expect(cumulativeChart(view, 'finishTime').x.clock).toBe(clock)
})

describe('the chance of meeting a target', () => {
  test("has Wilson's interval", () => {
    // The roots of (0.8 - p)² = 1.96² p (1 - p) / 10, and 1.96² / (20 + 1.96²).
    expect(wilsonInterval(8, 10).low).toBeCloseTo(0.4902, 4)
    expect(wilsonInterval(8, 10).high).toBeCloseTo(0.9433, 4)
    expect(wilsonInterval(0, 20)).toEqual({ low: 0, high: expect.closeTo(0.1611, 4) })
  })

  const view = viewOf({ A: { finishTime: [400, 450, 470, null], production: [1, 2, 3, 4] } })

  test('counts the value itself as met, and an unfinished trial as a miss', () => {
    const [byTime] = chances(view, { criterion: 'finishTime', value: 450 })
    expect(byTime).toMatchObject({ chance: 0.5, undecided: 0 })
    expect(byTime.sentence).toContain('25% of trials did not finish the job by 480 min')
    expect(chances(view, { criterion: 'production', value: 2 })[0].chance).toBe(0.75)
  })

  test('is only a least value for a finish past the horizon', () => {
    const [found] = chances(view, { criterion: 'finishTime', value: 500 })
    expect(found).toMatchObject({ chance: 0.75, undecided: 1, high: 1 })
    expect(found.sentence).toContain('is at least 75%')
  })
})

describe('the verdict', () => {
  const spread = uniforms('spread', 1000).map((draw) => 300 + 100 * draw)

  test('finds a small lead that holds in every pair, and dominance', () => {
    const verdict = verdictOn(
      finishing(
        spread,
        spread.map((time) => time - 2),
      ),
      'finishTime',
    )
    expect(verdict).toMatchObject({ leader: 'B', isTooClose: false, dominates: true })
    expect(verdict.sentences[0]).toContain('"B" is ahead of "A" by 2 min. It does better in 100%')
  })

  test('denies dominance to a better mean with a worse tail', () => {
    // Uniform from 300 to 400 against 360 to 370: the curves cross at 366.7.
    const steady = uniforms('steady', 1000).map((draw) => 360 + 10 * draw)
    const verdict = verdictOn(finishing(spread, steady), 'finishTime')
    expect(verdict).toMatchObject({ leader: 'A', isTooClose: false, dominates: false })
    expect(verdict.sentences[0]).toContain('for some targets, "B" has the better chance')
  })

  test('finds dominance of a shifted distribution, though it loses in many pairs', () => {
    const later = uniforms('later', 1000).map((draw) => 315 + 100 * draw)
    expect(verdictOn(finishing(spread, later), 'finishTime').dominates).toBe(true)
  })

  test('calls a lead between equal policies in about 5% of cases', () => {
    const verdicts = listOf(400, (at) =>
      verdictOn(finishing(uniforms(`a${at}`, 100), uniforms(`b${at}`, 100)), 'finishTime'),
    )
    // Binomial, with a mean of 20 and a deviation of 4.4.
    const called = verdicts.filter(({ isTooClose }) => !isTooClose).length
    expect(called).toBeGreaterThan(6)
    expect(called).toBeLessThan(34)
    expect(verdicts.filter(({ dominates }) => dominates).length).toBeLessThan(20)
  })

  test('does not favour a policy that is quick only when it finishes', () => {
    const gambler = listOf(200, (at) => (at % 5 === 0 ? 100 : null))
    const verdict = verdictOn(finishing(gambler, spread.slice(0, 200)), 'finishTime')
    expect(verdict).toMatchObject({ leader: 'B', isTooClose: false, dominates: false })
    expect(verdict.sentences[1]).toBe(
      'Under "A", 160 of 200 trials did not finish the job by 480 min. They rank last.',
    )
  })

  test('leaves the present policy ahead in a tie, and waits for enough trials', () => {
    const tie = verdictOn({ ...finishing(spread, spread), policy: 'B' }, 'finishTime')
    expect(tie).toMatchObject({ leader: 'B', isTooClose: true, dominates: false })
    expect(verdictOn(finishing([1, 2], [5, 6]), 'finishTime').leader).toBeNull()
  })
})

describe('the charts', () => {
  const view = viewOf({ A: { finishTime: [20, 10, 20, null], cost: [2, 1, 3, 4] } })

  test('end a cumulative curve short of 100% by the trials that did not finish', () => {
    const { lines, note } = cumulativeChart(view, 'finishTime')
    expect(lines[0].points.map(({ x, y }) => [x, y])).toEqual([
      [10, 0],
      [10, 25],
      [20, 25],
      [20, 75],
    ])
    expect(note).toContain('25% of trials did not finish')
  })

  test('say which trials have no dot', () => {
    const { lines, note } = scatterChart(view, 'finishTime', 'cost')
    expect(lines[0].points).toEqual([
      { x: 20, y: 2 },
      { x: 10, y: 1 },
      { x: 20, y: 3 },
    ])
    expect(note).toContain('25% of trials did not finish')
  })
})

test('the age of the trials is told', () => {
  expect(ageSentence(viewOf({ A: { cost: [1, 2, 3] } }, { fresh: 1, oldest: 45 }))).toBe(
    '3 trials, up to 480 min. 1 started from the latest state, at 60 min. The oldest is from 15 min before that.',
  )
})
