import { expect, test } from 'vitest'
import { about, problemLike } from '../../support/matchers'
import { combi, counter, crewLoop, normal, project, queue } from '../../support/models'
import { runOnce, sink, source } from '../../support/models'

test('levels count from the warm-up, while waits and durations count whole', () => {
  // Four panels are lifted at 0, 6, 12 and 18. From 8 on, 2, 1 and 0 wait for 4, 6 and 2 minutes.
  const { beans } = runOnce(
    project({
      beans: { panels: queue(4), crane: queue(1), lift: combi(6) },
      links: ['panels > lift', 'crane > lift > crane'],
      run: { warmUp: 8, stopTime: 20 },
    }),
  )
  expect(beans.panels).toMatchObject({ meanLength: 14 / 12, minLength: 0, maxLength: 2 })
  expect(beans.panels).toMatchObject({ departed: 2, meanWait: 15, maxWait: 18, occupied: 10 / 12 })
  expect(beans.lift).toEqual({ started: 2, finished: 2, meanDuration: 6, meanActive: 1, busy: 1 })
})

test('what happens at the very end of the warm-up belongs to it', () => {
  // Tasks end at 6, 8 and 10, and start at 6 and 8.
  const { beans, events } = runOnce(crewLoop({ work: combi(2), run: { warmUp: 4, stopTime: 10 } }))
  expect(beans.work).toMatchObject({ started: 2, finished: 3 })
  expect(beans.crew).toMatchObject({ arrived: 3, departed: 2 })
  expect(beans.done).toMatchObject({ count: 3, perHour: about(30) })
  expect(events).toBe(5)
})

test('with no warm-up, what happens at time 0 counts', () => {
  const file = (warmUp) => project({ beans: { made: source(4) }, run: { warmUp, stopTime: 10 } })
  expect(runOnce(file(0)).beans.made.count).toBe(3)
  expect(runOnce(file(0.000001)).beans.made.count).toBe(2)
})

test('limits count from time 0', () => {
  const run = runOnce(crewLoop({ done: counter({ limit: 5 }), run: { warmUp: 3 } }))
  expect(run).toMatchObject({ endTime: 5, beans: { done: { count: 2 } } })
})

test('rejections and times in system start afresh, and a time in system counts whole', () => {
  // Units come at 0, 2, 4, 6 and 8, and reach the sink 5 later.
  const { beans } = runOnce(
    project({
      beans: { made: source(2), full: queue(0, { capacity: 0 }), cure: normal(5), out: sink() },
      links: ['made > full', 'made > cure > out'],
      run: { warmUp: 5, stopTime: 9 },
    }),
  )
  expect(beans.full).toMatchObject({ arrived: 2, rejected: 2 })
  expect(beans.out).toEqual({ count: 2, meanTimeInSystem: 5 })
})

test('utilization and cost cover only the time after it', () => {
  // The crew works from 0 to 30 and from 60 to 90, which is 40 of the minutes from 20 to 110.
  const { resources, cost } = runOnce(
    project({
      beans: {
        jobs: source(60),
        line: queue(0),
        crew: queue(1, { costBusy: 90, costIdle: 30 }),
        work: combi(30),
      },
      links: ['jobs > line > work', 'crew > work > crew'],
      run: { warmUp: 20, stopTime: 110 },
    }),
  )
  expect(resources.crew.utilization).toBe(40 / 90)
  expect(cost).toBeCloseTo((40 * 90 + 50 * 30) / 60, 9)
})

test.each([
  ['before', 6],
  ['just at', 5],
])('a run that ends %s the end of its warm-up has null figures and a warning', (_, warmUp) => {
  const done = counter({ limit: 5, product: 'walls' })
  const run = runOnce(crewLoop({ crew: queue(1, { costBusy: 60 }), done, run: { warmUp } }))
  const groups = [...Object.values(run.beans), run.products.walls]
  expect(new Set(groups.flatMap(Object.values))).toEqual(new Set([null]))
  expect(run).toMatchObject({ endTime: 5, events: 5, cost: null, co2: null })
  expect(run.resources.crew).toMatchObject({ units: 1, utilization: null })
  expect(run.warnings).toEqual([problemLike(/ended at 5 min, within its warm-up/)])
})
