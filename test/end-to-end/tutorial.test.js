import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { graveFaults } from './support/axe.js'
import { press } from './support/diagram.js'
import { inEither, readFile } from './support/fixtures.js'
import * as tutorial from './support/tutorial.js'

const TEXT = fs.readFileSync('docs/tutorial.md', 'utf8').replace(/\s+/g, ' ')
const JOBS = 2000

/** The job's mean finish time, worked out load by load with nothing of the engine. */
function meanFinish(trucks, loaders) {
  let seed = 1
  function triangular(low, mode, high) {
    seed = (seed * 48271) % 2147483647
    const share = seed / 2147483647
    if (share < (mode - low) / (high - low))
      return low + Math.sqrt(share * (high - low) * (mode - low))
    return high - Math.sqrt((1 - share) * (high - low) * (high - mode))
  }
  const earliest = (times) => times.indexOf(Math.min(...times))
  let total = 0
  for (let job = 0; job < JOBS; job++) {
    const [truckFree, loaderFree] = [Array(trucks).fill(0), Array(loaders).fill(0)]
    const returns = []
    while (returns.length < 100 + trucks) {
      const [truck, loader] = [earliest(truckFree), earliest(loaderFree)]
      loaderFree[loader] = Math.max(truckFree[truck], loaderFree[loader]) + triangular(3, 4, 8)
      truckFree[truck] = loaderFree[loader] + triangular(12, 18, 30)
      returns.push(truckFree[truck])
    }
    total += returns.sort((one, other) => one - other)[99]
  }
  return total / JOBS
}

/** A job's finish varies by about 12 min, so 30 jobs' mean is within three times 12 / √30. */
function expectFinish(shown, trucks, loaders) {
  expect(Math.abs(parseFloat(shown) - meanFinish(trucks, loaders))).toBeLessThan(6.6)
  expect(TEXT).toContain(shown.replace(/\s?±/, ' ±'))
}

async function expectBest(studio, trucks, loaders) {
  const answer = await tutorial.answerOf(studio).innerText()
  expect(answer).toContain(`Best: trucks ${trucks}, loaders ${loaders}.`)
  const [, finish] = /finish time is ([\d.]+ min)/.exec(answer)
  expectFinish(finish, trucks, loaders)
  const unitCost = ((((trucks * 90 + loaders * 150) / 60) * parseFloat(finish)) / 1000).toFixed(2)
  expect(answer).toContain(`$${unitCost} /m³ ±`)
  expect(TEXT).toContain(`$${unitCost} /m³`)
}

/** Presses Print, and gives the text on the paper. The system's print dialog cannot be clicked. */
async function printed(studio) {
  const { page } = studio
  await page.evaluate(() => (window.print = () => (window.isPrinted = true)))
  await studio.inMain?.(({ BrowserWindow }) => {
    const contents = BrowserWindow.getAllWindows()[0].webContents
    contents.print = () => contents.executeJavaScript('window.isPrinted = true')
  })
  await studio.click('Print')
  await page.waitForFunction(() => window.isPrinted)
  await page.emulateMedia({ media: 'print' })
  const text = await page.locator('body').innerText()
  await page.emulateMedia({ media: 'screen' })
  return text
}

/** In the smallest window, Help covers neither the Inspector nor the toolbar. */
async function expectRoomBesideHelp({ page }) {
  const usual = await page.evaluate(() => ({ width: innerWidth, height: innerHeight }))
  const groups = () => page.locator('.dv-groupview').count()
  const before = await groups()
  await page.setViewportSize({ width: 960, height: 600 })
  const overlap = async () => {
    const parts = [page.getByRole('tabpanel', { name: 'Inspector' }), page.locator('.help')]
    const [inspector, help] = await Promise.all(parts.map((part) => part.boundingBox()))
    return Math.abs(inspector.x + inspector.width - help.x)
  }
  await expect.poll(overlap).toBeLessThan(2)
  await page.getByRole('button', { name: 'Share', exact: true }).click({ trial: true })
  await page.setViewportSize(usual)
  await expect.poll(groups).toBe(before)
}

async function expectHelpToWork(studio) {
  const { page } = studio
  const help = page.locator('.help')
  const article = help.getByRole('article')
  const address = page.url()
  const isInView = (element) => {
    const { top } = element.getBoundingClientRect()
    return top > 0 && top < innerHeight
  }
  const expectInView = (element) => expect.poll(() => element.evaluate(isInView)).toBe(true)
  const areLoaded = (images) => images.map((image) => image.naturalWidth > 0)
  expect(await article.getByRole('img').evaluateAll(areLoaded)).toEqual([true, true, true])

  const link = article.getByRole('link', { name: 'goals and constraints' })
  await link.press('Enter')
  await expectInView(article.getByRole('heading', { name: 'Goals and constraints' }))
  await press(studio, 'Alt+ArrowLeft')
  await expectInView(link)
  await studio.click('Widen Help')
  await expectInView(link)

  const pages = help.getByRole('navigation')
  const groups = fs.readFileSync('docs/README.md', 'utf8').match(/(?<=^## ).*/gm)
  expect(await pages.getByRole('heading').allTextContents()).toEqual(groups)
  await press(studio, 'ControlOrMeta+f')
  await page.keyboard.type('tutorial rates')
  await press(studio, 'ArrowDown', 'Enter')
  await expectInView(article.getByRole('heading', { name: '2. Add the rates' }))
  expect(await graveFaults(page)).toEqual([])
  await press(studio, 'Escape')
  await help.waitFor({ state: 'detached' })
  await press(studio, 'F1')
  await expectInView(article.getByRole('heading', { name: '2. Add the rates' }))
  await press(studio, 'Escape')
  expect(page.url()).toBe(address)
}

inEither('the tutorial, read in Help, gives the figures it quotes', async ({ launch, folder }) => {
  const studio = await launch()
  await tutorial.openTutorial(studio)
  await tutorial.drawTheWork(studio)
  await tutorial.addTheRates(studio)
  await expectRoomBesideHelp(studio)
  await tutorial.runIt(studio)
  // 34 trips of 25 min; 1,000 m³ in that time; $420 an hour.
  const counters = studio.page.getByRole('tabpanel', { name: 'Counters' })
  for (const figure of ['850 min', '70.59 m³/h', '$5.95 /m³']) {
    await expect.poll(() => counters.innerText()).toContain(figure)
    expect(TEXT).toContain(figure)
  }
  expect(await studio.chart('Utilization')).toContain('Loaders 60.0%')

  await tutorial.letTheTimesVary(studio)
  expectFinish(await studio.figure('endTime'), 3, 1)
  await tutorial.compareFleets(studio)
  await expectBest(studio, 5, 1)
  await tutorial.meetADeadline(studio)
  await expectBest(studio, 7, 2)
  await tutorial.makeTheReport(studio)
  const file = path.join(folder, 'dig.sitecycle')
  await studio.saveAs(file)
  expect(readFile(file).parameters).toMatchObject({ trucks: 7, loaders: 2 })
  await expectHelpToWork(studio)

  const paper = await printed(studio)
  expect(paper).toMatch(/^Simulation report\s+Basement dig/)
  expect(paper).toContain('Best: trucks 7, loaders 2.')
  expect(new Set(paper.match(/^\d\t\d(?=\s+\d+\.\d\d)/gm)).size).toBe(10)
})
