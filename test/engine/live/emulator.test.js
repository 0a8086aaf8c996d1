import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { toTime } from '../../../bean-library/time'
import { Simulation } from '../../../engine/kernel/simulation'
import { Emulator } from '../../../engine/live/emulator/emulator'
import { SiteTracker } from '../../../engine/live/site/site-tracker'
import { checkObserved } from '../../../engine/observed/check'
import { observe } from '../../../engine/observed/observe'
import { policiesOf } from '../../../engine/policies/policy'
import { modelUnder } from '../../../engine/policies/under'
import { isError } from '../../../engine/project/problem'
import { projectFrom } from '../../../engine/project/read'
import { measure } from '../../../engine/results/measure'
import { EXAMPLE_FILES, exampleJson } from '../../support/example-files.js'
import { interruptedSites } from '../../support/interrupted-sites'
import * as write from '../../support/models'
import { anyModel, seeded } from '../../support/random-models'
import { viaJson } from '../../support/values.js'

/** One line for each thing in a state, so that two ways to write the same state are equal. */
function factsOf({ time, queues, tasks = [], counters, gathered, sources, ...rest }) {
  const carried = ({ born, priority, due }) => `born ${born}, priority ${priority}, due ${due}`
  const waiting = new Map()
  for (const [id, groups] of Object.entries(queues ?? {})) {
    for (const group of groups || []) {
      const key = `in ${id} for ${group.waited}, ${carried(group)}`
      waiting.set(key, (waiting.get(key) ?? 0) + group.count)
    }
  }
  const each = (part, say) => Object.entries(part ?? {}).map(([id, one]) => `${id} ${say(one)}`)
  return [
    `time ${time}, bad weather ${rest.badWeather ?? []}`,
    ...[...waiting].map(([key, count]) => `${count} ${key}`),
    ...tasks.map((go) => `${go.task} for ${go.elapsed}, ${carried(go)}, lent ${go.lent}`),
    ...each(counters, (count) => `passed ${count}`),
    ...each(gathered, (held) => `holds ${held.count ?? held}, ${carried(held)}`),
    ...each(sources, ({ made }) => `made ${made}`),
    ...each(rest.signals, ({ lastPass, passes }) => `let ${passes} pass at ${lastPass}`),
    ...(rest.down ?? [])
      .filter(({ at }) => at)
      .map(({ resource, at, since }) => `${resource} down in ${at} since ${since}`),
  ].sort()
}

function site(file, { policy, seed = 1, ...more } = {}) {
  const project = projectFrom({ ...file, run: { ...file.run, seed, warmUp: 0 } })
  policy ??= policiesOf(project)[0].name
  const model = modelUnder(project, policy)
  const emulator = new Emulator({ project, policy, seed, slower: {}, name: 'e', ...more })
  const followed = { project, model, emulator, tracker: new SiteTracker(model), states: 0 }
  followed.advanceTo = (time) => {
    emulator.advanceTo(time)
    for (const post of viaJson(emulator.take())) {
      const { tracker } = followed
      const answer = post.state ? tracker.acceptState(post.state) : tracker.accept(post)
      if (answer.outcome !== 'accepted') throw new Error(JSON.stringify({ post, answer }))
      if (post.state) followed.states++
    }
  }
  return followed
}

/** Holds the tracker against a run of its own, with the same seed, at each of so many instants. */
function follow(file, instants, { leftOut, ...options } = {}) {
  const said = (state) => factsOf({ ...state, ...leftOut }).join('\n')
  const followed = site(file, options)
  const simulation = new Simulation(followed.model, 1)
  for (let instant = 0; instant <= instants; instant++) {
    followed.advanceTo(toTime(simulation.now))
    const wanted = said(observe(simulation))
    expect(said(followed.tracker.state())).toBe(wanted)
    if (instant % 50 === 7) {
      followed.tracker = new SiteTracker(followed.model, viaJson(followed.tracker.save()))
    }
    if (simulation.stopReason !== null || instant === instants) break
    simulation.advance(simulation.nextInstant())
  }
  return { ...followed, simulation }
}

function expectSameFigures({ tracker, simulation }) {
  const near = (value) => {
    if (typeof value === 'number') return expect.closeTo(value, 4)
    if (value === null || typeof value !== 'object') return value
    return Object.fromEntries(Object.entries(value).map(([name, one]) => [name, near(one)]))
  }
  const figures = { ...tracker.performance(), stopReason: simulation.stopReason }
  expect(measure(simulation)).toMatchObject(near(figures))
}

