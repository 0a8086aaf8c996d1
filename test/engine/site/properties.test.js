// What must hold on any site, whatever interrupts its work.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { toTicks } from '../../../bean-library/time'
import { Playback, Recording } from '../../../engine/replay/playback'
import { recordReplication } from '../../../engine/replay/record'
import { Recorder } from '../../../engine/replay/recorder'
import { replicate } from '../../../engine/results/experiment'
import { TIME_SHARES } from '../../../engine/results/resource-figures'
import { interruptedSites } from '../../support/interrupted-sites.js'
import { modelOf, runOnce } from '../../support/models.js'
import { seeded } from '../../support/random-models.js'
import { sites } from '../../support/random-sites.js'
import { everyDay } from './support.js'
import { runTo } from '../../support/playbacks.js'

test("a resource's shares of time add up to 1, and recording changes no figure", () => {
  const lost = new Set()
  const property = fc.property(interruptedSites, (file) => {
    const model = modelOf(file)
    const { figures } = replicate(model, 1)
    expect(recordReplication(model, 1).figures).toEqual(figures)
    for (const shares of Object.values(figures.resources)) {
      expect(TIME_SHARES.reduce((sum, name) => sum + shares[name], 0)).toBeCloseTo(1, 9)
      for (const name of TIME_SHARES) if (shares[name] > 0) lost.add(name)
    }
  })
  fc.assert(property, seeded(40))
  expect(lost.size).toBe(TIME_SHARES.length)
})

test('no unit starts or carries on work while it is down or off duty', () => {
  const seen = new Set()
  const property = fc.property(interruptedSites, (file) => {
    const model = modelOf({ ...file, run: { ...file.run, stopTime: 120 } })
    const { trace, isWhole } = recordReplication(model, 1).history
    fc.pre(isWhole)
    const barred = { brokeDown: new Set(), offDuty: new Set() }
    const lifted = { repaired: barred.brokeDown, onDuty: barred.offDuty }
    const combis = file.beans.filter(({ type }) => type === 'combi').map(({ id }) => id)
    for (const { bean, action, units } of trace) {
      seen.add(action)
      for (const unit of units) barred[action]?.add(unit)
      for (const unit of units) lifted[action]?.delete(unit)
      const setsToWork =
        /^re(sum|start)ed/.test(action) || (action === 'started' && combis.includes(bean))
      if (!setsToWork) continue
      expect(
        units.filter((unit) => barred.brokeDown.has(unit) || barred.offDuty.has(unit)),
      ).toEqual([])
    }
  })
  fc.assert(property, seeded(100))
  expect([...seen]).toEqual(
    expect.arrayContaining(['preempted', 'restarted', 'pausedForRepair', 'pausedOffDuty']),
  )
})

test('the state at any sought time is that of a straight run to that time', () => {
  const stateOf = (playback) =>
    JSON.stringify([playback.simulation.save(), playback.view(['history'])], (_, value) =>
      value instanceof Map ? [...value] : value,
    )
  const times = fc.array(fc.integer({ min: 0, max: 1500 }), { minLength: 3, maxLength: 3 })
  const property = fc.property(interruptedSites, times, (file, sought) => {
    const model = modelOf(file)
    const recording = runTo(new Recording(model, 1), Infinity)
    for (const time of sought.map(toTicks)) {
      recording.approach(time)
      const straight = new Playback(model, 1, undefined, new Recorder(model))
      expect(stateOf(runTo(recording, time))).toBe(stateOf(runTo(straight, time)))
    }
  })
  fc.assert(property, seeded(25))
})

test('a calendar that is always on duty, and breakdowns that never come, change no figure', () => {
  const never = { calendar: 'always', breakdowns: { every: 1e6, repair: 1 } }
  const property = fc.property(sites, ({ file }) => {
    const beans = file.beans.map((bean) => (bean.id === 'trucks' ? { ...bean, ...never } : bean))
    const onSite = runOnce({ ...file, beans, calendars: { always: everyDay('00:00-24:00') } })
    const plain = runOnce(file)
    delete plain.warnings
    expect(onSite).toMatchObject(plain)
  })
  fc.assert(property, seeded(60))
})
