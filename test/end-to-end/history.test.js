import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { truckCycle } from '../projects/truck-cycle.js'
import { sitecycle } from '../support/command-line.js'
import { graveFaults } from './support/axe.js'
import { inDesktop, writeFile } from './support/fixtures.js'

inDesktop(
  'the app and the command line share a history, whose runs are compared',
  async ({ launch, folder }) => {
    const cycle = truckCycle({ stopTime: 100, replications: 4 }, { trucks: { units: 'trucks' } })
    const project = { ...cycle, parameters: { trucks: 3 } }
    const store = path.join(folder, 'profile', 'results.sqlite')
    const studio = await launch(project)
    await studio.run()
    await studio.showPanel('History')
    const past = studio.page.getByRole('region', { name: 'Past runs' })
    await expect.poll(() => past.innerText()).toContain('60 m³/h')

    const study = ['study', writeFile(folder, project), '--vary', 'trucks=1,3', '--json']
    expect(JSON.parse(sitecycle(...study, '--store', store).stdout).reused).toBeGreaterThan(0)
    await studio.showPanel('Model')
    await studio.showPanel('History')
    await studio.type('Filter the history', 'trucks=1')
    await expect.poll(() => past.getByRole('checkbox').count()).toBe(1)
    await past.getByRole('checkbox', { name: 'trucks = 1' }).check()
    await studio.type('Filter the history', 'truck cycle trucks = 3')
    await past.getByRole('checkbox', { name: 'trucks = 3' }).last().check()
    expect(await graveFaults(studio.page)).toEqual([])
    await studio.click('Compare 2 runs')
    // One truck brings 4 loads of 10 m³ in 100 min, which is 24 m³/h. Three bring 60.
    expect(await past.getByRole('row', { name: 'Production' }).innerText()).toMatch(
      /24 m³\/h\s+60 m³\/h\s+\+36/,
    )

    await studio.showPanel('Run settings')
    await studio.page.getByText('Kept results', { exact: true }).click()
    await studio.click('Empty…')
    await studio.choose('Empty')
    await expect.poll(() => past.innerText()).toContain('Each run and study that you finish')
    expect(fs.readFileSync(store).includes(Buffer.from([0x1f, 0x8b, 8]))).toBe(false)
  },
)