describe('a tracker that is fed by the emulator', () => {
  const cases = EXAMPLE_FILES.flatMap((name) =>
    policiesOf(projectFrom(exampleJson(name))).map((policy) => [name, policy.name]),
  )

  test.each(cases)('has the state and figures of %s (%s), from events alone', (name, policy) => {
    const property = fc.property(fc.nat(), (seed) => {
      const followed = follow(exampleJson(name), 200, { policy, seed })
      expect(followed.states).toBe(0)
      expectSameFigures(followed)
      expect(checkObserved(followed.model, followed.tracker.state()).filter(isError)).toEqual([])
    })
    fc.assert(property, seeded(1))
  })

  test('does so for random models', () => {
    const property = fc.property(anyModel, (file) => {
      const followed = follow(file, 30)
      expect(followed.states).toBe(0)
    })
    fc.assert(property, seeded(20))
  })

  test('does so through shifts, weather and breakdowns', () => {
    const sites = interruptedSites.filter(({ beans }) =>
      beans.every(({ type }) => type !== 'consolidate'),
    )
    const property = fc.property(sites, (file) => {
      const beans = file.beans.map((bean) => (bean.preempts ? { ...bean, preempts: false } : bean))
      expect(follow({ ...file, beans }, 80).states).toBe(0)
    })
    fc.assert(property, { ...seeded(5), endOnFailure: true })
  })

  // A unit that goes down in a consolidate is not followed, as the manual says.
  test('keeps every unit in its place by whole states, where events cannot', () => {
    const property = fc.property(interruptedSites, (file) => {
      follow(file, 50, { leftOut: { down: [] } })
    })
    fc.assert(property, { ...seeded(3), endOnFailure: true })
  })

  test('follows a facility that overflows, and a signal', () => {
    const file = write.project({
      beans: {
        cars: write.source(write.exponential(1), { dueIn: write.uniform(2, 9) }),
        wash: { type: 'facility', servers: 2, capacity: 1, duration: 2.5, costBusy: 60 },
        light: { type: 'signal', cycle: 5, open: 2, perOpening: 3 },
        out: write.sink(),
        lost: write.sink(),
      },
      links: ['cars > wash > light > out', write.overflow('wash', 'lost')],
      run: { stopTime: 60 },
    })
    const followed = follow(file, 500)
    expect(followed.states).toBe(0)
    expect(followed.tracker.performance().beans.lost.count).toBeGreaterThan(0)
    expectSameFigures(followed)
  })

  test('gets whole states where work is pre-empted', () => {
    const file = write.project({
      beans: {
        crew: write.queue(1),
        sweep: write.combi(10),
        alarm: write.oneAt(4),
        calls: write.queue(0),
        rescue: write.combi(2, { priority: 0, preempts: true }),
      },
      links: ['crew > sweep > crew > rescue > crew', 'alarm > calls > rescue'],
      run: { stopTime: 15 },
    })
    const { tracker, states, simulation } = follow(file, 20)
    expect(tracker.performance().endTime).toBe(toTime(simulation.now))
    expect(tracker.performance().resources.crew.utilization).toBe(1)
    expect(states).toBe(2)
    expect(tracker.durations().sweep.values).toEqual([10])
  })
})

describe('the emulator', () => {
  const crews = write.crewLoop({
    crew: write.queue('crews'),
    work: write.combi(10),
    parameters: { crews: 2 },
    policies: [
      { name: 'Two', parameters: { crews: 2 } },
      { name: 'One', parameters: { crews: 1 } },
      { name: 'Three', parameters: { crews: 3 } },
    ],
    run: { stopTime: 100 },
  })

  test('runs a task slower than the model', () => {
    const { advanceTo, tracker } = site(write.crewLoop(), { slower: { work: 2.5 } })
    advanceTo(10)
    expect(tracker.durations().work.values).toEqual([2.5, 2.5, 2.5, 2.5])
  })

  test('refuses to slow what is no task, and goes on as it was', () => {
    const { advanceTo, tracker, emulator } = site(write.crewLoop())
    expect(() => emulator.change({ slower: { wrok: 2 } })).toThrow('The nearest is "work"')
    expect(() => emulator.change({ slower: { work: 0 } })).toThrow('from 0.01 to 100 times')
    advanceTo(3)
    expect(tracker.state().counters.done).toBe(3)
  })

  test.each([
    // Both crews finish at 10 and 20. One leaves then, and the other finishes at 30 and 40.
    ['One', 6, 1],
    // The third crew joins at 15, and finishes at 25 and 35.
    ['Three', 10, 3],
  ])('switches to the fleet of "%s" in mid-task', (policy, done, units) => {
    const { advanceTo, tracker, emulator, project } = site(crews)
    advanceTo(15)
    emulator.change({ policy })
    tracker.setModel(modelUnder(project, policy))
    advanceTo(41)
    expect(tracker.performance().beans.done.count).toBe(done)
    expect(tracker.performance().resources.crew).toMatchObject({ units, utilization: 1 })
  })
})
