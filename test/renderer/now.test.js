import { describe, expect, test } from 'vitest'
import { toTicks } from '../../bean-library/time'
import { Simulation } from '../../engine/kernel/simulation'
import { forecast } from '../../engine/observed/forecast'
import { observe } from '../../engine/observed/observe'
import { answerOf } from '../../renderer/now/answer'
import { draftOf } from '../../renderer/now/fields'
import { readDraft } from '../../renderer/now/read-draft'
import { EXAMPLE_FILES, exampleJson } from '../support/example-files.js'
import { combi, counter, crewLoop, modelOf, queue, uniform } from '../support/models.js'

const example = (name) => modelOf(exampleJson(name))
const earthmoving = example('earthmoving.sitecycle')
const read = (texts, model = earthmoving) => readDraft({ texts, badWeather: [] }, model)

function seenAt(time, model) {
  const simulation = new Simulation(model, 1)
  simulation.advance(toTicks(time))
  return observe(simulation)
}

describe("the foreman's form", () => {
  test('takes 11:00, 62 loads done and one truck down', () => {
    expect(read({ time: '11:00', 'done loads': '62', 'down trucks': '1' }).state).toEqual({
      time: 240,
      counters: { loads: 62 },
      down: [{ resource: 'trucks', count: 1 }],
    })
  })

  test('takes another start of work, a return, and where units are', () => {
    const down = { 'down trucks': '1', 'until trucks': '12:00' }
    const places = { 'underWay haul': '2; 90 s', 'waiting atDump': '0' }
    expect(read({ time: '11:00', start: '6:30', ...down, ...places }).state).toEqual({
      time: 270,
      down: [{ resource: 'trucks', count: 1, until: 330 }],
      queues: { atDump: 0 },
      tasks: [2, 1.5].map((elapsed) => ({ task: 'haul', elapsed })),
    })
  })

  test.each([
    ['time', 'soon', 'Type a time'],
    ['time', '6:00', 'before work began'],
    ['start', 'early', 'Type a time'],
    ['done loads', '1,200', 'whole number'],
    ['down trucks', '11', '11 units of "Trucks" down, but the fleet has 10'],
    ['underWay haul', '3,5', 'a time for each'],
  ])('puts a fault beside %s, for "%s"', (key, text, fault) => {
    const { state, faults } = read({ time: '11:00', [key]: text })
    expect(state).toBeUndefined()
    expect(faults.get(key)).toContain(fault)
  })

  test.each(EXAMPLE_FILES)('loses nothing that it takes from a replay of %s', (name) => {
    const model = example(name)
    const seen = seenAt(37.123456, model)
    expect(readDraft(draftOf(seen, model), model).state).toEqual(seen)
  })

  test('takes a unit that is newly down from those that wait at home', () => {
    const draft = draftOf(seenAt(1, earthmoving), earthmoving)
    const { state } = readDraft(
      { ...draft, texts: { ...draft.texts, 'down trucks': '1' } },
      earthmoving,
    )
    expect(state.tasks).toHaveLength(2)
    expect(state.down).toEqual([{ resource: 'trucks', count: 1 }])
  })
})

describe('the answer', () => {
  function answer(parts, texts) {
    const model = modelOf(crewLoop(parts))
    const { state, clock } = read({ time: '11:00', ...texts }, model)
    return answerOf(forecast(model, state, 400), clock)
  }

  test('tells the output by the stop time', () => {
    const done = counter({ quantity: 15, unit: 'm³' })
    const parts = { crew: queue(3), work: combi(10), done, run: { stopTime: 480 } }
    // Two of the three make 24 passes each in the 4 hours that are left.
    const { headline, target } = answer(parts, { 'done done': '62', 'down crew': '1' })
    expect(headline).toBe('By 15:00: “done” at 110 (1,650 m³)')
    expect(['110', '111'].map(target.chanceOf)).toEqual([
      { value: 'over 99%' },
      { value: 'under 1%' },
    ])
  })

  test('stands the bar for a count over that count', () => {
    // In the 240 minutes that are left, passes of 40 to 80 minutes make between 3 and 6.
    const parts = { work: combi(uniform(40, 80)), done: counter(), run: { stopTime: 480 } }
    const { bins } = answer({ crew: queue(1), ...parts }).chart
    const tallest = bins.reduce((most, bin) => (bin.value > most.value ? bin : most))
    expect([3, 4]).toContain((tallest.from + tallest.to) / 2)
  })

  test('takes a day as met at any hour of it', () => {
    const calendars = { Days: { week: { mon: ['07:00-15:00'], tue: ['07:00-15:00'] } } }
    const crew = queue(1, { calendar: 'Days' })
    const run = { start: '2027-03-01T07:00' }
    // Ten hours are left at 11:00 on Monday, so the job ends at 13:00 on Tuesday.
    const { target } = answer({
      crew,
      work: combi(60),
      done: counter({ limit: 10 }),
      calendars,
      run,
    })
    const chances = (...typed) => typed.map((text) => target.chanceOf(text).value)
    expect(chances('2 Mar', 'Tue', '2027-03-02', '2 Mar 13:00')).toEqual(Array(4).fill('over 99%'))
    expect(chances('1 Mar', '2 Mar 12:59')).toEqual(['under 1%', 'under 1%'])
  })

  test('counts trials that the stop time cut off as not finished', () => {
    const parts = {
      work: combi(uniform(0, 100)),
      done: counter({ limit: 2 }),
      run: { stopTime: 260 },
    }
    const { headline, target } = answer(parts, { 'done done': '1' })
    expect(headline).toBe('The job is unlikely to finish')
    // 20 of the 100 minutes are left. Three standard errors are 6 points.
    expect(Math.abs(parseInt(target.chanceOf('11:20').value) - 20)).toBeLessThanOrEqual(6)
    expect(target.chanceOf('13:00').value).toContain('or more, as trials stop at 11:20')
    expect(target.chanceOf('10:00').fault).toContain('has passed')
  })
})
