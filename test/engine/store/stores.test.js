import fs from 'node:fs'
import path from 'node:path'
import { Database } from 'node-sqlite3-wasm'
import { describe, expect, onTestFinished, test } from 'vitest'
import { DiskStore } from '../../../engine/node/store/disk-store'
import { inTurn, StoreBusy, THIS_MACHINE } from '../../../engine/node/store/turns'
import { replicate } from '../../../engine/results/experiment'
import { MemoryStore } from '../../../engine/store/memory-store'
import { StoredSimulator } from '../../../engine/store/stored-simulator'
import { CoreSimulator } from '../../../engine/threads/core-simulator'
import { NODE_CLOCK } from '../../../engine/node/clock'
import { deadlock } from '../../projects/deadlock'
import { truckCycle } from '../../projects/truck-cycle'
import { scratchFolder, spawn } from '../../support/command-line'
import { exponential, modelOf, project } from '../../support/models'
import { mine, modelWith } from '../../support/own-beans'
import { upTo } from '../../support/values.js'

const fleet = (units) =>
  modelOf(truckCycle({ stopTime: 500 }, { trucks: { units }, haul: { duration: exponential(20) } }))
const scratchFile = (name = 'results.db') => path.join(scratchFolder(), name)

function onDisk(file = scratchFile(), more) {
  const said = []
  const store = new DiskStore({ file, modules: [], warn: (message) => said.push(message), ...more })
  onTestFinished(() => store.flush())
  return Object.assign(store, { said })
}

/** Asks through the store, checks each answer against a fresh run, and gives what was reused. */
async function reusedOf(store, ...batches) {
  const simulator = new StoredSimulator(new CoreSimulator({ count: 1, clock: NODE_CLOCK }), store)
  const asked = batches.map(([model, replications]) => ({ model, replications }))
  const deliveries = []
  await simulator.run(asked, (delivery) => deliveries.push(delivery))
  await simulator.close()
  asked.forEach(({ model, replications }, at) => {
    const own = deliveries.filter(({ batch }) => batch === at)
    own.sort((first, second) => first.replication - second.replication)
    const fresh = replications.map((replication) => replicate(model, replication))
    expect(own.map(({ ending }) => ending)).toEqual(fresh)
  })
  return deliveries
    .filter(({ isReused }) => isReused)
    .map((one) => `${one.batch}:${one.replication}`)
}

const THREE = [fleet(3), upTo(3)]

async function filled(file = scratchFile()) {
  await reusedOf(onDisk(file), THREE)
  return file
}

describe.each([
  ['on disk', () => onDisk()],
  ['in memory', () => new MemoryStore()],
])('a store %s', (_, open) => {
  test('has only what is missing simulated', async () => {
    const store = open()
    expect(await reusedOf(store, [fleet(3), [1, 2]], [fleet(5), [2]])).toEqual([])
    const wider = [3, 4, 5].map((units) => [fleet(units), upTo(3)])
    expect(await reusedOf(store, ...wider)).toEqual(['0:1', '0:2', '2:2'])
    expect((await store.contents()).replications).toBe(9)
    await store.empty()
    expect(await reusedOf(store, THREE)).toEqual([])
  })

  test('outlasts a renaming, except where a warning quotes names', async () => {
    const store = open()
    const renamed = (file) =>
      modelOf({ ...file, beans: file.beans.map((bean) => ({ ...bean, name: `New ${bean.id}` })) })
    expect(replicate(modelOf(deadlock()), 1).warnings).not.toEqual([])
    await reusedOf(store, [modelOf(truckCycle()), [1]], [modelOf(deadlock()), [1]])
    const again = [truckCycle(), deadlock()].map((file) => [renamed(file), [1]])
    expect(await reusedOf(store, ...again)).toEqual(['0:1'])
    expect(await reusedOf(store, ...again)).toEqual(['0:1', '1:1'])
  })
})

test('memory holds no more than its limit, and drops what was used longest ago', async () => {
  // Each of these is 5 beans × 3 replications.
  const store = new MemoryStore(30)
  for (const units of [3, 4, 3, 5]) await reusedOf(store, [fleet(units), upTo(3)])
  const found = await store.find(
    [3, 4, 5].map((units) => ({ model: fleet(units), replications: [1] })),
  )
  expect(found.map(({ size }) => size)).toEqual([1, 0, 1])
})

test('another engine reuses nothing', async () => {
  const file = await filled()
  expect(await reusedOf(onDisk(file, { engine: '0.1.0+other' }), THREE)).toEqual([])
  expect(await reusedOf(onDisk(file), THREE)).toHaveLength(3)
})

test("a change to a user's bean counts for the models that have one", async () => {
  const file = scratchFile()
  const own = project({ beans: { own: { type: 'my.bean' } }, run: { stopTime: 5 } })
  const batches = [[modelWith(own, mine({ start() {} })), [1]], THREE]
  const withCode = (fingerprint) =>
    onDisk(file, { modules: [{ fingerprint, isSelfContained: true }] })
  await reusedOf(withCode('before'), ...batches)
  expect(await reusedOf(withCode('before'), ...batches)).toContain('0:1')
  expect(await reusedOf(withCode('after'), ...batches)).toEqual(['1:1', '1:2', '1:3'])
})

