import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { withParameters } from '../../../engine/formula/parameters'
import { checkpointsFor, savedRunIn, stateText } from '../../../engine/node/state-file'
import { projectFrom } from '../../../engine/project/read'
import { replicate } from '../../../engine/results/experiment'
import { EXAMPLE_FILES, exampleJson } from '../../support/example-files.js'
import { interruptedSites } from '../../support/interrupted-sites.js'
import { combi, counter, crewLoop, modelOf, queue, uniform } from '../../support/models.js'
import { mine, modelWith } from '../../support/own-beans.js'
import { anyModel, seeded } from '../../support/random-models.js'
import { BATCHER, STORED_MODELS } from './stored-models.js'

const withRun = (file, run) => ({ ...file, run: { ...file.run, ...run } })
const opened = (text, model) => checkpointsFor(model, [], savedRunIn(text, 'S'), 'S')

/** Runs each file from where the one before it ended, by way of a state file's text. */
function relay(...files) {
  let text, outcome
  for (const file of files) {
    const model = modelWith(file, BATCHER)
    const { checkpoint, ...rest } = replicate(model, 1, {
      from: text && opened(text, model)[0],
      saves: true,
    })
    text = stateText(model, [], [checkpoint])
    outcome = rest
  }
  return { text, outcome }
}

function expectAsOneRun(...files) {
  expect(relay(...files).outcome).toEqual(replicate(modelWith(files.at(-1), BATCHER), 1))
}

describe('going on from a checkpoint', () => {
  test('makes the starts that the stop skipped', () => {
    const file = crewLoop({ work: combi(2) })
    const { figures } = relay(file, withRun(file, { stopTime: 21 })).outcome
    expect(figures.beans.done.count).toBe(10)
    expect(figures.beans.crew.final).toBe(0)
  })

  test('takes its state from the checkpoint, and does not run again from 0', () => {
    const pair = modelOf(crewLoop({ crew: queue(2) }))
    const from = replicate(pair, 1, { saves: true }).checkpoint
    const lone = modelOf(crewLoop({ run: { stopTime: 20 } }))
    // The two of the checkpoint each make a pass a minute.
    expect(replicate(lone, 1, { from, saves: false }).figures.beans.done.count).toBe(40)
  })

  const shares = fc.oneof(
    fc.constantFrom(0.25, 0.5, 1),
    fc.double({ min: 0.001, max: 1, noNaN: true }),
  )
  const cuts = fc.array(fc.tuple(shares, fc.boolean()), { minLength: 1, maxLength: 2 })
  const generators = fc.constantFrom('xoshiro128', 'mrg32k3a')

  test.each([
    ['random models', anyModel, 60],
    ['random sites with shifts, breakdowns and weather', interruptedSites, 8],
    [
      "models with every kind of bean, and a user's",
      fc.constantFrom(...Object.values(STORED_MODELS)),
      20,
    ],
  ])('equals one run, in %s', (_, files, count) => {
    const property = fc.property(files, cuts, generators, (drawn, places, generator) => {
      const file = withRun(drawn, { generator })
      const end = file.run.stopTime ?? 20
      const times = places
        .map(([share, isWhole]) => Math.min(end, isWhole ? Math.ceil(share * end) : share * end))
        .sort((first, second) => first - second)
      expectAsOneRun(...times.map((stopTime) => withRun(file, { stopTime })), file)
    })
    fc.assert(property, seeded(count))
  })

  test.each(EXAMPLE_FILES)('equals one run, in %s', (name) => {
    const file = exampleJson(name)
    expectAsOneRun(withRun(file, { stopTime: 200 }), withRun(file, { stopTime: 480 }))
  })

  test.each([combi(0), combi(1), combi(uniform(0, 2))])(
    'passes a counter limit, with %o',
    (work) => {
      const upTo = (limit) => crewLoop({ crew: queue(3), work, done: counter({ limit }), run: {} })
      expectAsOneRun(upTo(4), upTo(4), upTo(5), upTo(20))
    },
  )

  test('waits for a condition that comes true after the stop, or never', () => {
    for (const startWhen of ['clock > 15', 'clock < 3']) {
      const file = crewLoop({ work: combi(1, { startWhen }), done: counter({ limit: 9 }) })
      expectAsOneRun(file, withRun(file, { stopTime: 20 }), { ...file, run: {} })
    }
  })

  test('ends where the work ran out, once there is no stop time', () => {
    const file = { ...crewLoop({ crew: queue(3) }), links: crewLoop().links.slice(0, 2) }
    expectAsOneRun(withRun(file, { stopTime: 0.5 }), file, { ...file, run: {} })
  })
})

