// Members in processes of their own, on free ports of the loopback address.
import { execFile, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import http from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { readControl } from '../../../engine/joint/control'
import { joinMembers } from '../../../engine/node/joint/join-members'
import { CLI, saved } from '../../support/command-line'
import { controlFor } from '../../support/joint'
import { project, sink, source } from '../../support/models'
import { exampleJson } from '../../support/example-files.js'

const TOKEN = 'a-token-for-these-tests'
const env = { ...process.env, SITECYCLE_JOINT_TOKEN: TOKEN }
const hasPython = spawnSync('python3', ['--version']).status === 0

async function started(command, args) {
  const child = spawn(command, args, { env })
  onTestFinished(() => child.kill('SIGKILL'))
  let output = ''
  child.stdout.on('data', (text) => (output += text))
  await expect.poll(() => output, { timeout: 100_000 }).toMatch(/http:\S+\s/)
  return { child, url: /http:\S+/.exec(output)[0], output: () => output }
}

const serve = (...args) => started(process.execPath, [CLI, 'serve', ...args, '--port', '0'])

function join(control, ...flags) {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [CLI, 'join', saved(control), ...flags],
      { env },
      (fault, stdout, stderr) => resolve({ status: fault?.code ?? 0, stdout, stderr }),
    )
  })
}

const joinHere = (control, environment = env, progress) =>
  joinMembers(readControl(JSON.stringify(control)), environment, progress)

async function statusOf(url, headers, body = '{"protocol":1}') {
  const usual = { Authorization: `Bearer ${TOKEN}`, 'Content-Type': 'application/json' }
  const request = http.request(`${url}/describe`, {
    method: 'POST',
    agent: false,
    headers: { ...usual, ...headers },
  })
  const [response] = await once(request.end(body), 'response')
  response.resume()
  return response.statusCode
}

test('the example runs, runs again the same, is guarded, and ends when a member dies', async () => {
  const [plant, site] = await Promise.all([
    serve('examples/joint/plant.sitecycle', '--private'),
    serve('examples/joint/pour.sitecycle'),
  ])
  const control = exampleJson('joint/pour.joint.json')
  control.members[0].url = plant.url
  control.members[1].url = site.url
  control.run.replications = 1

  const { status, stdout } = await join(control, '--json')
  expect(status).toBe(0)
  const results = JSON.parse(stdout)
  const [{ members, links, stopReason }] = results.replications
  expect([stopReason, members.site.beans.poured.quantity]).toEqual(['count', 60])
  // Ten loads of 8 yd³ are 61.16 m³.
  expect(links[1]).toMatchObject({ sent: 10, received: 61 })
  expect(members.plant.beans).toEqual({})
  await expect.poll(plant.output).toMatch(/Batched \(yd³\) +10 +80/)
  expect((await joinHere(control)).results()).toEqual(results)

  expect(plant.url).toMatch(/^http:\/\/127\.0\.0\.1:/)
  expect(await statusOf(plant.url, {})).toBe(200)
  expect(await statusOf(plant.url, { Authorization: '' })).toBe(401)
  expect(await statusOf(plant.url, { Host: 'elsewhere.example' })).toBe(403)
  expect(await statusOf(plant.url, { Origin: 'http://elsewhere.example' })).toBe(403)
  expect(await statusOf(plant.url, {}, `"${'x'.repeat(1_000_000)}"`)).toBe(413)
  const otherToken = { ...env, SITECYCLE_JOINT_TOKEN_SITE: 'not-the-token-that-it-has' }
  await expect(joinHere(control, otherToken)).rejects.toThrow('"site" refused the token')
  await expect(joinHere(control, {})).rejects.toThrow('Set SITECYCLE_JOINT_TOKEN_PLANT or')

  control.run.replications = 1000
  await expect(joinHere(control, env, () => site.child.kill('SIGKILL'))).rejects.toThrow(
    /^The member "site" has died/,
  )
})

test('a member that stalls ends the run with its name', async () => {
  const silent = http.createServer(() => {}).listen(0, '127.0.0.1')
  onTestFinished(() => silent.close().closeAllConnections())
  await once(silent, 'listening')
  const url = `http://127.0.0.1:${silent.address().port}`
  const { status, stderr } = await join(
    controlFor({ slow: { url, timeUnit: 's' } }, [], { patience: 0.1 }),
  )
  expect([status, stderr]).toEqual([1, expect.stringContaining('The member "slow" has stalled')])
})

test.skipIf(!hasPython && !process.env.SITECYCLE_NO_SKIPS)(
  'a member in Python takes part',
  async () => {
    const file = project({
      beans: {
        early: source(5, { limit: 2 }),
        late: source(1, { first: 60, limit: 1 }),
        taken: sink(),
        result: source(1),
        filed: sink(),
      },
      links: ['early > taken', 'late > taken', 'result > filed'],
    })
    const [site, lab] = await Promise.all([
      serve(saved(file)),
      started('python3', ['examples/joint/laboratory.py', '0']),
    ])
    const control = controlFor(
      { site: { url: site.url, timeUnit: 'min' }, lab: { url: lab.url, timeUnit: 's' } },
      ['site.taken > lab.sample', 'lab.tested > site.result'],
      { replications: 2 },
    )
    // Samples of 0 and 5 are tested by 10 and 20. The technician packs up at 50, so that of 60 takes
    // until 75. They wait 0, 300 and 0 s, and are in the system for 10, 15 and 15 min.
    const { status, stdout, stderr } = await join(control)
    expect([status, stderr]).toEqual([0, ''])
    expect(stdout).toContain(
      '2 replications with seed 1 ended after 75 min, with nothing left to do',
    )
    expect(stdout).toMatch(/tested +setUps +meanWait\n─+\nlab +3 +1 +100\n/)
    expect(stdout).toMatch(/filed +3 +13\.33\n/)
  },
)
