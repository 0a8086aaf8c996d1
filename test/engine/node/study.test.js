import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { expect, test } from 'vitest'
import { CLI, saved, scratchFolder, sitecycle } from '../../support/command-line'
import { uniform } from '../../support/models'
import { twelveLoads } from '../study/support.js'

/** `flags` are parted at spaces, and `more` are taken as they are. */
function study(file, flags, ...more) {
  return sitecycle('study', saved(file), ...flags.split(' ').filter(Boolean), ...more)
}

test('prints each scenario, the best and the counts as JSON', () => {
  const flags = '--vary trucks=2.5,3..5 --vary loaders=1 --minimize beans.loads.unitCost --json'
  const { status, stdout, stderr } = study(twelveLoads(), flags)
  const { scenarios, ...rest } = JSON.parse(stdout)
  expect(rest).toEqual({ best: { parameters: { trucks: 4, loaders: 1 } }, simulated: 3, reused: 0 })
  expect(scenarios.map(({ summary }) => summary?.endTime.mean)).toEqual([undefined, 110, 90, 80])
  expect(scenarios[0]).toEqual({
    parameters: { trucks: 2.5, loaders: 1 },
    summary: null,
    error: expect.stringMatching(/whole number/),
  })
  expect(Object.keys(scenarios[1]).sort()).toEqual([
    'againstBest',
    'cutOff',
    'isFeasible',
    'isOnParetoFront',
    'isTooCloseToCall',
    'parameters',
    'stalled',
    'summary',
    'warnings',
  ])
  expect(scenarios.map((one) => one.isOnParetoFront)).toEqual([undefined, false, true, true])
  expect(stderr).toMatch(/"trucks 2\.5, loaders 1" cannot run/)
  expect(status).toBe(0)
})

test('a scenario that fails in mid-run sinks no other, and is not kept', () => {
  // With 20, a truck that sets off after 40 min would need less than no time.
  const file = twelveLoads({}, { haul: { duration: 'haul - clock / 2' } })
  const store = path.join(scratchFolder(), 'results.sqlite')
  for (const counts of [{ reused: 0 }, { reused: 1 }]) {
    const flags = '--vary haul=20,1e6 --minimize cost --json --store'
    const { status, stdout, stderr } = study(file, flags, store)
    expect([status, stderr]).toEqual([0, expect.stringContaining('"haul 20" cannot run')])
    expect(JSON.parse(stdout)).toMatchObject({
      scenarios: [{ summary: null, error: expect.stringContaining('"Haul"') }, { stalled: 0 }],
      best: { parameters: { haul: 1e6 } },
      ...counts,
    })
  }
})

test('prints a table and the answer, with named scenarios and a constraint', () => {
  const flags = '--vary trucks=4 --minimize cost --constraint endTime<=85@90% --scenario Now:'
  const { stdout } = study(twelveLoads(), flags, '--scenario', 'Big: trucks=max(5,2), loaders=1')
  expect(stdout).toMatch(/^Now +550\.00 +−10\.00 +0\.0% +Misses a constraint +110$/m)
  expect(stdout).toMatch(/^Best: Big\. It has the lowest cost within the constraints, \$560\.00\./m)
})

test('prints the same for any number of workers', () => {
  const flags = '--vary trucks=8..15 --minimize beans.loads.unitCost --replications 150 --json'
  const [one, three] = ['1', '3'].map((count) =>
    sitecycle('study', 'examples/earthmoving.sitecycle', ...flags.split(' '), '--workers', count),
  )
  expect(JSON.parse(one.stdout).simulated).toBe(1200)
  expect(three).toEqual(one)
})

test('runs a saved study, with what is typed in its place', () => {
  const cheap = { name: 'Cheap', vary: { trucks: '1..6' }, minimize: 'cost' }
  const bestOf = (studies, flags) =>
    JSON.parse(study({ ...twelveLoads(), studies }, flags, '--json').stdout).best.parameters
  expect(bestOf([cheap], '')).toEqual({ trucks: 4 })
  expect(bestOf([{}, cheap], '--study Cheap --maximize cost')).toEqual({ trucks: 1 })
  const { status, stderr } = study({ ...twelveLoads(), studies: [{}, cheap] }, '')
  expect([status, stderr]).toEqual([2, expect.stringContaining('1 (New study) or 2 ("Cheap")')])
})

test.each([
  ['', /Say what to compare/],
  ['--vary trucks', /name=values/],
  ['--vary trucks=1 --vary trucks=2', /varied already/],
  ['--vary trucks=1 --set trucks=2', /both set and varied/],
  ['--scenario Big:trucks=4,trucks=5', /gives "trucks" twice/],
  ['--vary trucks=1 --minimize cost --minimize co2', /Only one figure can rank/],
  ['--vary trucks=1 --store --json', /must name a file/],
  ['--vary trucks=1 --constraint cost<5', /cost<=5000/],
  ['--vary trucks=1..1000 --vary haul=1..1000', /1,000,000 scenarios.*--optimize/],
])('refuses "%s"', (flags, reason) => {
  const stderr = expect.stringMatching(reason)
  expect(study(twelveLoads(), flags)).toEqual({ status: 2, stdout: '', stderr })
})

test('fails where no scenario can run', () => {
  const { status, stderr } = study(twelveLoads(), '--vary trucks=0.5,1.5')
  expect([status, stderr]).toEqual([1, expect.stringContaining('No scenario could run')])
})

test.skipIf(process.platform === 'win32')('ends at Ctrl+C with no results', async () => {
  const endless = twelveLoads({ stopTime: 4e9 }, { load: { duration: uniform(4, 6) }, loads: {} })
  const child = spawn(process.execPath, [CLI, 'study', saved(endless), '--vary', 'trucks=3,4'])
  let stdout = ''
  child.stdout.on('data', (text) => (stdout += text))
  // The warning about its one replication shows that it has begun.
  await once(child.stderr, 'data')
  child.kill('SIGINT')
  const [code, signal] = await once(child, 'close')
  expect([130, 'SIGINT']).toContain(code ?? signal)
  expect(stdout).toBe('')
})