test('the file keeps to its cap, and drops what was used longest ago', async () => {
  const file = scratchFile()
  const store = onDisk(file)
  for (const units of [3, 4, 3]) await reusedOf(store, [fleet(units), upTo(90)])
  // Room for two of these, but not for three.
  const cap = fs.statSync(file).size * 1.2
  await store.setCap(cap)
  await reusedOf(store, [fleet(5), upTo(90)])
  expect(fs.statSync(file).size).toBeLessThanOrEqual(cap)
  const found = await store.find(
    [3, 4, 5].map((units) => ({ model: fleet(units), replications: upTo(90) })),
  )
  expect([found[0].size, found[1].size < 90, found[2].size]).toEqual([90, true, 90])
  await store.setCap(cap / 2)
  expect(fs.statSync(file).size).toBeLessThanOrEqual(cap / 2)
  expect(store.said).toEqual([])
})

describe('a lock', () => {
  function claim(file, name) {
    fs.mkdirSync(`${file}.lock`)
    fs.mkdirSync(`${file}.turns`)
    fs.writeFileSync(`${file}.turns/${name}`, '')
    return `${file}.turns/${name}`
  }

  test.each([
    ['with no owner', (file) => fs.mkdirSync(`${file}.lock`)],
    [
      'of a process that has ended',
      (file) =>
        claim(
          file,
          `${THIS_MACHINE}-${spawn(process.execPath, ['-p', 'process.pid']).stdout.trim()}-0`,
        ),
    ],
    ["of another machine's, long ago", (file) => fs.utimesSync(claim(file, 'elsewhere-1-0'), 1, 1)],
  ])('%s is cleared away', async (_, leave) => {
    const file = await filled()
    leave(file)
    const store = onDisk(file)
    expect(await reusedOf(store, THREE)).toHaveLength(3)
    expect([store.said, fs.readdirSync(path.dirname(file))]).toEqual([[], ['results.db']])
  })

  test('of a live process is waited for, and never broken', async () => {
    const file = await filled()
    const held = claim(file, `${THIS_MACHINE}-${process.ppid}-0`)
    await expect(inTurn(file, 30, () => 'in')).rejects.toThrow(StoreBusy)
    expect(fs.existsSync(`${file}.lock`)).toBe(true)
    const waiting = inTurn(file, 60_000, () => 'in')
    fs.rmSync(held)
    expect(await waiting).toBe('in')
  })
})

describe('a damaged store', () => {
  const GZIP = Buffer.from([0x1f, 0x8b, 8])

  function withChangedFigure(bytes) {
    bytes[bytes.lastIndexOf(GZIP) + 100] ^= 1
    return bytes
  }

  test.each([
    ['cut short', 'results', (bytes) => bytes.subarray(0, 6000)],
    ['without its header', 'results', (bytes) => bytes.fill(7, 0, 100)],
    ['with a schema version that never was', 'results', (bytes) => bytes.fill(0, 60, 64)],
    ['with its tables overwritten', 'results', (bytes) => bytes.fill(7, 4096)],
    ['with one bit of a result changed', 'results', withChangedFigure],
    ['with nothing left of it', 'results.sqlite', (bytes) => bytes.fill('rubbish')],
  ])('%s is set aside with a message, and a new one is begun', async (_, name, damage) => {
    const file = await filled(scratchFile(name))
    const damaged = damage(fs.readFileSync(file))
    fs.writeFileSync(file, damaged)
    const store = onDisk(file)
    expect(await reusedOf(store, THREE)).toEqual([])
    expect(store.said).toEqual([expect.stringContaining(`set aside as "${name}.damaged"`)])
    expect(fs.readFileSync(`${file}.damaged`).equals(damaged)).toBe(true)
    expect(await reusedOf(store, THREE)).toHaveLength(3)
  })
})

describe('a file that cannot be used', () => {
  function withSql(file, sql) {
    const database = new Database(file)
    database.exec(`PRAGMA locking_mode = EXCLUSIVE; ${sql}`)
    database.close()
    return file
  }

  function written(name, text) {
    const file = scratchFile(name)
    fs.writeFileSync(file, text)
    return file
  }

  test.each([
    [
      'a project',
      () => written('site.sitecycle', JSON.stringify(truckCycle())),
      'not a SiteCycle store',
    ],
    [
      "another program's database",
      () => withSql(scratchFile(), 'CREATE TABLE pay (sum)'),
      'not a SiteCycle store',
    ],
    [
      'a newer store',
      async () => withSql(await filled(), 'PRAGMA user_version = 2'),
      'from a newer SiteCycle',
    ],
  ])('is left as it is: %s', async (_, make, reason) => {
    const file = await make()
    const before = fs.readFileSync(file)
    const store = onDisk(file)
    expect(await reusedOf(store, THREE)).toEqual([])
    await store.empty()
    expect(store.said).toEqual([expect.stringContaining(reason)])
    expect(fs.readFileSync(file).equals(before)).toBe(true)
    expect(fs.readdirSync(path.dirname(file))).toEqual([path.basename(file)])
  })

  test('in a folder that is not there stops no run', async () => {
    const store = onDisk(scratchFile('missing/results.db'))
    expect(await reusedOf(store, THREE)).toEqual([])
    expect(store.said).toEqual([expect.stringContaining('no such file or folder')])
  })
})
