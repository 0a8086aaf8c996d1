import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { expect } from 'vitest'
import { onPath } from '../../build/programs.js'
import { truckCycle } from '../projects/truck-cycle.js'
import { inDesktop, inEither } from './support/fixtures.js'

const HOSTILE = '</script><img src=x onerror=alert(1)>'

inEither('the report shows the figures, and names as they were typed', async ({ launch }) => {
  const studio = await launch(truckCycle({ stopTime: 100 }, { trucks: { name: HOSTILE } }))
  await studio.run()
  await studio.click('Report')
  const report = studio.page.getByRole('region', { name: 'Report preview' })
  await report.getByRole('heading', { name: 'Truck cycle' }).waitFor()
  expect(await report.innerText()).toMatch(/Production\s+60 m³\/h\s+Unit cost\s+\$5\.00 \/m³/)
  expect(await report.innerText()).toContain(HOSTILE)
  expect(await studio.page.locator('img').count()).toBe(0)
})

inEither('Print puts the report on paper, and nothing of the studio', async ({ launch }) => {
  const studio = await launch(truckCycle())
  // The print dialog is native, and cannot be clicked from here.
  await studio.page.evaluate(() => {
    window.print = () => (window.printed = true)
  })
  await studio.run()
  await studio.click('Report')
  await studio.click('Print')
  await studio.page.waitForFunction(() => window.printed)
  await studio.page.emulateMedia({ media: 'print' })
  const onPaper = await studio.page.locator('body').innerText()
  expect(onPaper).toMatch(/^Truck cycle\s+1 replication with seed 1 ended after 100 min/)
  expect(onPaper).not.toContain('Animate')
})

inDesktop('the PDF holds the figures of the run', async ({ launch, folder, skip }) => {
  skip(!onPath('pdftotext'), 'Install poppler-utils, to read the PDF back.')
  const studio = await launch(truckCycle())
  await studio.menu('savePdf')
  expect(await studio.notice()).toBe('There is no report yet. Press Run first.')

  const file = path.join(folder, 'report.pdf')
  await studio.answerDialogsWith(file)
  await studio.run()
  await studio.menu('savePdf')
  await expect.poll(() => studio.notice()).toBe('The report is saved as “report.pdf”.')
  const text = execFileSync('pdftotext', ['-layout', file, '-'], { encoding: 'utf8' })
  expect(text).toMatch(/Loads \(m³\)\s+10\s+100\s+60\s+5\.00/)
  expect(text).toMatch(/Loader\s+1\s+60\.0%\s+200\.00/)
})
