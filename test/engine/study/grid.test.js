import { describe, expect, test } from 'vitest'
import { answerOf } from '../../../engine/study/answer'
import { fairMean } from '../../../engine/study/observations'
import { paretoFront, tradeOffs } from '../../../engine/study/pareto'
import { withChoice } from '../../../engine/study/scenario'
import { remarksOn, studyTable } from '../../../engine/study/table'
import { tornadoOf } from '../../../engine/study/tornado'
import { precastPlant } from '../../projects/known-answers'
import { about, expectWithin } from '../../support/matchers'
import { combi, counter, crewLoop, messagesOf, project, queue } from '../../support/models'
import { runAll, thrownBy, uniform } from '../../support/models'
import { example, shift, studied, studyOf, twelveLoads } from './support.js'
import { winnerOf } from '../optimise/support.js'

const vary = { trucks: '1..6' }
const means = ({ scenarios }, path) => scenarios.map((one) => fairMean(one, path))

describe('twelve loads, worked out by hand', () => {
  test('are cheapest with four trucks', async () => {
    const results = await studied(twelveLoads(), { vary, minimize: 'cost' })
    expect(means(results, 'endTime')).toEqual([300, 155, 110, 90, 80, 80])
    expect(means(results, 'cost')).toEqual([900, 620, 550, 540, 560, 640].map((one) => about(one)))
    expect(answerOf(results)).toEqual([
      'Best: trucks 4. It has the lowest cost, $540.00.',
      'It is clearly ahead of the next, "trucks 3", by $10.00.',
    ])
    const { columns, rows } = studyTable(results)
    expect(columns.slice(0, 3)).toEqual(['Cost ($)', 'Against the best', 'Remark'])
    expect(rows[0].cells.slice(0, 2)).toEqual([{ value: '900.00' }, { value: '+360.00' }])
  })

  test('are as quick with five as with six, and the first wins', async () => {
    const results = await studied(twelveLoads(), { vary, maximize: 'beans.loads.perHour' })
    expect(remarksOn(results)).toEqual(['', '', '', '', 'Best', 'Ties'])
    expect(answerOf(results)).toContain('It ties with "trucks 6".')
  })

  test('may be better beyond the range', async () => {
    const results = await studied(twelveLoads(), { vary: { trucks: '1..3' }, minimize: 'cost' })
    expect(answerOf(results).at(-1)).toMatch(/^The highest value of trucks that was tried is 3,/)
  })

  test.each([
    [{ atMost: 80 }, { trucks: 5 }],
    [{ atMost: 'haul * 4', chance: 0.9 }, { trucks: 5 }],
    [{ atLeast: 111, atMost: 200 }, { trucks: 2 }],
    [{ atMost: 79 }, undefined],
  ])('with a finish time of %j go to %j', async (bound, fleet) => {
    const constraints = [{ of: 'endTime', ...bound }]
    const results = await studied(twelveLoads(), { vary, minimize: 'cost', constraints })
    expect(winnerOf(results)).toEqual(fleet)
    if (!fleet) expect(answerOf(results)).toEqual(['No scenario keeps to the constraints.'])
  })

  test('list their combinations in order, and then the named scenarios', async () => {
    const scenarios = [{ name: 'Near', parameters: { haul: '2 * 5' } }]
    const spec = { vary: { trucks: '2, 4', loaders: '1, 2' }, scenarios }
    const results = await studied(twelveLoads(), spec)
    // With two loaders, pairs of trucks go round together. Near, three trucks keep one loader busy.
    expect(means(results, 'endTime')).toEqual([155, 150, 90, 80, 70])
    expect(results.scenarios[1].parameters).toEqual({ trucks: 2, loaders: 2 })
    expect(results).toMatchObject({ best: null, status: 'done', progress: { share: 1 } })
  })

  test('are simulated once each, unless the study says otherwise', async () => {
    const file = twelveLoads({ replications: 5 })
    const results = await studied(file, { vary })
    expect(results.progress).toMatchObject({ simulated: 6, reused: 0 })
    expect(results.scenarios[2].summary).toEqual(runAll(file).summary)
    expect((await studied(file, { vary, replications: 2 })).progress.simulated).toBe(12)
  })

  test('have the cheapest and the quickest on their Pareto front', async () => {
    expect(paretoFront(await studied(twelveLoads(), { vary }))).toEqual([3, 4])
  })

  test('are moved most by the trucks', async () => {
    const spec = { vary: { haul: '10, 20', trucks: '1, 3, 5' } }
    const { centre, mean, bars } = tornadoOf(await studied(twelveLoads(), spec), 'endTime')
    expect({ centre, mean }).toEqual({ centre: 4, mean: 110 })
    expect(bars).toMatchObject([
      { factor: 'trucks', low: { value: 1, mean: 300 }, high: { value: 5, mean: 80 } },
      { factor: 'haul', least: 70, most: 110 },
    ])
  })
})

