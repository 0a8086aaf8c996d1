import { describe, expect, test } from 'vitest'
import { checkProject } from '../../engine/model/check'
import { html } from '../../engine/report/markup'
import { group } from '../../engine/submodels/group'
import { drawControl } from '../../renderer/live/control-drawing'
import { headlineOf } from '../../renderer/live/headline'
import { refitEdit } from '../../renderer/live/refit-edit'
import { drawScatter } from '../../renderer/live/scatter-drawing'
import { horizonFrom, targetValueFrom } from '../../renderer/live/typed-settings'
import { downSentence, finishSentence, whereaboutsIn } from '../../renderer/live/whereabouts'
import { truckCycle } from '../projects/truck-cycle'

const modelOf = (project) => checkProject(project).model
const model = modelOf(truckCycle())

describe('what is typed for the horizon and the target', () => {
  test.each([
    ['until', '480', { kind: 'until', time: 480 }],
    ['until', '1,500', { kind: 'until', time: 1500 }],
    ['ahead', '2 h', { kind: 'ahead', length: 120 }],
    ['end', 'left over', { kind: 'end' }],
  ])('%s "%s"', (kind, typed, horizon) => {
    expect(horizonFrom(kind, typed, model, 0)).toEqual(horizon)
  })

  test('a day with no time of day lasts to its end', () => {
    const calendars = { Days: { week: { mon: ['07:00-15:00'] } } }
    const cycle = truckCycle({ start: '2027-03-01T07:00' }, { trucks: { calendar: 'Days' } })
    const dated = modelOf({ ...cycle, calendars })
    expect(targetValueFrom({ id: 'finishTime' }, '2 Mar', dated, 0)).toBe((17 + 24) * 60)
    expect(horizonFrom('until', '1 Mar', dated, 0).time).toBe(17 * 60)
    expect(horizonFrom('until', '2 Mar 07:00', dated, 0).time).toBe(24 * 60)
  })

  test.each(['', 'soon', '.'])('"%s" is no length', (typed) => {
    expect(horizonFrom('ahead', typed, model, 0)).toMatch(/^Give a number of min/)
  })

  test('only a criterion of time takes a unit, and a decimal comma is not taken for thousands', () => {
    expect(targetValueFrom({ id: 'finishTime' }, '6 h', model, 0)).toBe(360)
    expect(targetValueFrom({ id: 'cost' }, '12,500.5', model, 0)).toBe(12_500.5)
    for (const typed of ['6 h', '1,5', '0,125']) {
      expect(targetValueFrom({ id: 'cost' }, typed, model, 0)).toMatch(/^Give the target/)
    }
  })
})

test('the present state is told by bean', () => {
  const state = {
    time: 30,
    queues: { trucks: [{ count: 2 }, { waited: 3 }], loader: 0 },
    tasks: [
      { task: 'haul', elapsed: 1 },
      { task: 'haul', elapsed: 6 },
    ],
    counters: { loads: 4 },
    down: [{ resource: 'trucks' }],
  }
  expect(whereaboutsIn(model, state).map(({ name, text }) => `${name}: ${text}`)).toEqual([
    'Trucks: 3 waiting',
    'Haul: 2 under way',
    'Loads: 4 counted',
  ])
  expect(downSentence(model, state)).toBe('Down: 1 unit of Trucks.')
})

test('the job is finished once a counter has reached its limit', () => {
  const limited = modelOf(truckCycle({}, { loads: { limit: 5 } }))
  expect(finishSentence(limited, { time: 0 })).toBe('')
  expect(finishSentence(limited, { time: 50, counters: { loads: 4 } })).toBe('')
  expect(finishSentence(limited, { time: 55, counters: { loads: 5 } })).toMatch(/finished: "Loads"/)
})

test.each([
  [{ leader: null }, 'Too early to say which policy is ahead'],
  [{ leader: 'A', isTooClose: true }, 'No policy is clearly ahead on cost'],
  [{ leader: 'A' }, '"A" is ahead on cost, but is not shown to dominate'],
  [{ leader: 'A', dominates: true }, '"A" is ahead on cost, and dominates'],
])('the headline of %o', (verdict, headline) => {
  const rows = [{ mean: 1 }, { mean: 2 }]
  const view = { trials: { count: 10 } }
  expect(headlineOf(view, { label: 'Cost' }, { ...verdict, rows })).toBe(headline)
})

describe('a refitted duration', () => {
  const refit = { duration: { type: 'uniform', min: 24, max: 28 }, count: 40 }
  const editOf = (project, task) =>
    refitEdit(modelOf(project), model, task, refit, new Date(2027, 2, 3))
  const meanOf = (project, task) =>
    modelOf(project)
      .beans.find(({ id }) => id === task)
      .settings.duration('duration')
      .mean()

  test('goes to its task, also within a sub-model', () => {
    const plain = truckCycle()
    const { project, bean } = group(plain, undefined, ['haul', 'loads'], 'Road')
    const inner = `${bean}/haul`
    expect(meanOf(editOf(plain, 'haul').apply(plain), 'haul')).toBeCloseTo(26)
    expect(meanOf(editOf(project, inner).apply(project), inner)).toBeCloseTo(26)
  })

  test('is kept out of a project that it no longer fits', () => {
    expect(editOf(truckCycle(), 'gone')).toMatch(/no such task/)
    expect(editOf({ ...truckCycle(), timeUnit: 'h' }, 'haul')).toMatch(/unit of time/)
  })

  test('does not change the other uses of a sub-model', () => {
    const { project, bean } = group(truckCycle(), undefined, ['haul', 'loads'], 'Road')
    const second = { ...project.beans.find(({ id }) => id === bean), id: 'second', name: 'Second' }
    const twice = { ...project, beans: [...project.beans, second] }
    expect(editOf(twice, `${bean}/haul`)).toMatch(/more than once/)
  })
})

describe('the drawings', () => {
  const axis = { label: '<b>', unit: '' }
  const chartOf = (...points) => ({
    x: axis,
    y: axis,
    marks: [],
    lines: [{ name: 'A', colour: 'red', points: points.map(([x, y]) => ({ x, y })) }],
  })
  const pathsIn = ({ shapes }, kind) =>
    [...html`${shapes}`.text.matchAll(new RegExp(`class="${kind}" d="(.*?)"`, 'g'))].map(
      ([, d]) => d,
    )

  test('each cumulative distribution steps up in line with the dot of its trial', () => {
    const drawn = drawScatter(
      {
        dots: chartOf([10, 300], [17, 140]),
        across: chartOf([10, 50], [17, 100]),
        up: chartOf([140, 50], [300, 100]),
      },
      500,
    )
    const dots = [...pathsIn(drawn, 'trials')[0].matchAll(/M([\d.]+) ([\d.]+)/g)]
    const [above, beside] = pathsIn(drawn, 'series')
    expect(dots).toHaveLength(2)
    for (const [, x, y] of dots) {
      expect(above).toContain(`H${x}V`)
      expect(beside).toContain(`V${y}H`)
    }
    expect(html`${drawn.shapes}`.text).not.toContain('<b>')
  })

  test('only periods outside their limits are marked', () => {
    const points = [4, 6, 7, 3].map((actual, from) => {
      return { from, to: from + 1, actual, expected: 5, low: 4, high: 6 }
    })
    const [marked] = pathsIn(drawControl(chartOf(), points, 500), 'outside')
    expect(marked.match(/M/g)).toHaveLength(2)
  })
})
