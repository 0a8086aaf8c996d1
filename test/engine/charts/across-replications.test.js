import fc from 'fast-check'
import { expect, test } from 'vitest'
import { finishTimes, productionSpread } from '../../../engine/charts/across-replications'
import { binsOf } from '../../../engine/charts/bins'
import { chartTable } from '../../../engine/charts/chart-table'
import { reportCharts } from '../../../engine/charts/report-charts'
import { utilizationByReplication } from '../../../engine/charts/utilization-dots'
import { summarise } from '../../../engine/results/summary'
import { chancyDeadlock } from '../../projects/deadlock.js'
import { largeSite } from '../../projects/large-site.js'
import { truckCycle } from '../../projects/truck-cycle.js'
import { ran } from './support.js'

const job = ran(truckCycle({ stopTime: 500 }, { loads: { limit: 10 } }))

/** Results in which replications differ from the job's one in just these ways. */
function resultsWith(changes) {
  const replications = changes.map((change) => ({ ...job.results.replications[0], ...change }))
  return { replications, summary: summarise(replications), warnings: [] }
}

const finishing = (...times) => times.map((endTime) => ({ endTime, stopReason: 'count' }))
const marksOf = ({ marks }) => Object.fromEntries(marks.map(({ label, value }) => [label, value]))

test('percentiles go by nearest rank, and the mean has its interval', () => {
  const chart = finishTimes(
    job.model,
    resultsWith(finishing(70, 10, 90, 30, 50, 20, 100, 40, 80, 60)),
  )
  expect(marksOf(chart)).toEqual({ P10: 10, P50: 50, P90: 90, Mean: 55 })
  // Student's t is 2.262 for 9 degrees of freedom, and the standard deviation 30.28.
  expect(chart.marks.at(-1).halfWidth).toBeCloseTo((2.262 * 30.28) / Math.sqrt(10), 1)
  expect(chart.note).toMatch(/nearest rank.*Of only 10, P10 and P90 are rough/)
})

test.each([
  [
    [10, 20, 60],
    ['Mon 4 Jan 07:10', '07:20', '08:00', '07:30'],
  ],
  [
    [10, 1440, 2870],
    ['Mon 4 Jan', 'Tue 5 Jan', 'Wed 6 Jan', 'Tue 5 Jan'],
  ],
])('finishes after %j min are marked %j', (times, shown) => {
  const file = {
    ...truckCycle(
      { start: '2027-01-04T07:00' },
      { loads: { limit: 10 }, loader: { calendar: 'Day' } },
    ),
    calendars: { Day: { week: { mon: ['07:00-17:00'] } } },
  }
  const { marks } = finishTimes(ran(file).model, resultsWith(finishing(...times)))
  expect(marks.map((mark) => mark.shown)).toEqual(shown)
})

test('replications that did not finish rank last, and leave no mean', () => {
  const unfinished = [
    { endTime: 500, stopReason: 'time' },
    { endTime: 5, stopReason: 'idle' },
  ]
  const results = resultsWith([...unfinished, ...finishing(10, 20, 30, 40, 50, 60, 70, 80)])
  const chart = finishTimes(job.model, results)
  expect(marksOf(chart)).toEqual({ P10: 10, P50: 50 })
  expect(chart.bins.reduce((sum, { value }) => sum + value, 0)).toBe(8)
  expect(chart.note).toMatch(
    /Only 8 of 10 finished: the stop time cut off 1 and 1 came to a standstill/,
  )
  expect(chart.description).toContain('P90 unknown')
  expect(finishTimes(job.model, resultsWith(unfinished)).reason).toMatch(/^No replication finished/)
})

test('a standstill is no early finish, even where no counter has a limit', () => {
  const { model, results, bean } = ran(chancyDeadlock(20))
  // A job that stalls bolts nothing. One that does not has the forms come after 5 min, and takes
  // 10 min more to rig and fly them.
  const stalls = results.replications.filter(({ beans }) => beans.done.count === 0).length
  const chart = finishTimes(model, results)
  expect(chart.note).toContain(`Only ${20 - stalls} of 20 finished: ${stalls} came to a standstill`)
  expect(marksOf(chart).P10).toBeGreaterThan(15)
  expect(marksOf(chart).Mean).toBeUndefined()
  expect(productionSpread(model, results, bean('done')).note).toContain(`${stalls} came to a`)
})

test('one replication has no spread, and a run of fixed length only that of its production', () => {
  expect(finishTimes(job.model, job.results).reason).toMatch(/One replication has no spread/)
  const shift = ran(truckCycle({ stopTime: 100, replications: 3 }))
  expect(finishTimes(shift.model, shift.results).reason).toMatch(/lasts until its stop time/)
  const spread = productionSpread(shift.model, shift.results, shift.bean('loads'))
  const sixty = expect.closeTo(60)
  expect(marksOf(spread)).toEqual({ P10: sixty, P50: sixty, P90: sixty, Mean: sixty })
  expect(spread.note).toContain('All gave the same.')
})

test('a replication with no utilization has no dot, and is left out of the mean', () => {
  const [trucks] = job.model.resources
  const { resources } = job.results.replications[0]
  const changes = [0.5, null, 0.7].map((utilization) => ({
    resources: { ...resources, trucks: { ...resources.trucks, utilization } },
  }))
  // Student's t is 12.706 for one degree of freedom, and the standard error 10.
  expect(chartTable(utilizationByReplication(job.model, resultsWith(changes), [trucks]))).toEqual([
    ['Replication', 'Trucks: Time at work (%)'],
    [1, 50],
    [3, 70],
    [],
    ['Mean', expect.closeTo(60)],
    ['95% half width', expect.closeTo(127.06, 1)],
  ])
})

test('every value is counted in the bin whose edges hold it', () => {
  const value = fc.oneof(fc.nat(30), fc.nat(1e9)).map((thousandths) => thousandths / 1000)
  const property = fc.property(fc.array(value, { minLength: 1, maxLength: 60 }), (values) => {
    const bins = binsOf([...values].sort((a, b) => a - b))
    const counts = bins.map(
      ({ from, to }) => values.filter((one) => from <= one && one < to).length,
    )
    expect(bins.map((bin) => bin.value)).toEqual(counts)
    expect(counts.reduce((sum, count) => sum + count)).toBe(values.length)
    expect(bins.length).toBeLessThan(40)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test('a report has few charts, of few rows, however large the model', () => {
  const { model, results, view } = ran({
    ...largeSite(300),
    run: { stopTime: 200, replications: 2 },
  })
  const charts = reportCharts(model, results, view)
  expect(charts.length).toBeLessThanOrEqual(10)
  const [bars, timeline] = [charts[0], charts.at(-1)]
  expect(bars.bars).toHaveLength(20)
  expect(bars.note).toBe(`The 20 highest of ${model.resources.length} resources.`)
  expect(timeline.rows).toHaveLength(24)
  expect(timeline.note).toMatch(/^24 of \d+ units/)
  expect(reportCharts(model, results, undefined).map(({ kind }) => kind)).not.toContain('lines')
})
