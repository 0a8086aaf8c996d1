import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { exportCyclone } from '../../../engine/cyclone/export'
import { projectFrom } from '../../../engine/project/read'
import { scratchFolder, sitecycle } from '../../support/command-line'
import { branch, chance, combi, counter, crewLoop, gaussian, link } from '../../support/models'
import { project, queue, runOnce, sink, thrownBy } from '../../support/models'
import { EVERYTHING, imported, TRUCKS } from './texts'
import { example } from '../study/support.js'

const exported = (file) => exportCyclone(projectFrom(file))

/** Random numbers go by a bean's id, so the beans get theirs back by name. */
function withIdsOf(original, copy) {
  const byName = new Map(original.beans.map(({ id, name }) => [name, id]))
  const ids = new Map(copy.beans.map(({ id, name }) => [id, byName.get(name) ?? id]))
  const beans = copy.beans.map((bean) => ({ ...bean, id: ids.get(bean.id) }))
  const links = copy.links.map((one) => ({ ...one, from: ids.get(one.from), to: ids.get(one.to) }))
  return { ...copy, beans, links }
}

test.each(['earthmoving', 'concrete-pour', 'asphalt-paving'])(
  '%s comes back with the same figures',
  (name) => {
    const original = example(name)
    const [before, after] = [
      original,
      withIdsOf(original, imported(exportCyclone(original).text).project),
    ].map(runOnce)
    const { id } = original.beans.find(({ type }) => type === 'counter')
    expect(after.endTime).toBe(before.endTime)
    expect(after.beans[id]).toEqual(before.beans[id])
    for (const [home, { utilization, cost }] of Object.entries(before.resources)) {
      expect(after.resources[home]).toMatchObject({ utilization, cost })
    }
  },
)

test('an imported text is written as the same model', () => {
  const first = imported(EVERYTHING).project
  const second = imported(exportCyclone(first).text).project
  expect({ ...second, description: '' }).toEqual({ ...first, description: '' })
})

test('hours become minutes, a deviation a variance, and rates VAR and FIX', () => {
  const file = crewLoop({
    name: "Bob's crew",
    timeUnit: 'h',
    crew: queue(2, { costBusy: 50, costIdle: 20, co2Busy: 3 }),
    work: combi(gaussian(0.5, 0.05)),
    done: counter({ quantity: 2.5, limit: 7 }),
    run: { stopTime: 8, seed: 9, warmUp: 1 },
  })
  const { text, losses } = exported(file)
  expect(text.split('\r\n')).toEqual([
    'NAME Bobs crew LENGTH 480 CYCLES 7',
    'NETWORK INPUT',
    "1 QUE 'crew'",
    "2 COMBI SET 2 'work' FOLL 3 PREC 1",
    "3 FUNCTION COUNTER 'done' FOLL 1 QUANTITY 2.5",
    'DURATION INPUT',
    'SET 2 NOR 30 9 SEED 9',
    'RESOURCE INPUT',
    "2 'crew' AT 1 VAR 30 FIX 20",
    'ENDDATA',
    '',
  ])
  expect(losses.join('\n')).toMatch(/quotes: "Bob's crew".*warm-up.*minutes.*CO₂/s)
})

test.each([
  [{ type: 'pert', min: 1, mode: 2, max: 5 }, 'BETA 1 5 2 4'],
  [{ type: 'uniform', min: 1, max: 2, scale: 2, shift: 1 }, 'UNI 3 5'],
  ['1 / 8', 'DET 0.125'],
])('%j is %s', (duration, set) => {
  expect(exported(crewLoop({ work: combi(duration) })).text).toContain(`SET 2 ${set}\r`)
})

test('labels follow priority, and a tie is named', () => {
  const rivals = (priority) =>
    project({
      beans: { crew: queue(1), late: combi(1), urgent: combi(1, { priority }) },
      links: ['crew > late > crew', 'crew > urgent > crew'],
      run: { stopTime: 10 },
    })
  expect(exported(rivals(1)).text).toMatch(/2 COMBI SET 2 'urgent'.*3 COMBI SET 3 'late'/s)
  expect(exported(rivals(1)).losses.join()).not.toContain('equal priority')
  expect(exported(rivals(10)).losses[0]).toContain('"late" and "urgent" have equal priority')
})

test('amounts, a lone branch and a sink have stand-ins that do the same', () => {
  const { text, losses } = exported(
    project({
      beans: {
        ...{ crew: queue(1), mix: combi(10), stock: queue(3), lay: combi(1) },
        ...{ pick: branch(), done: counter(), waste: sink() },
      },
      links: [
        ...['crew > mix > crew', link('mix', 'stock', { amount: 3 }), 'stock > lay > pick'],
        ...['lay > waste', chance('pick', 'done', 1), chance('pick', 'waste', 0)],
      ],
      run: { stopTime: 25 },
    }),
  )
  // Three at the start, and three from each mix, at 10 and 20.
  expect(runOnce(imported(text).project).beans.counter6.count).toBe(9)
  expect(losses[0]).toBe('Written as a NORMAL that takes no time: "pick" and "waste".')
})

test.each([
  [{ crew: queue(1, { capacity: 2 }) }, 'a capacity'],
  [{ crew: queue(1, { discipline: 'lifo' }) }, 'first in, first out'],
  [{ crew: queue(1, { costIdle: 5 }) }, 'below the cost when idle'],
  [{ crew: queue(1, { breakdowns: { every: 5, repair: 1 } }) }, 'breakdowns'],
  [{ work: combi(1, { startWhen: 'clock > 2' }) }, 'a start condition'],
  [{ work: combi('1 + repetition') }, 'changes in a run'],
  [{ work: combi({ type: 'gamma', mean: 2, shape: 3 }) }, '"Gamma"'],
  [{ work: combi({ ...gaussian(5, 1), upper: 6 }) }, 'bounds'],
  [{ done: { type: 'generate', count: 2 } }, 'in lots of 2'],
])('%j is refused by name', (parts, lacking) => {
  expect(thrownBy(() => exported(crewLoop(parts))).message).toContain(lacking)
})

test('every obstacle in an example is named', () => {
  const { problems } = thrownBy(() => exportCyclone(example('masonry')))
  expect(problems.flatMap(({ beans }) => beans)).toEqual(['carry', 'mix'])
})

test('the command line imports and exports, and writes nothing that it refuses', () => {
  const folder = scratchFolder()
  const [text, made, again] = ['a.txt', 'a.sitecycle', 'b.txt'].map((one) => path.join(folder, one))
  fs.writeFileSync(text, TRUCKS.replace('DET 5', 'NST 5'))
  expect(sitecycle('import', text, '-o', made)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Line 9:'),
  })
  expect(fs.existsSync(made)).toBe(false)

  fs.writeFileSync(text, TRUCKS)
  expect(sitecycle('run', text).stderr).toContain('sitecycle import')
  expect(sitecycle('import', text, '-o', text).status).toBe(2)
  expect(sitecycle('import', text, '-o', made).stdout).toContain('- CYCLES counts passes')
  expect(sitecycle('export', made, '-o', again, '--format', 'cyclone').stdout).toContain('Left out')
  expect(runOnce(imported(fs.readFileSync(again)).project).endTime).toBe(100)
})
