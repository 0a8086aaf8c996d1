import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { project, sink, source } from '../support/models.js'
import { manualModule } from '../support/own-beans.js'
import { graveFaults } from './support/axe.js'
import { inDesktop, readFile } from './support/fixtures.js'

// The manual's bricks: the last one is out of the kiln at 36.
const KILN = { type: 'acme.kiln', patience: 10, firing: 20 }
const BRICKS = project({
  beans: { bricks: source(2, { limit: 4 }), kiln: KILN, yard: sink() },
  links: ['bricks > kiln > yard'],
  run: { stopTime: 100 },
})

inDesktop("a module is loaded on the user's say, and only then", async ({ launch, folder }) => {
  const module = manualModule('kiln.mjs', folder)
  const studio = await launch(BRICKS)
  const settings = studio.page.locator('details').filter({ hasText: 'Your beans' })
  await studio.showPanel('Run settings')
  expect(await settings.innerText()).toContain('needed by this project: acme.kiln.')

  // One that ends the engine as it loads does not keep out the next.
  const bad = path.join(folder, 'bad.mjs')
  fs.writeFileSync(bad, "Promise.reject(new Error('Unheard')); await new Promise(() => {})")
  await studio.inMain(({ utilityProcess }) => {
    const { fork } = utilityProcess
    utilityProcess.fork = (...given) => (globalThis.lastEngine = fork(...given))
  })
  await studio.answerDialogsWith(bad)
  await studio.click('Add a module…')
  await settings.getByText('Its code ended the engine').waitFor()
  await studio.answerDialogsWith(module)
  await studio.click('Add a module…')
  await studio.button('Kiln').waitFor()
  // As Electron tells of a lack of memory since version 32. Unheard, it would be thrown.
  expect(await studio.inMain(() => globalThis.lastEngine.emit('error', 'FatalError'))).toBe(true)
  expect(await graveFaults(studio.page)).toEqual([])
  await studio.inMain(({ dialog }) => {
    dialog.showOpenDialog = async (_, { defaultPath }) => {
      globalThis.startedIn = defaultPath
      return { canceled: true, filePaths: [] }
    }
  })
  await studio.click('Add a module…')
  await expect.poll(() => studio.inMain(() => globalThis.startedIn)).toBe(folder)
  await studio.click('Remove bad.mjs')
  await studio.button('Remove bad.mjs').waitFor({ state: 'detached' })
  await settings.getByText('Kiln', { exact: true }).waitFor()
  expect(await studio.page.title()).not.toContain('•')

  await studio.run()
  await expect.poll(() => studio.clock()).toBe('36 min of 36 min')
  await studio.bean('kiln').click()
  await studio.showPanel('Inspector')
  // All four are now fired together, at 6.
  await studio.type('Batch size', 4)
  await studio.run()
  await expect.poll(() => studio.clock()).toBe('26 min of 26 min')

  const script = path.join(folder, 'bricks.mts')
  await studio.answerDialogsWith(script)
  await studio.menu('exportScript')
  await studio.page.getByText('It imports “kiln.mjs” from its own folder.').waitFor()
  expect(fs.readFileSync(script, 'utf8')).toContain("import beans1 from './kiln.mjs'")

  await studio.showPanel('Run settings')
  await studio.click('Remove kiln.mjs')
  await studio.button('Kiln').waitFor({ state: 'detached' })
  const saved = path.join(folder, 'saved.sitecycle')
  await studio.saveAs(saved)
  expect(readFile(saved).beans[1]).toMatchObject({ ...KILN, size: 4 })
})