describe('a state file', () => {
  const base = { work: combi('pace'), parameters: { pace: 1, shift: 10, hours: 'shift' } }
  const file = crewLoop({ ...base, run: { stopTime: 'hours' } })
  const { text } = relay(file)
  const set = (name, value, of = file) => withParameters(projectFrom(of), new Map([[name, value]]))

  test('opens with another layout, and another parameter for the stop time', () => {
    const beans = file.beans.map((bean) => ({ ...bean, x: 7, y: 9, name: `The ${bean.id}` }))
    expectAsOneRun(file, set('shift', 25, { ...file, beans }))
  })

  test.each([
    [withRun(file, { seed: 2 }), 'its seed was 1, not 2'],
    [withRun(file, { generator: 'mrg32k3a' }), 'its generator was xoshiro128'],
    [withRun(file, { warmUp: 2 }), 'its warm-up was 0, not 2'],
    [set('pace', 2), '"pace" was 1, not 2'],
    [crewLoop({ ...base, crew: queue(2) }), '"crew" had other settings'],
    [{ ...file, links: file.links.slice(0, 2) }, 'it had other links'],
    [{ ...file, beans: file.beans.toReversed() }, 'in another order'],
    [{ ...file, timeUnit: 'h' }, 'its unit of time'],
    [set('shift', 9), 'it has run to 10 min, which is past the stop time of 9 min'],
    [crewLoop({ ...base, done: counter({ limit: 9 }) }), '"done" had reached its limit of 9'],
  ])('is refused by another model: %#', (other, reason) => {
    expect(() => opened(text, modelOf(other))).toThrow(reason)
  })

  test.each([
    [{ calendars: { day: { week: { mon: ['07:00-12:00'] } } } }],
    [{ weather: { rain: { odds: 0.5 } } }],
  ])('is refused where the start has moved, under %j', (site) => {
    const beans = file.beans.map((bean) =>
      bean.type === 'combi' && site.weather ? { ...bean, weather: 'rain' } : bean,
    )
    const from = (start) => withRun({ ...file, ...site, beans }, { start })
    const monday = from('2027-03-01T07:00')
    expect(() => relay(monday, from('2027-03-05T07:00'))).toThrow(
      'its start was 2027-03-01T07:00, not 2027-03-05T07:00',
    )
    expectAsOneRun(monday, from('2027-03-01 07:00'))
  })

  test('opens with another start, where nothing goes by the date', () => {
    expectAsOneRun(file, withRun(file, { start: '2027-03-05T07:00' }))
  })

  test("is refused where a sub-model's parameter differs", () => {
    const pours = withRun(exampleJson('two-pours.sitecycle'), { stopTime: 20 })
    for (const name of ['far/distance', 'nearTrucks']) {
      expect(() => relay(pours, set(name, 9, pours))).toThrow('a different model')
    }
  })

  test.each([
    [text.slice(0, -40), 'damaged'],
    [text.replace('"end":10000000', '"end":10000001'), 'damaged'],
    [text.replace('"version":', '"version":9'), 'a newer SiteCycle'],
    [JSON.stringify(file), 'not a file that --save-state has written'],
    ['null', 'not a file'],
    ['', 'not a file'],
  ])('is refused when it is not whole: %#', (broken, reason) => {
    expect(() => savedRunIn(broken, 'S')).toThrow(reason)
  })

  test('cannot hold a process, and says so', () => {
    const process = mine({
      *process(bean) {
        yield bean.hold(1)
      },
    })
    const model = modelWith(STORED_MODELS.flow, process)
    expect(() => replicate(model, 1, { saves: true })).toThrow('is written as a process')
  })
})
