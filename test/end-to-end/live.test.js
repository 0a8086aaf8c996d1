import { chromium } from 'playwright-core'
import { expect } from 'vitest'
import { truckCycle } from '../projects/truck-cycle.js'
import { graveFaults } from './support/axe.js'
import { inDesktop } from './support/fixtures.js'
import { BROWSER } from './support/launch.js'

const MARKUP = '<img src=x> & "co"'
const PHONE = { width: 390, height: 800 }

inDesktop(
  "a viewer sees the app switch a live session's policy, and a site's is not ended unasked",
  async ({ launch, skip, onTestFinished }) => {
    skip(!BROWSER)
    const policies = [{ name: 'Three trucks' }, { name: MARKUP, parameters: { trucks: 4 } }]
    const cycle = truckCycle({ stopTime: 480 }, { trucks: { units: 'trucks' } })
    const studio = await launch({ ...cycle, parameters: { trucks: 3 }, policies })
    await studio.menu('live')
    await studio.click('Start live session')
    const link = await studio.page.getByRole('textbox', { name: 'Viewing link' }).inputValue()

    const browser = await chromium.launch({ executablePath: BROWSER, args: ['--disable-quic'] })
    onTestFinished(() => browser.close())
    const viewer = await browser.newPage({ viewport: PHONE })
    await viewer.goto(link)
    const inUse = viewer.getByRole('row', { name: 'In use' }).getByRole('rowheader')
    expect(await inUse.innerText()).toBe('Three trucks')
    expect(await viewer.getByRole('button', { name: 'Switch to' }).count()).toBe(0)

    await studio.click(`Switch to ${MARKUP}`)
    await expect.poll(() => inUse.innerText()).toBe(MARKUP)
    await viewer.getByRole('table', { name: 'How the two go together' }).waitFor()
    expect(await viewer.locator('img').count()).toBe(0)
    expect(await viewer.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width)

    await studio.click('Stop session')
    await viewer.getByText('The connection is lost').waitFor()
    expect(await graveFaults(viewer)).toEqual([])

    // What a real site has posted cannot be had again, so nothing ends its session unasked.
    await studio.page.getByLabel('Events come from').selectOption('site')
    await studio.click('Start live session')
    await studio.page.getByRole('textbox', { name: 'The site posts to' }).waitFor()
    await studio.page.getByRole('tab', { name: 'Run settings' }).click()
    await studio.page.getByText('Your beans', { exact: true }).click()
    for (const end of [() => studio.click('Add a module…'), () => studio.askToClose()]) {
      await end()
      expect(await studio.question()).toContain('What the site has posted is not kept')
      await studio.choose('Cancel')
    }
    expect(await studio.button('Stop session').isVisible()).toBe(true)
  },
)
