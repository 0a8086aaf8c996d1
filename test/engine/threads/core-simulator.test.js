import fc from 'fast-check'
import { expect, test } from 'vitest'
import { replicate } from '../../../engine/results/experiment'
import { CoreSimulator } from '../../../engine/threads/core-simulator'
import { combi, counter, crewLoop, modelOf, uniform } from '../../support/models'
import { machine } from './support.js'
import { upTo } from '../../support/values.js'

const oneTask = (longest) =>
  modelOf(crewLoop({ work: combi(uniform(0, longest)), done: counter({ limit: 2 }), run: {} }))
const SOUND = oneTask(10)
/** Two draws add up to more than the clock holds about one time in three. */
const SHAKY = oneTask(7.6e9)

function endingOf(model, replication) {
  try {
    return replicate(model, replication)
  } catch ({ problem }) {
    return { failure: problem }
  }
}

/** Gives each batch's deliveries, by replication. */
async function run(host, simulator, batches, onTurn = () => {}) {
  const delivered = batches.map(() => new Map())
  let isOver = false
  const running = simulator
    .run(batches, ({ batch, replication, ending }) => {
      expect(delivered[batch].has(replication)).toBe(false)
      delivered[batch].set(replication, ending)
    })
    .finally(() => (isOver = true))
  for (let turns = 0; !isOver; turns++) {
    host.turn()
    onTurn(turns)
    await null
  }
  await running
  return delivered
}

function expectAnswered(batches, delivered) {
  batches.forEach(({ model, replications }, at) => {
    for (const replication of replications) {
      const ending = endingOf(model, replication)
      expect(delivered[at].get(replication)).toEqual(ending)
      if (ending.failure) break
    }
  })
}

test('each replication up to a failure is delivered once, in whatever order threads go', async () => {
  const batches = [
    { model: SOUND, replications: upTo(30) },
    { model: SHAKY, replications: upTo(30) },
    { model: SOUND, replications: [] },
    { model: SOUND, replications: [2, 3, 9, ...upTo(30, 70)] },
    { model: SHAKY, replications: upTo(30, 40) },
  ]
  const picks = fc.array(fc.nat(9), { minLength: 1, maxLength: 20 })
  const holds = fc.asyncProperty(picks, fc.integer({ min: 1, max: 4 }), async (picked, count) => {
    const host = machine({ pick: (turn) => picked[turn % picked.length] * (turn % 7) })
    const simulator = new CoreSimulator({ count, ...host })
    for (let round = 0; round < 2; round++) {
      expectAnswered(batches, await run(host, simulator, batches))
    }
    expect(host.threads).toHaveLength(count - 1)
    await simulator.close()
    expect(host.threads.every(({ isStopped }) => isStopped)).toBe(true)
  })
  await fc.assert(holds, { seed: 1, numRuns: 15 })
})

async function withLoss(loss) {
  const host = machine()
  const batches = upTo(4).map(() => ({ model: SOUND, replications: upTo(60) }))
  const delivered = await run(host, new CoreSimulator({ count: 2, ...host }), batches, () => {
    const [thread] = host.threads
    if (!thread || thread.isStopped || thread.ended < 5) return
    thread.isStopped = true
    thread.listener.onLost(loss)
  })
  expect(host.threads[0].isStopped).toBe(true)
  return { batches, delivered }
}

test("a lost thread's share is done by the others", async () => {
  const { batches, delivered } = await withLoss({})
  expectAnswered(batches, delivered)
})

test('a thread that runs out of memory fails only its own batch', async () => {
  const { delivered } = await withLoss({ isOutOfMemory: true })
  const failures = delivered.map((endings) => [...endings.values()].find((one) => one.failure))
  expect(failures.filter(Boolean)).toMatchObject([
    { failure: { message: expect.stringMatching(/out of memory/) } },
  ])
  expect(delivered.filter((endings, at) => !failures[at] && endings.size === 60)).toHaveLength(3)
})

test('closing ends a replication that is under way', async () => {
  const host = machine()
  const simulator = new CoreSimulator({ count: 1, ...host })
  const batches = [{ model: modelOf(crewLoop({ run: { stopTime: 1e9 } })), replications: [1] }]
  const [delivered] = await run(
    host,
    simulator,
    batches,
    (turns) => turns === 3 && simulator.close(),
  )
  expect(delivered.size).toBe(0)
})
