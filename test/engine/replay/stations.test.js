// Fleets that go by signals, transports and facilities, under shifts and breakdowns or without.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { toTicks } from '../../../bean-library/time'
import { isTask } from '../../../engine/model/model'
import { Playback, Recording } from '../../../engine/replay/playback'
import { recordReplication } from '../../../engine/replay/record'
import { Recorder } from '../../../engine/replay/recorder'
import { replicate } from '../../../engine/results/experiment'
import { branch, chance, combi, exponential, modelOf, normal } from '../../support/models.js'
import { overflow, project, queue, uniform } from '../../support/models.js'
import { seeded } from '../../support/random-models.js'
import { everyDay } from '../site/support.js'
import { runTo, stateOf } from '../../support/playbacks.js'

const upTo = (max, min = 1) => fc.integer({ min, max })
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined })

const hauls = fc.record({
  units: upTo(7),
  servers: upTo(3),
  capacity: maybe(upTo(2, 0)),
  perOpening: maybe(upTo(3)),
  headway: fc.constantFrom(0, 0.5),
  discipline: fc.constantFrom('fifo', 'lifo'),
  onInterrupt: fc.constantFrom('resume', 'finish'),
})
const clocks = fc.constantFrom('busy', 'elapsed')

function fileOf({ units, perOpening, headway, ...tip }, stopTime, clock) {
  const breakdowns = { every: exponential(30), repair: uniform(2, 15), clock }
  return project({
    ...(clock && { calendars: { day: everyDay('00:00-01:30', '01:45-22:00') } }),
    beans: {
      trucks: queue(units, clock && { calendar: 'day', breakdowns }),
      load: combi(exponential(2)),
      light: { type: 'signal', cycle: 5, open: 2, perOpening, headway },
      haul: { type: 'transport', length: 1000, speed: uniform(15, 40) },
      tip: { type: 'facility', duration: exponential(3), ...tip },
      again: branch(),
      spoil: normal(4),
    },
    links: [
      'trucks > load > light > haul > tip > again',
      chance('again', 'tip', 0.2),
      chance('again', 'trucks', 0.8),
      overflow('tip', 'spoil'),
      'spoil > light',
    ],
    run: { stopTime },
  })
}

test('the state at any sought time is that of a straight run, and has each truck once', () => {
  const times = fc.array(upTo(5000), { minLength: 3, maxLength: 3 })
  const property = fc.property(hauls, maybe(clocks), times, (haul, clock, sought) => {
    const model = modelOf(fileOf(haul, 5000, clock))
    const recording = new Recording(model, 1)
    for (const time of sought.map(toTicks)) {
      recording.approach(time)
      const straight = runTo(new Playback(model, 1, undefined, new Recorder(model)), time)
      expect(stateOf(runTo(recording, time))).toBe(stateOf(straight))

      const { waiting, work, lines } = straight.view([])
      const working = [...work.values()].flat().flatMap(({ units }) => units)
      const all = [...waiting.values(), working].flat().sort()
      expect(all).toEqual([...Array(haul.units).keys()])
      expect(waiting.get('tip') ?? []).toHaveLength(lines.get('tip'))
    }
  })
  fc.assert(property, seeded(8))
})

test("the trucks' timelines add up to their utilization", () => {
  const property = fc.property(hauls, (haul) => {
    const model = modelOf(fileOf(haul, 200))
    const { figures, history } = recordReplication(model, 1)
    const tasks = new Set(model.beans.filter(isTask).map(({ id }) => id))
    const atWork = history.timeline.flatMap((stays) =>
      stays.map(({ bean, since, isInLine }, at) =>
        tasks.has(bean) && !isInLine ? (stays[at + 1]?.since ?? 200) - since : 0,
      ),
    )
    const share = atWork.reduce((sum, time) => sum + time) / (200 * haul.units)
    expect(share).toBeCloseTo(figures.resources.trucks.utilization, 9)
  })
  fc.assert(property, seeded(40))
})

test('no truck that is down passes or is served, and sound ones go ahead of it', () => {
  let overtakings = 0
  const property = fc.property(hauls, clocks, (haul, clock) => {
    const model = modelOf(fileOf(haul, 200, clock))
    const { figures, history } = recordReplication(model, 1)
    expect(figures).toEqual(replicate(model, 1).figures)
    const down = new Set()
    const lines = { light: new Set(), tip: new Set() }
    for (const { bean, action, units } of history.trace) {
      const [truck] = units
      if (action === 'brokeDown') down.add(truck)
      if (action === 'repaired') down.delete(truck)
      const line = lines[bean]
      if (!line) continue
      if (action === 'arrived') line.add(truck)
      if (action === 'turnedAway') line.delete(truck)
      if (action !== 'passed' && action !== 'started') continue
      const order = bean === 'tip' && haul.discipline === 'lifo' ? [...line].reverse() : [...line]
      expect(truck).toBe(order.find((one) => !down.has(one)))
      if (truck !== order[0]) overtakings++
      line.delete(truck)
    }
  })
  fc.assert(property, seeded(40))
  expect(overtakings).toBeGreaterThan(20)
})
