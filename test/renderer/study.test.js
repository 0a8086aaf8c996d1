import { describe, expect, test } from 'vitest'
import { checkProject } from '../../engine/model/check'
import { projectFrom, readProject } from '../../engine/project/read'
import { replicateAll } from '../../engine/results/experiment'
import { checkStudy } from '../../engine/study/study'
import { freeParameterName, makeParameter } from '../../renderer/document/make-parameter'
import { substanceOf } from '../../renderer/document/substance'
import { modelBasis } from '../../renderer/study/basis'
import { fleetRange, proposedFleets, proposeStudy } from '../../renderer/study/proposal'
import { questionOf } from '../../engine/study/question'
import { gapBetween, mishapOf, sortedPlaces } from '../../renderer/study/rows'
import { changeStudy, idOf, removeStudy } from '../../renderer/study/study-edits'
import { shownValues } from '../../engine/study/values'
import { storedValues } from '../../renderer/study/typed-values'
import { plainNumbersOf } from '../../renderer/study/variables'
import { fleetCycle, studied } from '../engine/charts/study-support.js'
import { truckCycle } from '../projects/truck-cycle.js'
import { EXAMPLE_FILES, exampleText } from '../support/example-files.js'

const EXAMPLES = EXAMPLE_FILES

function example(file) {
  return readProject(exampleText(file))
}

function proposed(project) {
  const { model } = checkProject(project)
  return proposeStudy(model, proposedFleets(model)).apply(project)
}

describe('the proposed study', () => {
  test.each(EXAMPLES)('of %s can be run as it is', (file) => {
    const project = proposed(example(file))
    const { factors, objective } = checkStudy(project, project.studies.at(-1)).question
    expect(objective).not.toBeNull()
    expect(factors.length).toBeGreaterThan(0)
    for (const { values, own } of factors) expect(values).toContain(own)
  })

  test('finds the fleets that are handed to sub-models', () => {
    const { vary } = proposed(example('two-pours.sitecycle')).studies.at(-1)
    expect(vary).toEqual({ nearTrucks: '1..4', farTrucks: '1..4' })
  })

  test('makes parameters of counts that are plain numbers', () => {
    const { parameters, beans, studies } = proposed(projectFrom(truckCycle()))
    expect(parameters).toEqual({ trucks: 3, loader: 1 })
    expect(beans.slice(0, 2).map(({ units }) => units)).toEqual(['trucks', 'loader'])
    expect(studies).toEqual([
      { vary: { trucks: '1..5', loader: '1..4' }, minimize: 'beans.loads.unitCost' },
    ])
  })

  test('keeps a large fleet to eleven sizes', () => {
    expect(fleetRange(10)).toEqual({ from: 8, to: 18, step: 1 })
    expect(fleetRange(200)).toEqual({ from: 160, to: 360, step: 20 })
  })
})

describe('making a parameter', () => {
  test.each(EXAMPLES)('of every number in %s changes no result', (file) => {
    const read = example(file)
    const before = { ...read, run: { ...read.run, replications: 1, stopTime: 300, warmUp: 0 } }
    const numbers = plainNumbersOf(before)
    const after = numbers.reduce(
      (project, { spot, words }) =>
        makeParameter(spot, freeParameterName(project, words)).apply(project),
      before,
    )
    const added = Object.values(after.parameters).slice(Object.keys(before.parameters).length)
    expect(added).toEqual(numbers.map(({ value }) => value))
    const figuresOf = (project) => replicateAll(checkProject(project).model)[0].figures
    expect(figuresOf(after)).toEqual(figuresOf(before))
  })

  test('of a rate that is paid the same while it waits takes the idle time along', () => {
    const project = truckCycle(undefined, { loader: { costIdle: 30 } })
    const rates = plainNumbersOf(project).filter(({ label }) => label.includes('Cost'))
    expect(rates.map(({ label }) => label)).toEqual([
      'Trucks: Cost an hour',
      'Loader: Cost at work',
      'Loader: Cost when idle',
    ])
    const [hired, owned] = rates.map(({ spot }) => makeParameter(spot, 'rate').apply(project).beans)
    expect(hired[0]).toMatchObject({ costBusy: 'rate', costIdle: 'rate' })
    expect(hired[1]).toEqual(project.beans[1])
    expect(owned[1]).toMatchObject({ costBusy: 'rate', costIdle: 30 })
  })

  test.each([
    ['Curing bays', 'curingBays'],
    ['Trucks', 'trucks2'],
    ['20 t <b>', 'tB'],
    ['起重机', '起重机'],
    ['?', 'value'],
    ['This', 'this2'],
    ['Spare TBMs', 'spareTBMs'],
    ['DUMP TRUCKS', 'dumpTrucks'],
  ])('names "%s" %s', (words, name) => {
    expect(freeParameterName(fleetCycle(), words)).toBe(name)
  })
})

