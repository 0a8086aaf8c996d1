import fc from 'fast-check'
import { expect, test } from 'vitest'
import { toTicks } from '../../../bean-library/time'
import { isTask } from '../../../engine/model/model'
import { Playback, Recording } from '../../../engine/replay/playback'
import { recordReplication } from '../../../engine/replay/record'
import { Recorder } from '../../../engine/replay/recorder'
import { unitsOf } from '../../../engine/replay/units'
import { replicate } from '../../../engine/results/experiment'
import { modelOf } from '../../support/models.js'
import { anyModel, seeded } from '../../support/random-models.js'
import { sites } from '../../support/random-sites.js'
import { EXAMPLE_FILES, exampleJson } from '../../support/example-files.js'
import { runTo, stateOf } from '../../support/playbacks.js'

const EXAMPLES = EXAMPLE_FILES.map((name) => exampleJson(name))

test('the state at any sought time is that of a straight run to that time', () => {
  // Long enough for many saved states, and for more events than a history holds.
  const longSites = sites.map(({ file }) => ({ ...file, run: { ...file.run, stopTime: 2500 } }))
  const examples = fc.constantFrom(...EXAMPLES).map((file) => ({
    ...file,
    run: { ...file.run, stopTime: Math.min(file.run.stopTime ?? 30_000, 30_000) },
  }))
  const shares = fc.array(fc.integer({ min: 0, max: 1000 }), { minLength: 4, maxLength: 4 })
  const files = fc.oneof(longSites, examples, anyModel)
  let longest = 0
  const property = fc.property(
    files,
    fc.integer({ min: 1, max: 9 }),
    shares,
    (file, number, sought) => {
      const model = modelOf(file)
      const { endTime, events } = replicate(model, number).figures
      longest = Math.max(longest, events)
      const recording = new Recording(model, number)
      for (const share of sought) {
        const time = toTicks((endTime * share) / 1000)
        recording.approach(time)
        const straight = new Playback(model, number, undefined, new Recorder(model))
        expect(stateOf(runTo(recording, time))).toBe(stateOf(runTo(straight, time)))
      }
    },
  )
  fc.assert(property, seeded(60))
  expect(longest).toBeGreaterThan(6000)
})

test('recording changes no figure, and its tallies agree with them', () => {
  const property = fc.property(anyModel, (file) => {
    const model = modelOf(file)
    const { figures, histograms } = recordReplication(model, 1)
    expect(figures).toEqual(replicate(model, 1).figures)
    for (const [id, { count, counts, mean }] of [...histograms.waits, ...histograms.durations]) {
      const { departed, finished, meanWait, meanDuration } = figures.beans[id]
      expect(counts.reduce((sum, one) => sum + one)).toBe(count)
      expect([count, mean]).toEqual([departed ?? finished, meanWait ?? meanDuration])
    }
  })
  fc.assert(property, seeded(300))
})

test("the units' timelines add up to their resource's utilization", () => {
  const files = fc.oneof(anyModel, fc.constantFrom(...EXAMPLES))
  let compared = 0
  const property = fc.property(files, (file) => {
    const stopTime = Math.min(file.run.stopTime ?? 480, 480)
    const model = modelOf({ ...file, run: { ...file.run, stopTime, warmUp: 0 } })
    const { figures, history } = recordReplication(model, 1)
    fc.pre(history.isWhole && figures.endTime > 0)
    const tasks = new Set(model.beans.filter(isTask).map(({ id }) => id))
    const shares = new Map()
    unitsOf(model).forEach(({ resource }, unit) => {
      const stays = history.timeline[unit]
      const lengths = stays.map(
        ({ since }, at) => (stays[at + 1]?.since ?? figures.endTime) - since,
      )
      const busy = lengths.reduce(
        (sum, length, at) => sum + (tasks.has(stays[at].bean) ? length : 0),
        0,
      )
      const share = busy / figures.endTime / resource.units
      shares.set(resource.id, (shares.get(resource.id) ?? 0) + share)
    })
    for (const [id, share] of shares)
      expect(share).toBeCloseTo(figures.resources[id].utilization, 9)
    compared += shares.size
  })
  fc.assert(property, seeded(400))
  expect(compared).toBeGreaterThan(400)
})
