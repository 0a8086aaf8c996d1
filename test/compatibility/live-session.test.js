// The folders of two live sessions of version 1, as their killed servers left them.
import fs from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { scratchFolder } from '../support/command-line.js'
import { session } from '../support/kept-session.js'
import { serveLive } from '../support/live.js'
import { expectAsRecorded, fixture } from './recordings.js'

const textOf = (name) => fs.readFileSync(fixture(name), 'utf8')

// One truck made 12 trips of 30 min, with loading twice as slow as modelled, and that was refitted.
// A fourth truck joined at 360. At 364, one is 4 min into loading and one is down until 420.
test("a site's session opens with its tokens, state, settings, refit and control chart", async () => {
  const folder = scratchFolder()
  fs.cpSync(fixture('live-trucks'), folder, { recursive: true })
  const flags = ['--session', folder, '--keep', '10']
  const server = await serveLive([fixture('live-trucks.sitecycle'), ...flags])
  onTestFinished(() => server.stop())
  const tokens = JSON.parse(textOf('live-trucks/tokens.json'))
  const viewer = await server.watch({ token: tokens.view })
  const view = await viewer.until('view', ({ trials }) => trials.count > 0)

  expect(view).toMatchObject({
    policy: 'Four',
    horizon: { kind: 'until', time: 600 },
    target: { criterion: 'cost', value: 9000 },
    state: {
      time: 364,
      counters: { loads: 12 },
      tasks: [{ task: 'load', elapsed: 4 }],
      down: [{ resource: 'trucks', until: 420 }],
    },
    performance: { cost: expect.closeTo(5 * 364 + 4) },
    control: {
      points: [120, 240, 360].map((to) => ({ from: to - 120, to, actual: 40, expected: 120 })),
      accepted: [{ task: 'load' }],
    },
  })
  // The loader allows a load every 10 min, from 390 to 600. A minute costs $5, or $6 with four.
  expect(view.trials.policies.map(({ values }) => [values.production[0], values.cost[0]])).toEqual([
    [120 + 220, 1824 + 5 * 236],
    [120 + 220, 1824 + 6 * 236],
  ])

  const again = { id: '12a', time: 360, type: 'started', task: 'load' }
  const { body } = await server.call('POST /api/events', again, { token: tokens.control })
  expect(body.answers).toMatchObject([{ outcome: 'repeated' }])
})

test("an emulator's session of every feature opens as recorded, with a period still to judge", () => {
  const project = JSON.parse(textOf('every-feature.sitecycle'))
  const kept = textOf('live-every-feature/journal')
  const { operation, forecaster } = session(project, { kept, isEmulated: true })
  const { state, performance, control } = operation.view()
  const { job } = forecaster.nextTask()
  const toJudge = { kind: job.kind, from: job.state.time, to: job.until }
  expectAsRecorded('live-every-feature', { state, performance, points: control.points, toJudge })
})
