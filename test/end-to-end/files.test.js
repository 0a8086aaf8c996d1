import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { truckCycle } from '../projects/truck-cycle.js'
import { inDesktop, inEither, readFile, writeFile } from './support/fixtures.js'

async function edited(launch, file = truckCycle()) {
  const studio = await launch(file)
  await studio.bean('trucks').click()
  await studio.type('Units at the start', 7)
  return studio
}

function choose(studio, choice) {
  return studio.page.getByRole('dialog').getByRole('button', { name: choice, exact: true }).click()
}

inEither('the first start shows the earthmoving example, ready to run', async ({ launch }) => {
  const studio = await launch()
  expect(await studio.page.title()).toBe('Earthmoving – SiteCycle')
  await studio.run()
  expect(await studio.status()).toBe('Finished 30 replications · seed 1 · no problems')
})

inEither('New asks before it drops unsaved changes', async ({ launch }) => {
  const studio = await edited(launch)
  await studio.click('New')
  await choose(studio, 'Cancel')
  expect(await studio.field('Units at the start').inputValue()).toBe('7')
  await studio.click('New')
  await choose(studio, 'Don’t save')
  await expect.poll(() => studio.beanIds()).toEqual([])
})

inEither(
  'a file that cannot be opened says why, and the open project stays',
  async ({ launch, folder }) => {
    const studio = await launch(truckCycle())
    const misspelt = truckCycle({}, { haul: { durration: 3 } })
    await studio.chooseToOpen(writeFile(folder, misspelt, 'misspelt.sitecycle'))
    expect(await studio.page.getByRole('dialog').innerText()).toMatch(/"durration".*"duration"/)
    await choose(studio, 'OK')
    expect(await studio.beanIds()).toHaveLength(5)
  },
)

inDesktop(
  'Save writes to the file named on the command line, and leaves nothing else',
  async ({ launch, folder }) => {
    const file = writeFile(folder, truckCycle(), 'Baustelle Süd.sitecycle')
    const studio = await edited(launch, 'Baustelle Süd.sitecycle')
    await studio.menu('save')
    await expect.poll(() => studio.page.title()).toBe('Baustelle Süd.sitecycle – SiteCycle')
    expect(readFile(file).beans[0].units).toBe(7)
    expect(fs.readdirSync(folder).sort()).toEqual(['Baustelle Süd.sitecycle', 'profile'])
  },
)

inDesktop('a missing file on the command line is reported', async ({ launch }) => {
  const studio = await launch('nowhere.sitecycle')
  expect(await studio.page.getByRole('dialog').innerText()).toContain('there is no such file')
})

inDesktop(
  'a save that fails says why, and the work stays marked as unsaved',
  async ({ launch, folder }) => {
    const studio = await edited(launch)
    await studio.answerDialogsWith(path.join(folder, 'gone', 'copy.sitecycle'))
    await studio.click('Save As')
    expect(await studio.page.getByRole('dialog').innerText()).toContain('no such file or folder')
    await choose(studio, 'OK')
    expect(await studio.page.title()).toBe('• project.sitecycle – SiteCycle')
    expect(readFile(path.join(folder, 'project.sitecycle'))).toEqual(truckCycle())
  },
)

inDesktop(
  'Save As adds the extension, and Save then goes to the new file',
  async ({ launch, folder }) => {
    const studio = await edited(launch)
    await studio.saveAs(path.join(folder, 'Option 2.5'))
    await studio.type('Units at the start', 8)
    await studio.click('Save')
    await expect
      .poll(() => readFile(path.join(folder, 'Option 2.5.sitecycle')).beans[0].units)
      .toBe(8)
    expect(readFile(path.join(folder, 'project.sitecycle'))).toEqual(truckCycle())
  },
)

inDesktop(
  'Save As asks before an added extension makes it replace a file',
  async ({ launch, folder }) => {
    const studio = await edited(launch)
    await studio.answerDialogsWith(path.join(folder, 'project'))
    await studio.inMain(({ dialog }) => {
      dialog.showMessageBox = async (_window, { message, cancelId }) => {
        globalThis.asked = message
        return { response: cancelId }
      }
    })
    await studio.click('Save As')
    await expect
      .poll(() => studio.inMain(() => globalThis.asked))
      .toContain('"project.sitecycle" already exists')
    expect(fs.readdirSync(folder).sort()).toEqual(['profile', 'project.sitecycle'])
    expect(readFile(path.join(folder, 'project.sitecycle'))).toEqual(truckCycle())
  },
)

inDesktop('closing the window offers to save first', async ({ launch, folder }) => {
  const studio = await edited(launch)
  await studio.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close())
  await studio.page.getByRole('dialog').waitFor()
  const closed = studio.app.waitForEvent('close')
  // The window may be gone before the click is reported as done.
  await Promise.allSettled([choose(studio, 'Save')])
  await closed
  expect(readFile(path.join(folder, 'project.sitecycle')).beans[0].units).toBe(7)
})
