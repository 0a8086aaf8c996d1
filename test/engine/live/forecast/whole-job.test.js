// A site that posts events, and the figures that trials then give for its whole job.
import { expect, test } from 'vitest'
import { Following } from '../../../../engine/live/following'
import { SiteTracker } from '../../../../engine/live/site/site-tracker'
import { forecast } from '../../../../engine/observed/forecast'
import { modelUnder } from '../../../../engine/policies/under'
import { projectFrom } from '../../../../engine/project/read'
import { forecasting } from '../../../support/forecasts'
import * as beans from '../../../support/models'

const { combi, counter, crewLoop, modelOf, project, queue, sink, source } = beans

function followed(file, events) {
  const { forecaster, work } = forecasting(file, { keep: 1 })
  const read = projectFrom(file)
  const tracker = new SiteTracker(modelUnder(read, forecaster.policy))
  const posted = events.map(([time, type, more], id) => ({ id: `${id}`, time, type, ...more }))
  const answers = new Following(read, tracker, forecaster).acceptEvents(posted)
  expect(answers.filter(({ outcome }) => outcome !== 'accepted')).toEqual([])
  const { trials, state, problems } = work()
  expect(problems).toEqual([])
  const figures = trials.policies.map(({ values }) =>
    Object.fromEntries(Object.entries(values).map(([id, [value]]) => [id, value])),
  )
  return { figures, state }
}

const HOUR = 60
const TUESDAY = 24 * HOUR
const work = { task: 'work' }
const shift = ['08:00-12:00']
const MORNINGS = {
  start: '2027-03-01T08:00',
  calendars: { Mornings: { week: { mon: shift, tue: shift, wed: shift } } },
}

test('with shifts, work under way and a larger fleet, live and single forecasts are as by hand', () => {
  const file = crewLoop({
    crew: queue(1, { calendar: 'Mornings', costBusy: 60, costIdle: 30, costOff: 3 }),
    work: combi(100),
    done: counter({ limit: 5, quantity: 2 }),
    policies: [{ name: 'One' }, { name: 'Two', beans: { crew: { units: 2 } } }],
    run: { start: MORNINGS.start },
    calendars: MORNINGS.calendars,
  })
  // Monday has 160 min at work and 80 idle, and the second go has 40 to go at its end.
  const { figures, state } = followed(file, [
    [0, 'started', work],
    [100, 'finished', work],
    [180, 'started', work],
    [240, 'paused'],
    [TUESDAY, 'resumed'],
    [TUESDAY + 10, 'clock'],
  ])
  const night = 20 * 3
  const soFar = 170 + 80 / 2 + night
  // One crew ends goes at 40, 140 and 240 on Tuesday, and the last at 100 on Wednesday.
  expect(figures[0]).toEqual({
    finishTime: 2 * TUESDAY + 100,
    production: 10,
    productionRate: expect.closeTo(10 / (580 / HOUR), 5),
    cost: soFar + 330 + night,
    utilization: expect.closeTo((100 * 500) / 580, 4),
  })
  // A second crew ends goes at 110 and 210. The first has ended two by 140, and begins a third.
  expect(figures[1]).toMatchObject({
    finishTime: TUESDAY + 210,
    cost: soFar + 2 * 200,
    utilization: expect.closeTo((100 * 570) / 650, 4),
  })
  expect(forecast(modelOf(file), state, 2)).toMatchObject({
    finishDates: { min: '2027-03-03T09:40' },
    cost: { mean: expect.closeTo(330 + night) },
  })
})

test("a facility's servers count only their time on duty", () => {
  const file = project({
    beans: {
      orders: source(TUESDAY, { first: 0, limit: 2 }),
      work: { type: 'facility', servers: 1, duration: 60, calendar: 'Mornings' },
      out: sink(),
    },
    links: ['orders > work > out'],
    run: { start: MORNINGS.start },
    calendars: MORNINGS.calendars,
  })
  const { figures } = followed(file, [
    [0, 'arrived', { at: 'orders' }],
    [0, 'started', work],
    [60, 'finished', work],
  ])
  // Two hours of work, in Monday's four and Tuesday's first.
  expect(figures[0]).toMatchObject({ finishTime: TUESDAY + 60, utilization: 40 })
})

test('a unit that joins late counts only from then, and lateness only units with a due date', () => {
  const file = project({
    beans: {
      plain: source(1, { first: 0, limit: 1 }),
      urgent: source(20, { first: 10, limit: 2, dueIn: 5 }),
      line: queue(0),
      crew: queue(1),
      work: combi(10),
      out: sink(),
    },
    links: ['plain > line', 'urgent > line > work > out', 'crew > work > crew'],
    policies: [{ name: 'One' }, { name: 'Two', beans: { crew: { units: 2 } } }],
  })
  const { figures } = followed(file, [
    [0, 'arrived', { at: 'plain' }],
    [0, 'started', work],
    [10, 'finished', work],
    [10, 'arrived', { at: 'urgent' }],
    [10, 'started', work],
    [26, 'finished', work],
    [26, 'arrived', { at: 'crew' }],
  ])
  // The two with due dates leave at 26 and 40, where 15 and 35 were due.
  expect(figures[1]).toMatchObject({
    lateness: (11 + 5) / 2,
    utilization: expect.closeTo((100 * 36) / (26 + 2 * 14), 4),
  })
})

test('a job that gets stuck with work left is not the first to finish', () => {
  const file = project({
    beans: {
      cages: queue(3),
      crew: queue(1),
      work: combi(10, { startWhen: 'count(done) < most' }),
      done: counter(),
    },
    links: ['cages > work', 'crew > work > done > crew'],
    parameters: { most: 3 },
    policies: [{ name: 'All' }, { name: 'Stuck', parameters: { most: 1 } }],
  })
  expect(followed(file, []).figures.map(({ finishTime }) => finishTime)).toEqual([30, null])
})
