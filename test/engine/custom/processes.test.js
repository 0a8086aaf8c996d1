import { describe, expect, test } from 'vitest'
import { toTicks } from '../../../bean-library/time'
import { Simulation } from '../../../engine/kernel/simulation'
import { Recording } from '../../../engine/replay/playback'
import { TOPICS } from '../../../engine/replay/view'
import { counter, messagesOf, oneAt, project, queue } from '../../support/models'
import { runAll, sink, source, thrownBy, uniform } from '../../support/models'
import { manualBean, mine, modelWith, runWith, traceWith } from '../../support/own-beans'
import { exampleJson } from '../../support/example-files.js'

const inspection = await manualBean('inspection.mjs')
const properties = { crew: { kind: 'pool', label: 'Crew', default: 2 } }
const IT = { type: 'my.bean' }

function line(jobs, it, more) {
  return project({ beans: { jobs, it, out: sink() }, links: ['jobs > it > out'], ...more })
}

function serving(countOf) {
  return mine({
    properties,
    *process(bean, unit) {
      yield bean.seize('crew', countOf(unit))
      yield bean.hold(5)
      yield bean.release('crew', countOf(unit))
      bean.send(unit)
    },
  })
}

test('the third job waits for the first of two servers', () => {
  const given = [line(source(1, { limit: 3 }), IT), serving(() => 1)]
  expect(traceWith(...given)).toEqual([
    ...['0 it entered', '1 it entered', '2 it entered'],
    ...['5 it sent', '6 it sent', '10 it sent'],
  ])
  expect(runWith(...given).beans.it).toEqual({
    arrived: 3,
    sent: 3,
    crewUtilization: 15 / 20,
    crewMeanWait: 3 / 3,
  })
})

test('a job that needs both servers is not overtaken by one that needs one', () => {
  const bean = serving(({ born }) => (born === 1 ? 2 : 1))
  const trace = traceWith(line(source(1, { limit: 3 }), IT), bean)
  expect(trace.slice(3)).toEqual(['5 it sent', '10 it sent', '15 it sent'])
})

describe('waitUntil', () => {
  test('wakes at the instant another bean makes it true, and may end the run there', () => {
    const bean = mine({
      *background(bean) {
        yield bean.waitUntil(() => bean.levelOf('stock') >= 3)
        bean.send()
      },
    })
    const beans = { bricks: source(4), stock: queue(0), it: IT, done: counter({ limit: 1 }) }
    const { endTime, stopReason } = runWith(
      project({ beans, links: ['bricks > stock', 'it > done'] }),
      bean,
    )
    expect([endTime, stopReason]).toEqual([8, 'count'])
  })

  test('lets through only as many as the condition stays true for, oldest first', () => {
    const bean = mine({
      state: () => ({ permits: 0 }),
      *background(bean) {
        for (const permits of [1, 2]) {
          yield bean.hold(10)
          bean.state.permits = permits
        }
      },
      *process(bean, unit) {
        yield bean.waitUntil(() => bean.state.permits > 0)
        bean.state.permits--
        bean.send(unit)
      },
    })
    const given = [line(source(1, { limit: 4 }), IT), bean]
    expect(traceWith(...given).slice(4)).toEqual(['10 it sent', '20 it sent', '20 it sent'])
    const { beans, warnings } = runWith(...given)
    expect(beans.out.meanTimeInSystem).toBeCloseTo((10 + 19 + 18) / 3, 12)
    expect(messagesOf(warnings)).toContain('1 process in "it" still waiting')
  })

  test('that is already true is acted on before any other process', () => {
    const bean = mine({
      state: () => ({ isFree: true }),
      *process(bean, unit) {
        yield bean.waitUntil(() => bean.state.isFree)
        bean.state.isFree = false
        yield bean.hold(5)
        bean.state.isFree = true
        bean.send(unit)
      },
    })
    const beans = { a: oneAt(0), b: oneAt(0), it: IT }
    const trace = traceWith(project({ beans, links: ['a > it', 'b > it'] }), bean)
    expect(trace.slice(2)).toEqual(['5 it sent', '10 it sent'])
  })
})

