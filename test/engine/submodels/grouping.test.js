import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { projectFrom, readProject } from '../../../engine/project/read'
import { writeProject } from '../../../engine/project/write'
import { renamePort } from '../../../engine/submodels/definition-edits'
import { withOwnRenamed } from '../../../engine/submodels/formulas'
import { group } from '../../../engine/submodels/group'
import { levelKeys, levelProject } from '../../../engine/submodels/levels'
import { ungroup } from '../../../engine/submodels/ungroup'
import {
  combi,
  counter,
  link,
  messagesOf,
  normal,
  overflow,
  problemsIn,
} from '../../support/models'
import { project, queue, runOnce, sink, source, thrownBy } from '../../support/models'
import { anyModel, seeded, tameTangles } from '../../support/random-models'
import { traceOf } from '../../support/traces'
import { site, use, wire } from './support'

/** Two trucks share a loader. Loading takes 2 min, and the round trip 6 more. */
const CYCLE = projectFrom(
  project({
    parameters: { trucks: 2, trip: 6 },
    beans: {
      trucks: queue('trucks'),
      loader: queue(1),
      load: combi(2),
      haul: normal('trip'),
      loads: counter({ limit: 3 }),
    },
    links: ['trucks > load > haul > loads > trucks', 'loader > load > loader'],
  }),
)

/** Nothing in it is random, and it has every rule that names or reads another bean. */
const BUSY_SITE = projectFrom(
  project({
    parameters: { crews: 2, pace: 7, slow: 'pace * 2' },
    calendars: { day: { week: { mon: ['00:00-01:00', '01:30-04:00'] } } },
    beans: {
      gate: source('pace'),
      yard: queue(0, { capacity: 3 }),
      away: sink(),
      crews: queue('crews', {
        calendar: 'day',
        costBusy: 60,
        breakdowns: { every: 50, repair: 'pace', clock: 'busy' },
      }),
      unload: combi('slow + count(done) / 4', { startWhen: 'length(yard) >= 2' }),
      pick: { type: 'branch', rule: 'condition' },
      weigh: { type: 'facility', duration: 'slow + length(yard)', calendar: 'day' },
      light: { type: 'signal', cycle: 10, open: 3 },
      road: { type: 'transport', length: '500 + 10 * repetition', speed: 20 },
      done: counter(),
      out: sink(),
    },
    links: [
      'gate > yard > unload > pick',
      overflow('yard', 'away'),
      'crews > unload',
      link('unload', 'crews', { carries: ['crews'] }),
      link('pick', 'weigh', { when: 'count(done) % 2 == 0' }),
      'pick > light > road > done > out',
      'weigh > done',
    ],
    run: { start: '2027-03-01T00:00', stopTime: 300 },
  }),
)

/** Each step picks a level, and some of the beans in it. */
const steps = fc.array(
  fc.record({ level: fc.nat(9), picks: fc.array(fc.nat(99), { minLength: 1, maxLength: 6 }) }),
  { minLength: 1, maxLength: 4 },
)

function grouped(start, chosen) {
  let result = start
  for (const { level, picks } of chosen) {
    const keys = levelKeys(result)
    const key = keys[level % keys.length]
    const { beans } = levelProject(result, key)
    const ids = picks.map((pick) => beans[pick % beans.length].id)
    result = group(result, key, ids, 'Part').project
  }
  return readProject(writeProject(result))
}

function ungrouped(start, isInnermostFirst) {
  const keys = isInnermostFirst ? levelKeys(start).reverse() : levelKeys(start)
  for (const key of keys) {
    const bean = levelProject(start, key).beans.find(({ type }) => type === 'submodel')
    if (bean) return ungrouped(ungroup(start, key, bean.id).project, isInnermostFirst)
  }
  return start
}

