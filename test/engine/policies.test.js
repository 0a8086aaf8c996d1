import { describe, expect, test } from 'vitest'
import { scriptOf } from '../../engine/api/script'
import { convertProject } from '../../engine/formula/convert-project'
import { withPolicy } from '../../engine/policies/apply'
import { withoutLostSettings } from '../../engine/policies/in-step'
import { policiesOf } from '../../engine/policies/policy'
import { modelUnder, policyProblems } from '../../engine/policies/under'
import { projectFrom, readProject } from '../../engine/project/read'
import { writeProject } from '../../engine/project/write'
import { inputTables } from '../../engine/report/inputs'
import { meaningOf } from '../../engine/store/meaning'
import { group } from '../../engine/submodels/group'
import { ungroup } from '../../engine/submodels/ungroup'
import { removeBean, setParameter } from '../../renderer/document/edits'
import { renameParameter } from '../../renderer/document/parameter-edits'
import { addPolicy, removePolicy, setPolicyValue } from '../../renderer/policies/policy-edits'
import { saved, sitecycle } from '../support/command-line'
import { combi, counter, crewLoop, link, messagesOf, modelOf } from '../support/models'
import { project, queue, runOnce, thrownBy } from '../support/models'

/** In 60 minutes, each of the crew does 60 / cycle jobs: 12 as it is drawn. */
function crewWith(...policies) {
  const parameters = { size: 2, cycle: 10, spare: 1 }
  const file = crewLoop({ crew: queue('size'), work: combi('cycle'), parameters })
  return projectFrom({ ...file, run: { stopTime: 60 }, policies })
}

const named = (settings) => ({ name: 'P', ...settings })
const faultsOf = (...policies) => messagesOf(policyProblems(crewWith(...policies))).split('\n')

function jobsUnder(given, id = 'done') {
  return runOnce(withPolicy(given, given.policies[0])).beans[id].count
}

describe('a policy', () => {
  test.each([
    [{}, 12],
    [{ parameters: { size: 3, cycle: 5 } }, 36],
    [{ parameters: { spare: 3 }, beans: { crew: { units: 'size + spare' } } }, 30],
  ])('%j does %i jobs', (settings, jobs) => {
    expect(jobsUnder(crewWith(named(settings)))).toBe(jobs)
  })

  test('settles which of two tasks gets the crew', () => {
    const file = project({
      beans: { crew: queue(1), a: combi(10, { priority: 1 }), b: combi(20), done: counter() },
      links: ['a', 'b'].flatMap((task) => [link('crew', task), link(task, 'crew')]),
      run: { stopTime: 60 },
      policies: [named({ beans: { b: { priority: 0 } } })],
    })
    const given = projectFrom({ ...file, links: [...file.links, link('b', 'done')] })
    expect([runOnce(given).beans.done.count, jobsUnder(given)]).toEqual([0, 3])
  })

  test('is implied where the project names none', () => {
    expect(policiesOf(crewWith())).toEqual([{ name: 'As drawn' }])
    expect(modelUnder(crewWith(), 'as drawn').beans).toHaveLength(3)
  })

  test('has no bearing on an ordinary run, and is saved, exported and reported', () => {
    const given = crewWith(
      named({ parameters: { size: 3 }, beans: { crew: { discipline: 'due' } } }),
    )
    expect(meaningOf(modelOf(given))).toBe(meaningOf(modelOf(crewWith())))
    expect(readProject(writeProject(given))).toEqual(given)
    expect(scriptOf(given)).toMatch(/policies:.*discipline: 'due'/s)
    expect(inputTables(modelOf(given)).at(-1).rows).toEqual([
      ['P', 'Size = 3; crew: order = Earliest due date first'],
    ])
  })
})

describe('a faulty policy is named', () => {
  test.each([
    [{ parameters: { sise: 3 } }, /no parameter "sise".*"size"/],
    [{ beans: { crow: { units: 3 } } }, /no bean with the id "crow".*"crew"/],
    [{ beans: { work: { units: 3 } } }, /"work" has no "units".*only "priority"/],
    [{ beans: { crew: { units: 1.5 } } }, /"crew".*whole/],
    [{ beans: { crew: { units: 0 } } }, /"crew" would no longer be the home of a resource/],
  ])('%j', (settings, message) => {
    expect(faultsOf(named(settings))).toEqual([expect.stringMatching(message)])
    expect(() => modelUnder(crewWith(named(settings)), 'P')).toThrow(/^Policy "P": /)
  })

  test('that changes the amount on a link', () => {
    const given = crewWith(named({ parameters: { spare: 2 } }))
    const links = given.links.map((one) =>
      [one.from, one.to].includes('crew') ? { ...one, amount: 'spare' } : one,
    )
    expect(() => modelUnder({ ...given, links }, 'P')).toThrow(/amount on the link from "crew"/)
  })

  test('with no name of its own', () => {
    expect(faultsOf(named(), { name: ' p' }, { name: '' })).toEqual([
      'Policy " p": There is already a policy "p".',
      'Policy "": A policy needs a name.',
    ])
    expect(() => modelUnder(crewWith(named(), named()), 'P')).toThrow(/More than one policy/)
  })

  test.each([
    [{ beans: { work: { duration: 3 } } }, /bean "work": "duration" is not a known property/],
    [{ beans: { crew: { discipline: 'edd' } } }, /"discipline" must be "fifo"/],
    [{ beans: { crew: 3 } }, /bean "crew" must be an object/],
  ])('and %j does not open', (settings, message) => {
    expect(thrownBy(() => crewWith(named(settings))).message).toMatch(message)
  })
})