test.each([
  ['8 to 18', '8..18'],
  ['8-18, 20', '8..18, 20'],
  ['-2 to -1', '-2..-1'],
  ['1e-3, 0.5 to 2 by 0.25', '1e-3, 0.5..2 by 0.25'],
])('the values "%s" are kept as "%s"', (typed, stored) => {
  expect(storedValues(typed)).toBe(stored)
  expect(storedValues(shownValues(stored))).toBe(stored)
})

test('fleets are not compared on one draw of luck', () => {
  const byChance = { haul: { duration: { type: 'uniform', min: 15, max: 25 } } }
  const replicationsFor = (...args) => proposed(truckCycle(...args)).studies[0].replications
  expect(replicationsFor({ stopTime: 100 }, byChance)).toBe(30)
  expect(replicationsFor({ stopTime: 100, replications: 12 }, byChance)).toBeUndefined()
  expect(replicationsFor({ stopTime: 100 })).toBeUndefined()
})

test('a study keeps its results through edits, and leaves no trace when it is deleted', () => {
  const project = { ...fleetCycle(), studies: [{ vary: { trucks: '1..3' } }] }
  const edited = changeStudy(0, { name: 'Mine', vary: {} }).apply(project)
  expect(edited.studies).toEqual([{ name: 'Mine' }])
  expect(idOf(edited.studies[0])).toBe(idOf(project.studies[0]))
  expect(substanceOf(edited)).toBe(substanceOf(fleetCycle()))
  expect(removeStudy(0).apply(edited)).not.toHaveProperty('studies')
})

test('results go out of date with any parameter that some scenario leaves to the model', () => {
  const project = fleetCycle()
  const holds = (spec, changes) =>
    modelBasis({ ...project, parameters: { ...project.parameters, ...changes } }, spec) ===
    modelBasis(project, spec)
  const grid = { vary: { trucks: '1..3' } }
  expect(holds(grid, { trucks: 9 })).toBe(true)
  expect(holds(grid, { loaders: 2 })).toBe(false)
  const scenarios = [{ name: 'Two loaders', parameters: { loaders: 2 } }]
  expect(holds({ ...grid, scenarios }, { trucks: 9 })).toBe(false)
})

test('the table puts the best first, and what has no figure last either way', () => {
  // One, two and three trucks cost $7.50, $5.71 and $5.00 a m³. Three cost $500 in all.
  const results = studied(fleetCycle(), {
    vary: { trucks: '0, 1, 1.5, 2, 3' },
    minimize: 'beans.loads.unitCost',
    constraints: [{ of: 'cost', atMost: 450 }],
  })
  expect(sortedPlaces(results, { by: 'rank' })).toEqual([3, 1, 4, 0, 2])
  const byCost = (isDescending) =>
    sortedPlaces(results, { by: 'figure', key: 'cost', isDescending })
  expect(byCost(false)).toEqual([1, 3, 4, 0, 2])
  expect(byCost(true)).toEqual([4, 3, 1, 0, 2])
  expect([0, 2, 4].map((place) => mishapOf(results, place))).toEqual([
    'Stalls',
    'Cannot run',
    'Misses a constraint',
  ])
  const gap = (path) => gapBetween(results, 1, 3, path)
  expect(gap('beans.loads.unitCost')).toEqual({ amount: '+1.79', verdict: 'worse' })
  expect(gap('beans.loads.perHour')).toEqual({ amount: '−18', verdict: 'worse' })
})

test('the question is put as a planner would put it', () => {
  const spec = {
    minimize: 'beans.loads.unitCost',
    constraints: [{ of: 'endTime', atMost: '2027-04-30', chance: 0.9 }],
  }
  expect(questionOf(spec, checkProject(fleetCycle()).model)).toBe(
    'Lowest unit cost that finishes by Fri 30 Apr 2027 with 90% confidence',
  )
})
