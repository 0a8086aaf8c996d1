// Each question is put to the built command line after a like one, whose answer the store has.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { identify } from '../../../engine/node/module-fingerprint'
import { CLI, saved, scratchFolder } from '../../support/command-line'
import { oneAt, project } from '../../support/models'
import { codeIn } from '../../support/own-beans'
import { start } from '../../support/queue'
import { site } from '../submodels/support'

async function endTimes(file, ...flags) {
  const store = path.join(path.dirname(file), 'results.sqlite')
  const args = [CLI, 'study', file, ...flags, '--store', store, '--workers', '1', '--json']
  const { stdout } = await start(process.execPath, args).ended
  const { scenarios, reused } = JSON.parse(stdout)
  return { times: scenarios.map(({ summary }) => summary.endTime.mean), reused }
}

test("a sub-model's parameter counts, whether it is set or varied", async () => {
  // One truck takes 2 min and a haul for each of six loads.
  const file = saved(site())
  expect(await endTimes(file, '--vary', 'fleet/haul=3,4')).toEqual({ times: [30, 36], reused: 0 })
  expect(await endTimes(file, '--vary', 'fleet/haul=4,5')).toEqual({ times: [36, 42], reused: 1 })
  // Each of two trucks takes three loads.
  const two = await endTimes(file, '--vary', 'fleet/haul=4', '--set', 'fleet/trucks=2')
  expect(two).toEqual({ times: [18], reused: 0 })
})

/** Gives a way to ask how long a firing takes, with so many hours in the file that `reading` reads. */
function kilnThatReads(name, reading) {
  const beans = { one: oneAt(0), kiln: { type: 'test.kiln' } }
  const file = saved(project({ beans, links: ['one > kiln'] }))
  const module = path.join(file, '..', 'kiln.cjs')
  fs.writeFileSync(
    module,
    `const hours = Number(${reading})
    module.exports = {
      type: 'test.kiln',
      label: 'Kiln',
      receive: (bean, unit) => bean.schedule(hours, 'fired', unit),
      events: { fired: (bean, unit) => bean.send(unit) },
    }`,
  )
  return (hours) => {
    fs.writeFileSync(path.resolve(file, '..', name), String(hours))
    return endTimes(file, '--scenario', 'As it is:', '--beans', module)
  }
}

test("the data that a user's bean imports counts", async () => {
  const after = kilnThatReads('hours.json', "require('./hours.json')")
  expect(await after(7)).toEqual({ times: [7], reused: 0 })
  expect(await after(9)).toEqual({ times: [9], reused: 0 })
  expect(await after(7)).toEqual({ times: [7], reused: 1 })
})

test('a bean that reads a file by an absolute path is simulated each time', async () => {
  const data = path.join(scratchFolder(), 'hours')
  const after = kilnThatReads(data, `require('node:fs').readFileSync(${JSON.stringify(data)})`)
  expect(await after(7)).toEqual({ times: [7], reused: 0 })
  expect(await after(9)).toEqual({ times: [9], reused: 0 })
})

/** Of a module in a folder of its own, with these files beside it. */
function identity(code, files) {
  const folder = scratchFolder()
  fs.mkdirSync(path.join(folder, 'data'))
  for (const [name, text] of Object.entries({ ...files, 'bean.cjs': code })) {
    fs.writeFileSync(path.join(folder, name), text)
  }
  return identify(path.join(folder, 'bean.cjs'))
}

const fingerprint = async (code, files) => (await identity(code, files)).fingerprint

test.each([
  "import fs from 'node:fs'",
  'import{readFileSync}from"fs"',
  "export { rates } from 'rates'",
  "import '/opt/rates.js'",
  "import './rates.ts'",
  'await import(`./rates-${year}.js`)',
  "require('./rates-' + year + '.json')",
  "require('./a.json' + '.old')",
  'const load = require',
  'process.env.RATE',
  'const { env } = process\n',
  "await fetch('rates')",
  'globalThis.rate',
  'Date.now()',
  'new Date',
  'Math.random()',
])('a module with %s is not self-contained, nor is one that imports it', async (code) => {
  expect((await identity(code)).isSelfContained).toBe(false)
  expect((await identity("require('./a.js')", { 'a.js': code })).isSelfContained).toBe(false)
})

test('a module that imports through a link is not self-contained', async () => {
  const [here, there] = [scratchFolder(), scratchFolder()]
  fs.writeFileSync(path.join(there, 'a.js'), "require('./rates.json')")
  fs.symlinkSync(path.join(there, 'a.js'), path.join(here, 'a.js'))
  fs.writeFileSync(path.join(here, 'bean.cjs'), "require('./a.js')")
  expect((await identify(path.join(here, 'bean.cjs'))).isSelfContained).toBe(false)
})

test("the manual's beans are self-contained, and so is one that imports its own files", async () => {
  const manual = [...codeIn('own-beans')].filter(([name]) => name.endsWith('.mjs'))
  expect(manual.length).toBeGreaterThan(1)
  const importing = "import a from './a.mjs'; import b from '../b.json' with { type: 'json' }"
  for (const code of [importing, ...manual.map(([, text]) => text)]) {
    expect((await identity(code)).isSelfContained, code).toBe(true)
  }
})

test.each([
  "path.join(__dirname, 'data/site rates.csv')",
  "path.join(__dirname, 'data', 'site rates.csv')",
  "__dirname + '/data/site rates.csv'",
  '`${__dirname}/data/site rates.csv`',
])('a file that is named as %s counts, wherever its folder is', async (code) => {
  const withRate = (rate) => fingerprint(code, { 'data/site rates.csv': rate })
  expect(await withRate('1')).toBe(await withRate('1'))
  expect(await withRate('1')).not.toBe(await withRate('2'))
})

test("the end of one file is not taken for the next one's start", async () => {
  const withRates = (a, b) => fingerprint("read('./a', './b')", { a, b })
  expect(await withRates('1', '23')).not.toBe(await withRates('12', '3'))
})

test('a file that is read from the working folder counts', async () => {
  const data = path.join(scratchFolder(), 'rates.csv')
  const module = path.join(scratchFolder(), 'bean.cjs')
  fs.writeFileSync(module, "fs.readFileSync('rates.csv')")
  async function withRate(rate) {
    fs.writeFileSync(data, rate)
    return (await identify(module, path.dirname(data))).fingerprint
  }
  expect(await withRate('1')).not.toBe(await withRate('2'))
})