describe('policies keep their meaning', () => {
  // Five in the crew, at 5 minutes a job.
  const given = crewWith(
    named({ parameters: { cycle: 5, spare: 3 }, beans: { crew: { units: 'size + spare' } } }),
  )
  const grouped = group(given, undefined, ['crew', 'work'], 'Gang').project
  const edited = (before, edit) => withoutLostSettings(before, edit.apply(before))

  test('when a parameter is renamed', () => {
    expect(jobsUnder(edited(given, renameParameter('spare', 'extra')).project)).toBe(60)
  })

  test('when a parameter that only they read is deleted', () => {
    const { project, lost } = edited(given, setParameter('spare', undefined))
    expect([jobsUnder(project), lost]).toEqual([60, ['spare']])
  })

  test('less what is deleted', () => {
    const { project, lost } = edited(given, removeBean('crew'))
    expect(project.policies).toEqual([named({ parameters: { cycle: 5, spare: 3 } })])
    expect(lost).toEqual(['crew: units'])
    expect(edited(grouped, removeBean('gang')).project.policies).toEqual(project.policies)
  })

  test('through grouping and ungrouping, at any depth', () => {
    const twice = group(grouped, 'gang', ['crew'], 'Hut').project
    expect(Object.keys(twice.policies[0].beans)).toEqual(['gang/hut/crew'])
    expect([grouped, twice].map((one) => jobsUnder(one))).toEqual([60, 60])
    const back = ungroup(ungroup(twice, undefined, 'gang').project, undefined, 'hut').project
    expect(back.policies).toEqual(given.policies)
  })

  test('for a parameter of a sub-model, wherever that goes', () => {
    const inner = { ...grouped, policies: [named({ parameters: { 'gang/cycle': 4 } })] }
    const nested = group(inner, undefined, ['gang'], 'Site').project
    const variants = [
      inner,
      nested,
      ungroup(inner, undefined, 'gang').project,
      ungroup(nested, 'site', 'gang').project,
      renameParameter('cycle', 'pace', 'gang').apply(nested),
      convertProject(nested, 's', 8),
    ]
    expect(variants.map((one) => jobsUnder(one))).toEqual(variants.map(() => 30))
    expect(variants.map((one) => runOnce(one).beans.done.count)).toEqual(variants.map(() => 12))
  })

  test('in another time unit', () => {
    const converted = convertProject(given, 's', 8)
    expect(converted.policies[0].parameters).toEqual({ cycle: 300, spare: 3 })
    expect(jobsUnder(converted)).toBe(60)
  })

  test('for one use of a sub-model, and not the other', () => {
    const whole = group(given, undefined, ['crew', 'work', 'done'], 'Gang').project
    const both = { ...whole, beans: [...whole.beans, { ...whole.beans[0], id: 'other' }] }
    expect([jobsUnder(both, 'gang/done'), jobsUnder(both, 'other/done')]).toEqual([60, 24])
    expect(policyProblems(both)).toEqual([])
  })
})

test('the first policy comes with the model as drawn, and the last leaves no trace', () => {
  const after = (start, ...edits) => edits.reduce((made, edit) => edit.apply(made), start)
  const units = { bean: 'crew', name: 'units' }
  const made = after(crewWith(), addPolicy(), setPolicyValue(1, units, 3), addPolicy())
  expect(after(made, setPolicyValue(1, units, undefined)).policies).toEqual([
    { name: 'As drawn' },
    { name: 'Policy 2' },
    { name: 'Policy 3', beans: { crew: { units: 3 } } },
  ])
  expect(after(made, ...[0, 0, 0].map(removePolicy))).not.toHaveProperty('policies')
})

describe('the command line', () => {
  const file = () => saved(crewWith(named({ parameters: { size: 3, cycle: 5 } })))

  test('runs under a policy, with --set going before it', async () => {
    const { stdout } = await sitecycle('run', file(), '--policy', 'p', '--set', 'size=4', '--json')
    expect(JSON.parse(stdout).summary.beans.done.count.mean).toBe(48)
  })

  test('refuses one that is not there', async () => {
    const { stderr } = await sitecycle('run', file(), '--policy', 'Quickest')
    expect(stderr).toContain('The project has no policy "Quickest". It has "P".')
  })

  test('warns of one that cannot run', async () => {
    const { stderr } = await sitecycle('check', saved(crewWith(named({ parameters: { x: 1 } }))))
    expect(stderr).toContain('warning [policies] Policy "P": The project has no parameter "x".')
  })
})
