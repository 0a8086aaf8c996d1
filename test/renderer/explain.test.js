import { describe, expect, test } from 'vitest'
import { diagramOf } from '../../engine/diagram/diagram'
import { overlaps } from '../../engine/diagram/geometry'
import { usesIn } from '../../engine/formula/uses'
import { instancesOf, levelOf } from '../../engine/submodels/level'
import { projectFrom } from '../../engine/project/read'
import { group } from '../../engine/submodels/group'
import { setInstanceParameter } from '../../renderer/document/definition-edits'
import { adoption } from '../../renderer/explain/adopting'
import { calloutsFor } from '../../renderer/explain/callouts'
import { explained, haulage } from '../engine/explain/support.js'
import { counter, modelOf, queue } from '../support/models.js'
import { EXAMPLE_FILES, exampleJson } from '../support/example-files.js'

describe('applying a neighbour', () => {
  function applied(file) {
    const model = modelOf(file)
    const neighbour = explained(file).by['trucks: 3 → 4']
    return adoption(neighbour, model, usesIn(model.project))?.apply(model.project)
  }

  test('sets a number, or the parameter that stands for it', () => {
    expect(applied(haulage()).beans[0].units).toBe(4)
    const changed = applied(haulage({ parameters: { n: 3 }, beans: { trucks: queue('n') } }))
    expect([changed.parameters.n, changed.beans[0].units]).toEqual([4, 'n'])
  })

  test('follows a parameter out of a sub-model, or sets it on that bean', () => {
    const flat = projectFrom(haulage({ parameters: { n: 3 }, beans: { trucks: queue('n') } }))
    const { project: grouped } = group(flat, undefined, ['trucks'], 'Fleet')
    function appliedIn(file) {
      const model = modelOf(file)
      const neighbour = explained(file).by['Fleet › trucks: 3 → 4']
      return adoption(neighbour, model, usesIn(model.project)).apply(file)
    }
    expect(appliedIn(grouped).parameters).toEqual({ n: 4 })

    const own = appliedIn(setInstanceParameter('fleet', 'n', undefined).apply(grouped))
    expect([own.parameters, own.beans[0].parameters]).toEqual([{ n: 3 }, { n: 4 }])
  })

  test.each([
    ['a formula', { n: 2 }, { trucks: queue('n + 1') }],
    ['a parameter that is a formula', { n: '1 + 2' }, { trucks: queue('n') }],
    ['a shared parameter', { n: 3 }, { trucks: queue('n'), loads: counter({ quantity: 'n' }) }],
  ])('leaves %s alone', (_, parameters, beans) => {
    expect(applied(haulage({ parameters, beans }))).toBeUndefined()
  })
})

test.each(EXAMPLE_FILES)('no callout in %s hides a bean or another', (name) => {
  const whole = modelOf(exampleJson(name))
  for (const id of ['', ...instancesOf(whole).map((instance) => instance.id)]) {
    expectClearCallouts(levelOf(whole, id).model)
  }
})

function expectClearCallouts(model) {
  const diagram = diagramOf(model)
  // The worst case: every combi lacks every one of its queues.
  const waits = model.beans
    .filter(({ descriptor }) => descriptor.role === 'combi')
    .map((combi) => ({
      combi,
      lacks: combi.inputs.map(({ from, amount }) => ({ queue: from, amount, held: 0 })),
    }))
  const callouts = calloutsFor(waits, diagram)
  expect(callouts).toHaveLength(waits.length)
  for (const callout of callouts) {
    const others = [...diagram.beans, ...callouts].filter((other) => other !== callout)
    expect(others.filter(({ box }) => overlaps(box, callout.box))).toHaveLength(0)
  }
}
