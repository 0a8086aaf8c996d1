import { expect, test } from 'vitest'
import { session } from '../../../support/kept-session'
import { combi, counter, crewLoop, project, queue, uniform } from '../../../support/models'

const POLICIES = [{ name: 'One' }, { name: 'Two', beans: { crew: { units: 2 } } }]
const crew = queue(1, { costBusy: 60, costIdle: 60 })

const started = (time, id = `s${time}`) => ({ id, time, type: 'started', task: 'work' })
const finished = (time, id = `f${time}`) => ({ id, time, type: 'finished', task: 'work' })
const clock = (time) => ({ id: `c${time}`, time, type: 'clock' })

function posting(...events) {
  return ({ operation }) => {
    const { answers } = operation.acceptEvents(events)
    expect(answers.map(({ outcome }) => outcome)).toEqual(events.map(() => 'accepted'))
  }
}

const periodsIn = ({ control }) => control.points.map((one) => [one.from, one.to, one.actual])

/** Trials are run anew after a restart, so only their question is the same. */
const lasting = (view) => ({ ...view, trials: view.trials.until })

test('a session that is killed at any point goes on as one that never stopped', () => {
  // The stop time of 400 makes periods of 25.
  const file = crewLoop({ work: combi(uniform(5, 15)), run: { stopTime: 400 }, policies: POLICIES })
  const steps = [
    ({ view }) => view(),
    ({ operation }) => operation.steer((it) => it.setHorizon({ kind: 'ahead', length: 100 })),
    posting(started(0), finished(10), started(10), clock(12)),
    posting(finished(20), started(20), clock(26)),
    posting(finished(30), started(30), clock(35)),
    ({ operation }) => operation.setPolicy('Two'),
    posting({ id: 'hired', time: 35, type: 'arrived', at: 'crew' }, started(35)),
    ({ view }) => view(),
    posting(finished(45), started(45), finished(50), started(50), clock(60)),
    posting(finished(60)),
    ({ operation }) => operation.keepForecast(),
    ({ operation }) => operation.acceptState({ time: 90, counters: { done: 11 } }),
  ]
  const unbroken = session(file)
  const journals = steps.map((step) => {
    step(unbroken)
    return unbroken.kept()
  })
  const view = unbroken.view()
  // The switch at 35 cuts a period short, and the finish at 60 comes after its period has ended.
  expect(periodsIn(view)).toEqual([
    [0, 26, 2],
    [26, 35, 1],
    [35, 60, 3],
    [60, 90, 5],
  ])

  journals.forEach((kept, at) => {
    const halfALine = journals.at(at + 1)?.slice(kept.length, kept.length + 40) ?? ''
    const restarted = session(file, { kept: session(file, { kept: kept + halfALine }).kept() })
    for (const step of steps.slice(at + 1)) step(restarted)
    expect(lasting(restarted.view()), `after step ${at}`).toEqual(lasting(view))
  })
})

const twoGoes = {
  limit: crewLoop({ crew, work: combi(10), done: counter({ limit: 2 }), run: {} }),
  stock: project({
    beans: { stock: queue(2), crew, work: combi(10), done: counter() },
    links: ['stock > work', 'crew > work > done > crew'],
  }),
}

test.each(['limit', 'stock'])('a job that its %s has ended keeps its finish', (kind) => {
  const first = session(twoGoes[kind])
  posting(started(0), finished(10), started(10), finished(23), clock(40))(first)
  const killed = session(twoGoes[kind], { kept: first.kept() })
  first.operation.keepAll()
  const stopped = session(twoGoes[kind], { kept: first.kept() })
  for (const one of [first, killed, stopped]) {
    posting(clock(70))(one)
    const view = one.view()
    expect(view.trials.policies[0].values).toMatchObject({ finishTime: [23], cost: [23] })
    expect(periodsIn(view)).toEqual([[0, 23, 2]])
  }
})

test('a session begins with the fleet of the policy that it is started under', () => {
  const file = crewLoop({ crew, work: combi(10), run: { stopTime: 100 }, policies: POLICIES })
  const both = session(file, { wishes: { policy: 'two' } })
  posting(started(0, 'one'), started(0, 'other'), clock(6))(both)
  expect(both.view()).toMatchObject({ policy: 'Two', performance: { cost: expect.closeTo(12) } })
})