describe('work that is left undone', () => {
  test('does not win by stalling', async () => {
    const results = await studied(twelveLoads(), { vary: { trucks: '0, 1' }, minimize: 'cost' })
    expect(results.scenarios[0].summary.cost.mean).toBe(0)
    expect(remarksOn(results)).toEqual(['Stalls', 'Best'])
  })

  test('does not win by having no trucks for a shift', async () => {
    const results = await studied(shift(), { vary: { trucks: '0..2' }, minimize: 'cost' })
    expect(remarksOn(results)).toEqual(['Stalls', 'Best', ''])
  })

  test.each(['cost', 'endTime', 'beans.loads.unitCost'])(
    'does not win on %s by being cut off',
    async (minimize) => {
      // In 100 min three trucks cost 500 for ten loads. Six cost 640 for all twelve.
      const spec = { vary: { trucks: '3, 6' }, minimize }
      const results = await studied(twelveLoads({ stopTime: 100 }), spec)
      expect(remarksOn(results)).toEqual(['Cut off', 'Best'])
      expect(paretoFront(results)).toEqual([1])
    },
  )

  test('does not win by leaving some of a stock', async () => {
    const crew = queue('crews', { costBusy: 60, costIdle: 60 })
    const file = project({
      parameters: { crews: 1 },
      beans: { soil: queue(20), crew, dig: combi(1), dug: counter() },
      links: ['soil > dig > dug', 'crew > dig > crew'],
      run: { stopTime: 8 },
    })
    const results = await studied(file, { vary: { crews: '1, 4' }, minimize: 'cost' })
    expect(remarksOn(results)).toEqual(['Cut off', 'Best'])
  })

  test('has no finish time in a shift, where other figures are traded off', async () => {
    const results = await studied(shift(), { vary: { trucks: '1..5' }, minimize: 'endTime' })
    expect(means(results, 'beans.loads.perHour')).toEqual([24, 42, 60, 78, 96].map((x) => about(x)))
    expect(answerOf(results)[0]).toMatch(/none is the best\. The work goes on until the stop time/)
    expect(tradeOffs(results)).toEqual([
      { of: 'beans.loads.unitCost', goal: 'minimize' },
      { of: 'beans.loads.perHour', goal: 'maximize' },
    ])
    expect(paretoFront(results)).toEqual([4])
  })
})

describe('a finish date', () => {
  // 24 hours of work in days of 8, from Monday: one crew ends on Wednesday at 16:00, two on Tuesday at 12:00.
  const week = Object.fromEntries(['mon', 'tue', 'wed'].map((day) => [day, ['08:00-16:00']]))
  const file = crewLoop({
    timeUnit: 'h',
    parameters: { crews: 1 },
    calendars: { days: { week } },
    crew: queue('crews', { calendar: 'days' }),
    done: counter({ limit: 24 }),
    run: { start: '2027-03-01T08:00' },
  })
  const by = (atMost) => ({ vary: { crews: '1, 2' }, constraints: [{ of: 'endTime', atMost }] })

  test.each([
    ['2027-03-03', [true, true]],
    ['2027-03-02', [false, true]],
    ['2027-03-02T12:00', [false, true]],
    ['2027-03-02 11:59', [false, false]],
  ])('of %s is kept by %j', async (date, kept) => {
    const { scenarios } = await studied(file, by(date))
    expect(scenarios.map(({ judgement }) => judgement.isFeasible)).toEqual(kept)
  })

  test.each([
    ['2027-02-30', /is not a date/],
    ['30/04/2027', /is not a date/],
    ['2026-04-30', /before the run starts/],
  ])('of %s is refused', (date, reason) => {
    expect(() => studyOf(file, by(date))).toThrow(reason)
  })
})

test('a chance is the share of runs within the bound', async () => {
  const file = crewLoop({
    parameters: { longest: 10 },
    work: combi(uniform(0, 'longest')),
    done: counter({ limit: 1 }),
    run: { replications: 1000 },
  })
  const constraints = [{ of: 'endTime', atMost: 8, chance: 0.7 }]
  const spec = { vary: { longest: '10, 12.5' }, maximize: 'endTime', constraints }
  const results = await studied(file, spec)
  // 8 / 10 and 8 / 12.5, within three standard errors. Both means are under the bound.
  expectWithin(results.scenarios[0].judgement.constraints[0].value, 0.8, 0.04)
  expectWithin(results.scenarios[1].judgement.constraints[0].value, 0.64, 0.046)
  expect(remarksOn(results)).toEqual(['Best', 'Misses a constraint'])
})

