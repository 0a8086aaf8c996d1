import { expect, onTestFinished, test } from 'vitest'
import { startEmulator } from '../../../../engine/node/live/emulate'
import { Feed } from '../../../../engine/node/live/emulate-feed'
import { projectFrom } from '../../../../engine/project/read'
import { saved } from '../../../support/command-line'
import { liveTrucks, startServer, TOKENS } from '../../../support/live'

const project = projectFrom(liveTrucks())

async function serve(file, flags = []) {
  const server = await startServer(file, ['--keep', '10', ...flags])
  onTestFinished(() => server.stop())
  return server
}

async function stateAt(server) {
  return (await server.call('GET /api/state')).body.state
}

/** At a speed of 60, a minute passes on the site in each second of its clock. */
function feeding({ url }, speed = 60) {
  const news = []
  let seconds = 0
  const now = () => 1000 * seconds
  const onNews = (text) => news.push(text)
  const feed = new Feed({ project, url, token: TOKENS.control, speed, now, onNews })
  function after(more) {
    seconds += more
    return feed.step()
  }
  return { news, after }
}

// Loads come back at 25, 30 and 35 min, and each truck again every 25 min.
test('the emulator keeps to its clock through a server that is away, a restart and a switch', async () => {
  const file = saved(liveTrucks())
  let server = await serve(file)
  const first = feeding(server)
  await first.after(0)
  await first.after(32)
  expect(await stateAt(server)).toMatchObject({ time: 32, counters: { loads: 2 } })

  await server.stop()
  await first.after(10)
  await first.after(10)
  server = await serve(file, ['--port', server.port])
  await first.after(4)
  expect(first.news).toEqual([
    'The emulator cannot reach the server, and will keep trying.',
    'The emulator has reached the server again.',
  ])
  expect(await stateAt(server)).toMatchObject({ time: 56, counters: { loads: 5 } })

  const second = feeding(server, 120)
  await second.after(0)
  await second.after(8)
  expect(second.news).toEqual(['The emulator goes on from 56 min.'])
  expect(await stateAt(server)).toMatchObject({ time: 72, counters: { loads: 6 } })

  // The fourth truck joins at 74 and is loaded at once. It is back at 99, and the others at 75, 80 and 85.
  await server.call('PUT /api/policy', { policy: 'Four' })
  await second.after(1)
  await second.after(13)
  expect(second.news.at(-1)).toBe('The emulator follows the policy "Four".')
  expect(await stateAt(server)).toMatchObject({ time: 100, counters: { loads: 10 } })

  // A server that has forgotten the job is told where it stands.
  await server.stop()
  await second.after(1)
  server = await serve(file, ['--port', server.port, '--fresh', '--policy', 'Four'])
  await second.after(0)
  expect(await stateAt(server)).toMatchObject({ time: 102, counters: { loads: 10 } })
})

test('the emulator runs a job to its end, and says so if it may not post', async () => {
  const short = { ...liveTrucks(), run: { stopTime: 100 } }
  const server = await serve(saved(short))
  const news = []
  const onNews = (text) => news.push(text)
  const options = { project: projectFrom(short), url: server.url, speed: 1e7, onNews }
  expect(() => startEmulator({ ...options, speed: 0 })).toThrow('The speed must be more than 0')

  await startEmulator({ ...options, token: TOKENS.view }).done
  expect(news.pop()).toMatch(/^The emulator has stopped\. The server at .* refused the emulator/)
  await startEmulator({ ...options, token: TOKENS.control }).done
  expect(news).toEqual(['The emulated job has ended.'])
  expect(await stateAt(server)).toMatchObject({ time: 100, counters: { loads: 10 } })
})
