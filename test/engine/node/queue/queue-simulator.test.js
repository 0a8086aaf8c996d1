// The simulator in this process, with a real Redis and the built `sitecycle worker`.
import fs from 'node:fs'
import path from 'node:path'
import { Worker } from 'bullmq'
import { describe, expect, onTestFinished, test } from 'vitest'
import { withLoadedBeans } from '../../../../engine/custom/loaded-beans'
import { runnable } from '../../../../engine/model/check'
import { beansIn, loadModules } from '../../../../engine/node/bean-modules'
import { readAddress } from '../../../../engine/node/queue/address'
import { answersKey, PREFIX, queueNameOf } from '../../../../engine/node/queue/keys'
import { encoded } from '../../../../engine/node/queue/messages'
import { patienceIn } from '../../../../engine/node/queue/patience'
import { QueueSimulator } from '../../../../engine/node/queue/queue-simulator'
import { readRoll, signRoll } from '../../../../engine/node/queue/roll'
import { projectFrom } from '../../../../engine/project/read'
import { replicate } from '../../../../engine/results/experiment'
import { awkwardProject } from '../../../projects/awkward-text.js'
import { chancyDeadlock } from '../../../projects/deadlock.js'
import { truckCycle } from '../../../projects/truck-cycle.js'
import { CLI, scratchFolder } from '../../../support/command-line.js'
import { exponential, modelOf } from '../../../support/models.js'
import { eventually, gatedModel, REDIS, startRedis, startWorker } from '../../../support/queue.js'
import { EXAMPLE_FILES, exampleJson } from '../../../support/example-files.js'
import { upTo } from '../../../support/values.js'

const patienceOf = (seconds) => patienceIn({ SITECYCLE_QUEUE_PATIENCE: seconds })
const rollOf = (redis) => readRoll({ redis: redis.client })
const hauling = (mean) => modelOf(truckCycle(undefined, { haul: { duration: exponential(mean) } }))

/** Of the same engine as the workers that are there, unless it is told another. */
async function simulatorOn(redis, { patience = 60, ...options } = {}) {
  const warnings = []
  const simulator = new QueueSimulator({
    address: readAddress(redis.url),
    patience: patienceOf(patience),
    engine: options.engine ?? (await eventually(async () => (await rollOf(redis))[0].engine)),
    modules: [],
    warn: ({ message }) => warnings.push(message),
    ...options,
  })
  onTestFinished(() => simulator.close())
  return Object.assign(simulator, { warnings })
}

async function delivered(simulator, batches) {
  const deliveries = []
  await simulator.run(batches, (delivery) => deliveries.push(delivery))
  return deliveries.sort((a, b) => a.batch - b.batch || a.replication - b.replication)
}

function locally(batches) {
  return batches.flatMap(({ model, replications }, batch) =>
    replications.map((replication) => {
      return { batch, replication, ending: replicate(model, replication), isReused: false }
    }),
  )
}

async function gated(options) {
  const gate = gatedModel(options)
  const modules = await loadModules([gate.beans])
  const { model } = runnable(withLoadedBeans(projectFrom(gate.project), beansIn(modules)))
  return { ...gate, modules, batches: [{ model, replications: upTo(4) }] }
}

/** The built program, as it would be after a change to the engine. */
function otherVersionOf(engine) {
  const folder = scratchFolder()
  fs.cpSync(path.dirname(CLI), folder, { recursive: true })
  const cli = path.join(folder, path.basename(CLI))
  fs.writeFileSync(cli, fs.readFileSync(cli, 'utf8').replaceAll(engine.split('+')[1], 'other'))
  return cli
}