test('a scenario that cannot run does not sink the rest', async () => {
  const results = await studied(twelveLoads(), { vary: { trucks: '2.5, 3, -1' }, minimize: 'cost' })
  expect(remarksOn(results)).toEqual(['Cannot run', 'Best', 'Cannot run'])
  expect(messagesOf(results.scenarios[0].problems)).toMatch(/whole number, not 2\.5/)
  expect(results).toMatchObject({ status: 'done', progress: { share: 1, simulated: 1 } })
})

test('a scenario that fails on its way does not sink the rest', async () => {
  const spec = { vary: { haul: '8e9, 20' }, minimize: 'cost', replications: 3 }
  const results = await studied(twelveLoads(), spec)
  expect(remarksOn(results)).toEqual(['Cannot run', 'Best'])
  expect(messagesOf(results.scenarios[0].problems)).toMatch(/9,000,000,000.*replication 1/)
  expect(results.progress).toMatchObject({ share: 1, simulated: 3 })
})

test("each scenario has an ordinary run's figures, in a sub-model too", async () => {
  const saved = example('two-pours')
  const file = { ...saved, run: { ...saved.run, replications: 3 } }
  const { scenarios } = await studied(file, { vary: { 'far/distance': '9, 30' } })
  for (const { parameters, summary } of scenarios) {
    expect(summary).toEqual(runAll(withChoice(file, parameters)).summary)
  }
  expect(scenarios[0].summary).not.toEqual(scenarios[1].summary)
})

test('the precast plant makes what EZStrobe found, and a third crew helps only with more forms', async () => {
  const plant = precastPlant('forms')
  const beans = plant.beans.map((bean) =>
    bean.id === 'crews' ? { ...bean, units: 'crews' } : bean,
  )
  const file = { ...plant, beans, parameters: { crews: 2, forms: 2 } }
  const maximize = 'beans.toYard.started'
  const results = await studied(file, { vary: { crews: '2, 3', forms: '2, 6' }, maximize })
  const made = means(results, maximize)
  expectWithin(made[0], 697, 9)
  expectWithin(made[1], 1440, 18)
  expectWithin(made[2], 697, 9)
  expect(winnerOf(results)).toEqual({ crews: 3, forms: 6 })
})

describe('a study', () => {
  const within = (constraint) => ({ vary, constraints: [{ of: 'cost', ...constraint }] })

  test.each([
    [{}, /nothing to compare/],
    [{ vary: { truks: '1, 2' } }, /no parameter "truks"\. The nearest is "trucks"/],
    [{ scenarios: [{ name: 'A', parameters: { loadrs: 2 } }] }, /The nearest is "loaders"/],
    [{ vary, minimize: 'beans.loads.unitcost' }, /The nearest is "beans\.loads\.unitCost"/],
    [{ vary, minimize: 'unitCost' }, /The nearest is "beans\.loads\.unitCost"/],
    [{ vary, maximize: 'resources.truck.utilisation' }, /"resources\.trucks\.utilization"/],
    [{ vary, minimize: 'constructor' }, /no figure "constructor"/],
    [{ vary, minimize: 'cost', maximize: 'co2' }, /ranks by one figure/],
    [{ vary, replications: 0.5 }, /whole number from 1 to 100,000/],
    [within({}), /needs a bound/],
    [within({ atMost: 5, chance: 90 }), /such as 0\.9 for 90%, but is 90/],
    [within({ atLeast: 6, atMost: 5 }), /nothing is both/],
    [within({ atMost: 'budget' }), /"budget"/],
    [within({ atMost: '2027-04-30' }), /only the finish time/],
    [within({ of: 'endTime', atMost: '2027-04-30' }), /needs a calendar, and a start date/],
    [{ vary: { trucks: '1..100', haul: '1..51' } }, /5,100 scenarios \(100 × 51\).*optimiser/],
    [{ vary: { trucks: '1..1e9', haul: '1..1e6' } }, /1,000,000,000,000,000 scenarios.*optimiser/],
  ])('of %j is refused', (spec, reason) => {
    expect(() => studyOf(twelveLoads(), spec)).toThrow(reason)
  })

  test('is refused with all its faults at once', () => {
    const spec = { vary: { truks: '1', haul: '9..1' }, minimize: 'kost' }
    expect(thrownBy(() => studyOf(twelveLoads(), spec)).problems).toHaveLength(3)
  })

  test.each([
    [{ minimize: 'co2' }, /No resource has a rate of CO₂/],
    [{ replications: 1 }, /cannot be told from luck/],
    [{ ...within({ atMost: 5, chance: 0.95 }), replications: 19 }, /Use 20 or more/],
    [{}, /does not run until precise\. It has 10 replications/],
  ])('of %j is warned of', (spec, warning) => {
    const file = twelveLoads({ precision: 0.01 }, { load: { duration: uniform(4, 6) } })
    expect(messagesOf(studyOf(file, { vary, ...spec }).warnings)).toMatch(warning)
  })
})
