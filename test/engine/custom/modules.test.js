import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { loadEach } from '../../../engine/node/engine-modules'
import { identify } from '../../../engine/node/module-fingerprint'
import { scratchFolder } from '../../support/command-line'
import { manualModule } from '../../support/own-beans'

test('the window is told of each module in plain data, with no folder', async () => {
  const folder = scratchFolder()
  const kiln = manualModule('kiln.mjs', folder)
  const told = []
  const loaded = await loadEach([path.join(folder, 'gone.mjs'), kiln], (one) => told.push(one))

  expect(loaded.map(({ file }) => file)).toEqual([kiln])
  expect(told).toMatchObject([
    { kinds: [], fault: expect.stringMatching(/^The bean module "gone.mjs" cannot be loaded/) },
    { kinds: [{ type: 'acme.kiln', label: 'Kiln' }] },
  ])
  expect(structuredClone(told)).toEqual(told)
  expect(JSON.stringify(told)).not.toContain(path.basename(folder))
})

test('a fingerprint changes with what a module imports, and with nothing else', async () => {
  const folder = scratchFolder()
  const write = (name, text) => fs.writeFileSync(path.join(folder, name), text)
  const fingerprint = async () => (await identify(path.join(folder, 'a.mjs'))).fingerprint
  write('a.mjs', "import './b.cjs'")
  write('b.cjs', "require('./rates'); import('./a.mjs')")
  write('rates.json', '1')
  const before = await fingerprint()

  write('other.mjs', '1')
  expect(await fingerprint()).toBe(before)
  write('rates.json', '2')
  expect(await fingerprint()).not.toBe(before)
})