describe.skipIf(!REDIS)('on a queue', () => {
  test('two studies at once each get their own endings, byte for byte as local ones', async () => {
    const redis = await startRedis()
    await startWorker(redis, { cores: 2 })
    const examples = EXAMPLE_FILES.map((name) => {
      const model = modelOf(exampleJson(name))
      return { model, replications: [7] }
    })
    const studies = [
      [{ model: hauling(20), replications: upTo(60) }, ...examples],
      [
        { model: hauling(30), replications: upTo(60) },
        { model: modelOf(chancyDeadlock(9)), replications: [2, 3, 5, 1_000_001] },
        { model: modelOf(awkwardProject()), replications: [1] },
      ],
    ]
    await Promise.all(
      studies.map(async (batches) => {
        const simulator = await simulatorOn(redis)
        // The second round is as the optimiser would ask for it.
        for (const round of [batches, batches.slice(0, 1)]) {
          const deliveries = await delivered(simulator, round)
          expect(JSON.stringify(deliveries)).toBe(JSON.stringify(locally(round)))
        }
        await simulator.close()
      }),
    )
    await eventually(async () => expect(await redis.leftovers()).toEqual([]))
  })

  test('a worker checks a job as it would a file, and a failed run sinks no other', async () => {
    const redis = await startRedis()
    await startWorker(redis)
    const model = hauling(20)
    const sent = async (changes) => {
      const changed = { ...model, project: { ...model.project, ...changes } }
      return delivered(await simulatorOn(redis), [{ model: changed, replications: [1] }])
    }
    await expect(sent({ format: 'x' })).rejects.toThrow('refused a job. This is not a SiteCycle')
    const gate = gatedModel()
    const { beans, links, parameters } = gate.project
    await expect(sent({ beans, links, parameters })).rejects.toThrow(/refused a job.*test\.gate/)

    const failing = modelOf(truckCycle({ stopTime: 100 }, { haul: { duration: '20 - clock' } }))
    const batches = [failing, model].map((one) => ({ model: one, replications: upTo(3) }))
    const deliveries = await delivered(await simulatorOn(redis), batches)
    expect(() => replicate(failing, 1)).toThrow(deliveries[0].ending.failure.message)
    expect(deliveries.slice(-3)).toMatchObject(locally([{ replications: [] }, batches[1]]))
  })

  test('a worker that is killed in mid-job loses and doubles nothing', async () => {
    const [redis, gate] = await Promise.all([startRedis(), gated({ free: 1 })])
    const doomed = await startWorker(redis, { beans: gate.beans, patience: 1 })
    const simulator = await simulatorOn(redis, { modules: gate.modules })
    const running = delivered(simulator, gate.batches)
    await eventually(() => expect(gate.begun()).toBe(2))
    // With the other there first, the job stays in the queue, where its lock has to run out.
    await startWorker(redis, { beans: gate.beans, patience: 2 })
    doomed.kill('SIGKILL')
    await doomed.ended
    gate.open()
    expect(await running).toEqual(locally(gate.batches))
  })

  test('a worker renews its lock while its threads are stuck, and hands jobs back on Ctrl+C', async () => {
    const [redis, gate] = await Promise.all([startRedis(), gated()])
    const first = await startWorker(redis, { beans: gate.beans, cores: 2, patience: 3 })
    const simulator = await simulatorOn(redis, { modules: gate.modules })
    const running = delivered(simulator, gate.batches)
    await eventually(() => expect(gate.begun()).toBe(2))
    const [lock] = await redis.client.keys('*:lock')
    await redis.client.pexpire(lock, 600_000)
    await eventually(async () => expect(await redis.client.pttl(lock)).toBeLessThan(3001))
    expect(await redis.client.exists(lock)).toBe(1)

    first.kill('SIGINT')
    expect(await first.ended).toMatchObject({ status: 0, stderr: '' })
    expect(await redis.client.keys('*:lock')).toEqual([])
    gate.open()
    await startWorker(redis, { beans: gate.beans })
    expect(await running).toEqual(locally(gate.batches))
  })

  test('cancelling leaves no jobs, and frees the core that was stuck in one', async () => {
    const [redis, gate] = await Promise.all([startRedis(), gated()])
    await startWorker(redis, { beans: gate.beans })
    const simulator = await simulatorOn(redis, { modules: gate.modules })
    const running = delivered(simulator, gate.batches)
    await eventually(() => expect(gate.begun()).toBe(1))
    await simulator.close()
    expect(await running).toEqual([])
    expect(await redis.leftovers()).toEqual([])

    const batches = [{ model: hauling(20), replications: [1] }]
    expect(await delivered(await simulatorOn(redis), batches)).toEqual(locally(batches))
  })

  test('a worker of another engine version, or with other beans, is refused', async () => {
    const [redis, gate] = await Promise.all([startRedis(), gated()])
    gate.open()
    const edited = path.join(scratchFolder(), 'gate.mjs')
    fs.writeFileSync(edited, fs.readFileSync(gate.beans, 'utf8').replace("draw('wait')", '$& * 2'))
    await startWorker(redis, { beans: edited })
    const [{ engine }] = await rollOf(redis)
    await startWorker(redis, { beans: gate.beans, cli: otherVersionOf(engine) })
    const options = { engine, modules: gate.modules }

    const impatient = await simulatorOn(redis, { ...options, patience: 2 })
    const { message } = await delivered(impatient, gate.batches).catch((thrown) => thrown)
    expect(message).toContain(`No worker that can run this study is connected to Redis at`)
    expect(message).toContain('is refused: it lacks the same version of "gate.mjs"')
    expect(message).toContain(`+other, and this one's is ${engine}. Install the same`)
    expect(gate.begun()).toBe(0)

    // A model without those beans can go to the first, with a word about the second.
    const simulator = await simulatorOn(redis, options)
    const batches = [{ model: hauling(20), replications: upTo(5) }]
    expect(await delivered(simulator, batches)).toEqual(locally(batches))
    expect(simulator.warnings).toEqual([expect.stringContaining('its engine version is')])
  })

  test('a study and its worker go on after Redis has restarted empty', async () => {
    const [redis, gate] = await Promise.all([startRedis(), gated({ free: 1 })])
    await startWorker(redis, { beans: gate.beans })
    const simulator = await simulatorOn(redis, { modules: gate.modules })
    const running = delivered(simulator, gate.batches)
    await eventually(() => expect(gate.begun()).toBe(2))
    await redis.stop()
    await startRedis(redis.port)
    gate.open()
    expect(await running).toEqual(locally(gate.batches))
  })

  /** A worker that sends back what `answersTo` makes of each job. */
  async function faultyWorker(answersTo) {
    const redis = await startRedis()
    const entry = { name: 'box', engine: 'any', modules: [], cores: 1 }
    await signRoll({ redis: redis.client, patience: patienceOf(600) }, 'box', entry)
    async function process({ id, data }) {
      for (const endings of answersTo(data)) {
        const answer = encoded({ job: id, worker: 'box', endings, milliseconds: 1 })
        await redis.client.rpush(answersKey(data.study), answer)
      }
    }
    const connection = redis.client.duplicate({ maxRetriesPerRequest: null })
    const worker = new Worker(queueNameOf(entry), process, { connection, prefix: PREFIX })
    onTestFinished(() => worker.close().then(() => connection.disconnect()))
    return redis
  }

  test('an answer that comes twice counts once, and one of another model is refused', async () => {
    const model = hauling(20)
    const redis = await faultyWorker(({ replications }) => {
      const endings = replications.map((replication) => replicate(model, replication))
      return [endings, endings]
    })
    const simulator = await simulatorOn(redis)
    const batches = [{ model, replications: upTo(9) }]
    expect(await delivered(simulator, batches)).toEqual(locally(batches))
    const other = [{ model: modelOf(chancyDeadlock(1)), replications: [1] }]
    await expect(delivered(simulator, other)).rejects.toThrow('box sent back something other')
  })

  test('a job that no worker ever answers is given up', async () => {
    const simulator = await simulatorOn(await faultyWorker(() => []))
    const batches = [{ model: hauling(20), replications: [1] }]
    await expect(delivered(simulator, batches)).rejects.toThrow('missing from the queue 3 times')
  })
})