test.each([
  [(bean) => [bean.seize('crew')], /ended without releasing "crew"/],
  [(bean) => [bean.release('crew')], /releases 1 of "crew", but holds 0/],
  [(bean) => [bean.seize('crew', 3)], /wants 3 of "crew", which has only 2/],
  [(bean) => [bean.seize('crane')], /no pool property named "crane"/],
  [(bean) => [bean.hold(1), bean.hold(2)], /hold does nothing unless a process yields it/],
  [(bean) => bean.hold(1) && [], /hold does nothing unless a process yields it/],
  [(bean) => [bean.waitUntil(true)], /waitUntil takes a function/],
  [(bean) => [bean.waitUntil(() => {})], /must give true or false, not undefined/],
  [() => [5], /may yield only/],
])('a slip in a process ends the run, and says %#', (stepsOf, message) => {
  const bean = mine({
    properties,
    *process(bean) {
      yield* stepsOf(bean)
    },
  })
  expect(thrownBy(() => runWith(line(oneAt(1), IT), bean)).message).toMatch(message)
})

describe('TV inspection', () => {
  const drawn = exampleJson('tv-inspection.sitecycle')
  const stations = { type: 'acme.inspection', test: uniform(6, 12), adjustment: uniform(20, 40) }
  const written = (run, more) => line(source(uniform(3.5, 7.5)), { ...stations, ...more }, { run })

  test('as a process agrees with flow balance, and with the drawn model', () => {
    const { beans } = runWith(written(drawn.run), inspection).summary
    const other = runAll(drawn).summary
    // Each set is tested 1 / 0.85 times, and one comes every 5.5 min.
    expect(Math.abs(beans.it.inspectorsUtilization.mean - 9 / 0.85 / 5.5 / 2)).toBeLessThan(0.004)
    expect(Math.abs(beans.it.adjustersUtilization.mean - (30 * 0.15) / 0.85 / 5.5)).toBeLessThan(
      0.016,
    )
    for (const [own, its] of [
      [beans.it.inspectorsUtilization, other.resources.inspectors.utilization],
      [beans.it.adjustersUtilization, other.resources.adjusters.utilization],
      [beans.it.inspectorsMeanWait, other.beans.untested.meanWait],
      [beans.it.adjustersMeanWait, other.beans.faulty.meanWait],
      [beans.out.meanTimeInSystem, other.beans.packing.meanTimeInSystem],
    ]) {
      expect(Math.abs(own.mean - its.mean)).toBeLessThan(own.halfWidth + its.halfWidth)
    }
  })

  test('with no chance in it has the very figures of the drawn model', () => {
    const run = { stopTime: 500, warmUp: 50 }
    const fixed = { arrive: { interval: 4 }, inspect: { duration: 9 } }
    const beans = drawn.beans.map((bean) => ({ ...bean, ...fixed[bean.id] }))
    const parameters = { ...drawn.parameters, failRate: 0 }
    const [other] = runAll({ ...drawn, beans, parameters, run }).replications
    const own = runWith(line(source(4), { ...stations, test: 9, failRate: 0 }, { run }), inspection)
    expect(own.beans.out).toEqual(other.beans.packing)
    expect(own.beans.it.inspectorsMeanWait).toBe(other.beans.untested.meanWait)
  })

  test('refuses to save its state, and says why', () => {
    const simulation = new Simulation(modelWith(written({ stopTime: 99 }), inspection), 1)
    expect(() => simulation.save()).toThrow(
      /cannot be saved, as "it" \(acme.inspection\) is written as a process/,
    )
  })

  test('is replayed from time 0 to go back', () => {
    const seek = (...times) => {
      const model = modelWith(written({ stopTime: 9000 }), inspection)
      const recording = new Recording(model, 1, toTicks(9000))
      for (const time of times.map(toTicks)) {
        recording.approach(time)
        while (!recording.hasReached(time)) recording.advance(time)
      }
      return recording.view(TOPICS)
    }
    expect(seek(9000, 10, 7000).figures.endTime).toBe(7000)
    expect(seek(9000, 10, 7000)).toEqual(seek(7000))
  })
})
