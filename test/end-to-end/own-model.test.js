import path from 'node:path'
import { expect } from 'vitest'
import { truckCycle } from '../projects/truck-cycle.js'
import { inDesktop } from './support/fixtures.js'

inDesktop('the slips of a first model are pointed out, and cost nothing', async ({ launch }) => {
  const haul = { duration: { type: 'uniform', min: 15, max: 25 } }
  const cycle = truckCycle(
    { stopTime: 100 },
    { haul, loads: { limit: 20 }, loader: { costIdle: undefined } },
  )
  const studio = await launch({ ...cycle, policies: [{ name: 'More', parameters: { vans: 4 } }] })
  await expect.poll(() => studio.status()).toContain('1 warning')
  await studio.showPanel('Problems')
  await studio.page.getByRole('button', { name: 'Policy "More"' }).click()
  await studio.page.locator('[data-field="policies"]:focus').waitFor()

  await studio.click('Delete this policy')
  await studio.bean('loader').click()
  await studio.showPanel('Inspector')
  await studio.page.getByText('Waiting costs nothing.').waitFor()
  await studio.page.getByLabel('Paid the same while it waits').check()
  expect(await studio.field('Cost when idle ($/h)').inputValue()).toBe('120')

  await studio.run()
  await studio.click('Run to the end')
  await expect.poll(() => studio.figure('beans.loads.quantity')).toBe('200 m³')
  await studio.click('Run 30 times')
  await expect.poll(() => studio.status()).toContain('Finished 30 replications')

  // The fleets become parameters, which changes no figure.
  await studio.click('Compare fleets')
  await studio.click('Report')
  await expect.poll(() => studio.button('PDF').isEnabled()).toBe(true)

  await studio.saveAs(path.join(studio.folder, 'cycle.sitecycle'))
  await studio.menu('live')
  await studio.field('Events come from').selectOption('site')
  await studio.click('Start live session')
  await studio.button('Stop session').waitFor()
  await studio.askToClose()
  expect(await studio.question()).toContain('Stop the live session?')
  await studio.chooseAndEnd('Stop the session')
})
