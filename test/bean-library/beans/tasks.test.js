import { expect, test } from 'vitest'
import { combi, crewLoop, normal, project, queue, runOnce, source } from '../../support/models'

test('a combi runs as many instances as its scarcest queue allows', () => {
  // Three crews do seven jobs in rounds of 3, 3 and 1.
  const { beans, endTime } = runOnce(
    project({
      beans: { jobs: queue(7), crews: queue(3), work: combi(2) },
      links: ['jobs > work', 'crews > work > crews'],
    }),
  )
  expect(endTime).toBe(6)
  expect(beans.work).toEqual({
    started: 7,
    finished: 7,
    meanDuration: 2,
    meanActive: 14 / 6,
    busy: 1,
  })
})

test('a normal starts on every arrival, and is busy while one or more are at work', () => {
  // At work from 2 to 7 and from 5 to 10.
  const beans = { trucks: source(3, { first: 2, limit: 2 }), haul: normal(5) }
  const { haul } = runOnce(project({ beans, links: ['trucks > haul'] })).beans
  expect(haul).toEqual({ started: 2, finished: 2, meanDuration: 5, meanActive: 1, busy: 0.8 })
})

test('a task sends a unit down each of its links, and lets it go if it has none', () => {
  const { beans } = runOnce(
    project({
      beans: { job: queue(1), work: combi(1), left: queue(0), right: queue(0), away: normal(1) },
      links: ['job > work > left', 'work > right', 'work > away'],
    }),
  )
  expect([beans.left.final, beans.right.final, beans.away.finished]).toEqual([1, 1, 1])
})

test('work that the stop cuts short is busy time, but has no duration', () => {
  const { beans, resources } = runOnce(crewLoop({ work: combi(45), run: { stopTime: 30 } }))
  expect(beans.work).toEqual({
    started: 1,
    finished: 0,
    meanDuration: null,
    meanActive: 1,
    busy: 1,
  })
  expect(resources.crew.utilization).toBe(1)
})

test('the mean duration is of the finished tasks only', () => {
  const { work } = runOnce(crewLoop({ work: combi(4) })).beans
  expect(work).toMatchObject({ started: 3, finished: 2, meanDuration: 4 })
})
