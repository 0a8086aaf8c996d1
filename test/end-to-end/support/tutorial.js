// The steps of docs/tutorial.md, a function to each heading. Its test and its pictures both take them.
import { choose, enter, surface } from './diagram.js'
import { centreOf } from './studio.js'

function bean(studio, name) {
  return surface(studio).getByRole('group', { name: `${name},` })
}

async function dragArrow(studio, from, to) {
  await studio.drag(await centreOf(bean(studio, from).locator('[data-port="out"]')), to)
}

async function addNext(studio, from, kind, name, [x, y]) {
  const canvas = await surface(studio).boundingBox()
  await dragArrow(studio, from, { x: canvas.x + x, y: canvas.y + y })
  await choose(studio, kind)
  await enter(studio, name)
}

async function fill(studio, values) {
  for (const [label, value] of Object.entries(values)) await studio.field(label).fill(String(value))
}

/** The run before this one has finished too, so the wait is for the number of replications. */
async function run(studio, replications) {
  await studio.click('Run')
  await studio.page.getByRole('status').getByText(`Finished ${replications} replication`).waitFor()
}

export function answerOf(studio) {
  return studio.page.getByRole('region', { name: 'Answer' })
}

export function reportOf(studio) {
  return studio.page.getByRole('region', { name: 'Report preview' })
}

export async function openTutorial(studio) {
  await studio.click('Examples')
  await studio.click('Take the ten-minute tutorial')
  await studio.page.getByRole('complementary', { name: 'Help' }).waitFor()
}

export async function drawTheWork(studio) {
  await studio.click('New project')
  await studio.place('Queue', 'Trucks', 80, 240)
  await studio.page.keyboard.press('Enter')
  await fill(studio, { 'Units at the start': 3 })
  await addNext(studio, 'Trucks', 'Combi', 'Load', [260, 240])
  await fill(studio, { 'Time (min)': 5 })
  await studio.click('Add a resource')
  await enter(studio, 'Loaders')
  await addNext(studio, 'Load', 'Normal', 'Haul', [460, 240])
  await fill(studio, { 'Time (min)': 20 })
  await addNext(studio, 'Haul', 'Counter', 'Soil', [260, 370])
  await fill(studio, { 'Quantity a pass': 10, Unit: 'm³', 'Stop after (passes)': 100 })
  await dragArrow(studio, 'Soil', await centreOf(bean(studio, 'Trucks')))
}

export async function addTheRates(studio) {
  for (const [name, rate] of Object.entries({ Trucks: 90, Loaders: 150 })) {
    await bean(studio, name).click()
    const isOpen = await studio.field('Cost at work (per hour)').isVisible()
    if (!isOpen) await studio.page.locator('summary').getByText('Cost and CO₂').click()
    await fill(studio, { 'Cost at work (per hour)': rate })
  }
}

export async function runIt(studio) {
  await studio.showPanel('Run settings')
  await fill(studio, { 'Stop time (min)': '', 'Project name': 'Basement dig', Currency: '$' })
  await run(studio, 1)
}

export async function letTheTimesVary(studio) {
  await studio.showPanel('Inspector')
  const times = {
    Load: { Shortest: 3, 'Most likely': 4, Longest: 8 },
    Haul: { Shortest: 12, 'Most likely': 18, Longest: 30 },
  }
  for (const [name, values] of Object.entries(times)) {
    await bean(studio, name).click()
    await studio.field('Duration (min)').selectOption({ label: 'Triangular' })
    await fill(studio, values)
  }
  await studio.showPanel('Run settings')
  await fill(studio, { Replications: 30 })
  await run(studio, 30)
}

export async function compareFleets(studio) {
  await studio.click('Compare fleets')
  await fill(studio, { 'Values of trucks': '3 to 7', 'Values of loaders': '1 to 2' })
  await studio.click('Run 10 scenarios')
  await studio.button('Apply the best').waitFor()
}

export async function meetADeadline(studio) {
  await studio.page.getByRole('button', { name: 'Add a deadline' }).click()
  await fill(studio, { Deadline: '8 h' })
  await answerOf(studio).getByText('Out of date').waitFor()
  await studio.click('Run 10 scenarios')
  await answerOf(studio).getByText('Out of date').waitFor({ state: 'detached' })
  await studio.button('Apply the best').waitFor()
}

/** It ends before Print and Save, whose dialogs are the system's. */
export async function makeTheReport(studio) {
  await studio.click('Apply the best')
  await studio.click('Run')
  await studio.click('Report')
  await reportOf(studio).getByText('Trucks: 7 → 8').waitFor()
}