/** A run's figures under the ids that the beans had before they were grouped. */
function figuresOf(file) {
  const { warnings, ...figures } = runOnce(file)
  const text = JSON.stringify({ ...figures, warnings: warnings.length })
  return JSON.parse(text.replaceAll(/part\d*\//g, ''))
}

/** Random numbers go by a bean's id, so each branch is made to take its first link. */
function withoutChance(file) {
  const isFirst = (one) => file.links.find(({ from }) => from === one.from) === one
  const links = file.links.map((one) =>
    one.probability === undefined ? one : { ...one, probability: Number(isFirst(one)) },
  )
  return projectFrom({ ...file, links })
}

describe('grouping', () => {
  const made = group(CYCLE, undefined, ['trucks', 'haul', 'loads'], 'Haul fleet')

  test('gives ports to the beans that links cross to, and takes their parameters along', () => {
    expect(made.project.submodels.haulFleet).toMatchObject({
      parameters: { trucks: 2, trip: 6 },
      inputs: { haul: 'haul' },
      outputs: { trucks: 'trucks' },
    })
    expect(made.project.beans[0]).toMatchObject({
      id: made.bean,
      parameters: { trucks: 'trucks', trip: 'trip' },
    })
  })

  test('leaves the run as it was', () => {
    const trace = traceOf(made.project, { only: ['load', 'haulFleet/haul'] })
    const starts = trace.filter((line) => line.includes('started'))
    expect(starts.slice(0, 6).map((line) => line.replace(/:.*/, ''))).toEqual([
      '0 load started',
      '2 haulFleet/haul started',
      '2 load started',
      '4 haulFleet/haul started',
      '8 load started',
      '10 haulFleet/haul started',
    ])
    expect(runOnce(made.project).endTime).toBe(16)
  })

  test('has formulas reach beans across the border', () => {
    const { beans, submodels } = group(BUSY_SITE, undefined, ['unload', 'done'], 'Dock').project
    expect(submodels.dock.beans[0]).toMatchObject({
      duration: 'slow + count(done) / 4',
      startWhen: 'length(../yard) >= 2',
    })
    expect(beans.map(({ id }) => id)).not.toContain('done')
  })

  test('needs some beans', () => {
    const { problems } = thrownBy(() => group(CYCLE, undefined, [], 'Nothing'))
    expect(messagesOf(problems)).toBe('Select the beans to group first.')
  })

  test('stops at 20 levels', () => {
    const deeper = (inner) =>
      group(
        inner,
        undefined,
        inner.beans.map(({ id }) => id),
        'P',
      ).project
    let deep = CYCLE
    for (let level = 1; level <= 20; level++) deep = deeper(deep)
    expect(runOnce(deep).endTime).toBe(16)
    expect(messagesOf(thrownBy(() => deeper(deep)).problems)).toContain('is 21 levels deep')
  })
})

describe('however it is grouped', () => {
  test('a deterministic model gives the same figures', () => {
    const same = fc.property(tameTangles.map(withoutChance), steps, (flat, chosen) => {
      expect(figuresOf(grouped(flat, chosen))).toEqual(figuresOf(flat))
    })
    fc.assert(same, seeded(60))
  })

  test('so does one with calendars, breakdowns, conditions, a facility and a signal', () => {
    expect(problemsIn(BUSY_SITE)).toEqual([])
    const flat = figuresOf(BUSY_SITE)
    for (const id of ['away', 'out']) expect(flat.beans[id].count).toBeGreaterThan(0)
    const same = fc.property(steps, fc.boolean(), (chosen, isInnermostFirst) => {
      const parts = grouped(BUSY_SITE, chosen)
      expect(figuresOf(parts)).toEqual(flat)
      expect(figuresOf(ungrouped(parts, isInnermostFirst))).toEqual(flat)
    })
    fc.assert(same, seeded(30))
  })

  test('ungrouping gives back the beans, the links and even the random figures', () => {
    const models = fc.oneof(anyModel, fc.constant(BUSY_SITE)).map(projectFrom)
    const undone = fc.property(models, steps, fc.boolean(), (flat, chosen, isInnermostFirst) => {
      const back = ungrouped(grouped(flat, chosen), isInnermostFirst)
      expect(back.submodels).toBeUndefined()
      expect(back.parameters).toEqual(flat.parameters)
      for (const part of ['beans', 'links']) {
        expect(back[part]).toHaveLength(flat[part].length)
        expect(back[part]).toEqual(expect.arrayContaining(flat[part]))
      }
      expect(figuresOf(back)).toEqual(figuresOf(flat))
    })
    fc.assert(undone, seeded(40))
  })
})

describe('ungrouping one of two uses', () => {
  // Six loads each: one truck takes 6 × 5 min, and two with a haul of 8 take 3 × 10 min.
  const two = projectFrom(
    site({
      parameters: { haul: 8 },
      beans: { far: use('fleet', { trucks: 2, haul: 'haul' }), done: counter({ limit: 12 }) },
      links: [wire('dig', 'far.soil'), wire('far.delivered', 'done')],
    }),
  )

  test('keeps its values apart from the project’s, and the definition for the other', () => {
    const { project: once } = ungroup(two, undefined, 'fleet')
    expect(once.parameters).toEqual({ haul: 8, trucks: 1, haul2: 3 })
    expect(Object.keys(once.submodels)).toEqual(['fleet'])
    expect(runOnce(once).endTime).toBe(30)
  })

  test('gives other ids to beans that would clash', () => {
    const twice = ungroup(ungroup(two, undefined, 'fleet').project, undefined, 'far')
    expect(twice.beans).toEqual(['soil2', 'trucks2', 'load2', 'haul2', 'out2'])
    expect(runOnce(twice.project).endTime).toBe(30)
  })
})

describe('renaming', () => {
  const fast = projectFrom(site({ fleet: use('fleet', { haul: 1 }) }))
  const nested = group(fast, undefined, ['fleet'], 'Outer').project

  test.each([fast, nested])('a port keeps its links (%#)', (start) => {
    const renamed = renamePort(
      renamePort(start, 'fleet', 'input', 'soil', 'in'),
      'fleet',
      'output',
      'delivered',
      'in',
    )
    expect(renamed.submodels.fleet).toMatchObject({
      inputs: { in: 'soil' },
      outputs: { in: 'out' },
    })
    expect(runOnce(renamed).endTime).toBe(6 * 3)
  })

  test('a parameter keeps the values that it is given', () => {
    const renamed = withOwnRenamed(nested, 'fleet', 'haul', 'trip')
    expect(renamed.submodels.outer.beans[0].parameters).toEqual({ trip: 1 })
    expect(runOnce(renamed).endTime).toBe(6 * 3)
  })
})
