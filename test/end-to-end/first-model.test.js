import path from 'node:path'
import { expect } from 'vitest'
import { inBrowser, inEither } from './support/fixtures.js'

// The model, and the working for its figures, are those of test/projects/truck-cycle.js.
async function drawTruckCycle(studio) {
  const trucks = await studio.place('Queue', 'Trucks', 120, 240)
  await studio.type('Units at the start', 3)
  const loader = await studio.place('Queue', 'Loader', 320, 90)
  await studio.type('Units at the start', 1)
  const load = await studio.place('Combi', 'Load', 320, 240)
  await studio.type('Time (min)', 5)
  const haul = await studio.place('Normal', 'Haul', 540, 240)
  await studio.type('Time (min)', 20)
  const loads = await studio.place('Counter', 'Loads', 320, 390)

  await studio.wire(trucks, load)
  await studio.wire(load, haul)
  await studio.wire(haul, loads)
  await studio.wire(loads, trucks)
  await studio.wire(loader, load)
  await studio.wire(load, loader)
  await studio.showPanel('Run settings')
  await studio.type('Stop time (min)', 100)
  return loads
}

async function expectHandWorkedFigures(studio, counter) {
  await expect.poll(() => studio.figure(`beans.${counter}.quantity`)).toBe('10')
  expect(await studio.figure(`beans.${counter}.perHour`)).toBe('6 an hour')
  expect(await studio.chart('Utilization')).toBe('Utilization: Trucks 95.0%, Loader 60.0%')
  await expect.poll(() => studio.level(counter)).toBe(10)
}

inEither(
  'a cycle drawn with the mouse gives the hand-worked count, before and after a restart',
  async ({ launch, folder }) => {
    const studio = await launch()
    await studio.click('New')
    await expect.poll(() => studio.beanIds()).toEqual([])
    const counter = await drawTruckCycle(studio)
    await studio.run()
    await expectHandWorkedFigures(studio, counter)

    const file = path.join(folder, 'First cycle.sitecycle')
    await studio.saveAs(file)
    await studio.close()

    const restarted = await launch()
    await restarted.open(file)
    await restarted.run()
    await expectHandWorkedFigures(restarted, counter)
    expect(await restarted.status()).toBe('Finished 1 replication · seed 1 · no problems')
  },
)

inBrowser(
  'the browser host runs the example in a worker, saves it and opens it',
  async ({ launch, folder }) => {
    const studio = await launch()
    await studio.run()
    expect(studio.page.workers()).toHaveLength(1)
    const production = await studio.figure('beans.loads.perHour')
    // Ten trucks on a cycle of 27.2 min with no waiting would move 331 m³/h, which is the most.
    expect(parseFloat(production)).toBeGreaterThan(300)
    expect(parseFloat(production)).toBeLessThan(331)

    const file = path.join(folder, 'copy.sitecycle')
    await studio.saveAs(file)
    await studio.click('New')
    await studio.open(file)
    await studio.page.keyboard.press('F5')
    await studio.finished()
    expect(await studio.figure('beans.loads.perHour')).toBe(production)
  },
)
