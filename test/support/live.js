// Starts the built `sitecycle live` on a free port of the loopback address, and talks to it.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { truckCycle } from '../projects/truck-cycle'
import { CLI } from './command-line'

export const TOKENS = { view: 'view-token-for-tests', control: 'control-token-for-tests' }
const TOKENS_IN_ENV = {
  SITECYCLE_VIEW_TOKEN: TOKENS.view,
  SITECYCLE_CONTROL_TOKEN: TOKENS.control,
}

export function liveTrucks(changes) {
  const policies = [{ name: 'Three' }, { name: 'Four', beans: { trucks: { units: 4 } } }]
  return { ...truckCycle({ stopTime: 100_000 }, changes), policies }
}

/** One truck's trip, the first being 0. Loading takes `loading` minutes and hauling 20. */
export function trip(number, loading = 5) {
  const start = number * (loading + 20)
  return [
    { id: `${number}a`, time: start, type: 'started', task: 'load' },
    { id: `${number}b`, time: start + loading, type: 'finished', task: 'load' },
    { id: `${number}c`, time: start + loading + 20, type: 'finished', task: 'haul' },
  ]
}

/** Its trials look only 100 min ahead, which keeps them short. */
export function startServer(file, flags = [], env = TOKENS_IN_ENV) {
  return serveLive([file, '--horizon', '100', ...flags], env)
}

export async function serveLive(given, env = {}) {
  const args = [CLI, 'live', '--port', '0', ...given]
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env } })
  const closed = once(child, 'close')
  let log = ''
  await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => (log += chunk))
    child.stdout.on('data', (chunk) => (log += chunk).includes('View:') && resolve())
    closed.then(() => reject(new Error(log)))
  })
  const [url] = log.match(/http:\S+/)
  return {
    url,
    port: new URL(url).port,
    log: () => log,
    call: (...given) => call(url, ...given),
    watch: (...given) => watch(url, ...given),
    /** Gives the exit code. */
    async stop(signal = 'SIGTERM') {
      child.kill(signal)
      return (await closed)[0]
    },
  }
}

export async function send(url, route, body, { token = TOKENS.control, headers, agent } = {}) {
  const [method, path] = route.split(' ')
  const content = typeof body === 'string' ? body : JSON.stringify(body)
  const usual = {
    ...(token && { authorization: `Bearer ${token}` }),
    ...(content && {
      'content-type': 'application/json',
      'content-length': Buffer.byteLength(content),
    }),
  }
  const options = { method, path, agent: agent ?? false, headers: { ...usual, ...headers } }
  const [response] = await once(request(url, options).end(content), 'response')
  return response
}

/** `route` is such as "POST /api/events". A body that is text is sent as it is. */
async function call(url, route, body, options) {
  const response = await send(url, route, body, options)
  const content = await text(response)
  const isJson = response.headers['content-type']?.includes('json')
  const { statusCode: status, headers } = response
  return { status, headers, body: isJson ? JSON.parse(content) : content }
}

/** Opens the stream. The events gather in `heard`, by name. */
export async function watch(url, { query = '', token = TOKENS.view } = {}) {
  const response = await send(url, `GET /api/stream${query}`, undefined, { token })
  const heard = { policy: [], view: [], heartbeat: [] }
  let rest = ''
  response.setEncoding('utf8').on('data', (chunk) => {
    const frames = (rest + chunk).split('\n\n')
    rest = frames.pop()
    for (const frame of frames) {
      const [, name, data] = frame.match(/^event: (\w+)\ndata: ([^\n]*)$/)
      heard[name].push(JSON.parse(data))
    }
    response.emit('heard')
  })
  // A server that is killed cuts its streams off.
  response.on('error', () => {})
  return {
    response,
    heard,
    /** Gives the first event of that name to pass the test. */
    async until(name, test = () => true) {
      while (!heard[name].some(test)) await once(response, 'heard')
      return heard[name].find(test)
    },
    close: () => response.destroy(),
  }
}
