import { expect } from 'vitest'
import { truckCycle } from '../projects/truck-cycle.js'
import { graveFaults } from './support/axe.js'
import { inEither } from './support/fixtures.js'
import { saved } from './support/diagram.js'

async function savedBean(studio, id) {
  return (await saved(studio)).beans.find((bean) => bean.id === id)
}

function noteOf(studio, label) {
  return studio.field(label).locator('xpath=following-sibling::span').innerText()
}

function focused(studio, label) {
  return studio.field(label).and(studio.page.locator(':focus')).waitFor()
}

/** A list that is closed takes the first letter of a choice from the keyboard. */
async function choose(studio, label, letter) {
  await studio.field(label).focus()
  await studio.page.keyboard.press(letter)
}

inEither('typed times, commas and percentages convert, or ask', async ({ launch }) => {
  const studio = await launch(truckCycle())
  const { page } = studio
  await studio.bean('load').click()
  // The first click selects the 5 that is there, and the second places the caret.
  for (const [key, shown] of [
    ['7', '7'],
    ['0', '70'],
  ]) {
    await studio.field('Time (min)').click()
    await page.keyboard.press(key)
    expect(await studio.field('Time (min)').inputValue()).toBe(shown)
  }
  for (const [typed, note] of [
    ['1,5', '= 1.5 min'],
    ['1 h 30 min', '= 90 min'],
    ['90 s', '= 1.5 min'],
  ]) {
    await studio.type('Time (min)', typed)
    expect([
      await studio.field('Time (min)').inputValue(),
      await noteOf(studio, 'Time (min)'),
    ]).toEqual([typed, note])
  }

  await studio.bean('haul').click()
  await choose(studio, 'Duration (min)', 't')
  await page.getByText('mean 20', { exact: true }).waitFor()
  await studio.type('Longest', '0:40')
  expect(await graveFaults(page)).toEqual([])
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await focused(studio, 'Longest')
  await page.getByText('mean 25', { exact: true }).waitFor()
  expect((await savedBean(studio, 'haul')).duration).toEqual({
    type: 'triangular',
    min: 15,
    mode: 20,
    max: 40,
  })

  await choose(studio, 'Duration (min)', 't')
  await studio.type('Values, row 1', '0,5 h')
  await studio.type('Probabilities, row 1', '30%')
  await studio.type('Probabilities, row 2', '70%')

  await studio.bean('trucks').click()
  await studio.type('Units at the start', '4 min')
  await page.getByText('Units at the start is not a time').waitFor()
  await studio.click('Use 4')

  await studio.showPanel('Run settings')
  await studio.type('Stop time (min)', '2 days')
  expect(await noteOf(studio, 'Stop time (min)')).toBe('= 960 min (a day is 8 h)')
  await studio.type('Description', 'One loader.\nFour trucks.')
  const { beans, run, description } = await saved(studio)
  expect([beans[0].units, beans[2].duration, run.stopTime]).toEqual([4, 1.5, 960])
  expect(beans[3].duration).toEqual({
    type: 'discrete',
    values: [30, 37.5],
    probabilities: [0.3, 0.7],
  })
  expect(description).toBe('One loader.\nFour trucks.')
})

inEither(
  'an unclear value holds up Run until it is answered, and still saves',
  async ({ launch }) => {
    const studio = await launch(truckCycle())
    await studio.bean('haul').click()
    await studio.type('Time (min)', '1,500')
    expect(await studio.field('Time (min)').getAttribute('aria-invalid')).toBe('true')
    await studio.bean('trucks').click()
    await studio.click('Run')
    expect(await studio.notice()).toBe('The model has 1 error to mend first.')
    expect((await savedBean(studio, 'haul')).duration).toBe('1,500')

    await studio.page.getByRole('list', { name: 'Problems' }).getByText('"Haul": Duration').click()
    await focused(studio, 'Time (min)')
    expect(await studio.field('Name').inputValue()).toBe('Haul')
    await studio.click('Use 1500')
    expect(await studio.field('Time (min)').inputValue()).toBe('1500')
  },
)

inEither(
  'a parameter drives a formula, and is renamed and deleted with its uses',
  async ({ launch }) => {
    const studio = await launch({ ...truckCycle(), parameters: { speed: 30 } })
    const { page } = studio
    await studio.showPanel('Parameters')
    await studio.type('New parameter', 'distance')
    await page.keyboard.press('Enter')
    await focused(studio, 'distance')
    await page.keyboard.type('22,5')
    await studio.bean('haul').click()
    await studio.type('Time (min)', 'distance/speed * 60')
    expect(await noteOf(studio, 'Time (min)')).toBe('= 45 min')
    await studio.run()
    // The cycle is 50 min, so loads are counted at 50, 55, 60 and 100.
    expect(await studio.figure('beans.loads.quantity')).toBe('40 m³')

    const formula = () => studio.field('Time (min)').inputValue()
    await studio.click('Rename speed')
    await page.keyboard.type('distance')
    await page.keyboard.press('Enter')
    await page.getByText('There is already a parameter "distance".').waitFor()
    expect(await graveFaults(page)).toEqual([])
    await studio.type('New name for speed', 'kmh')
    await page.keyboard.press('Enter')
    await focused(studio, 'kmh')
    expect(await formula()).toBe('distance/kmh * 60')
    await studio.click('Undo')
    expect(await formula()).toBe('distance/speed * 60')

    await studio.bean('trucks').click()
    await studio.click('Haul, which uses speed')
    await focused(studio, 'Time (min)')
    await studio.click('Delete speed')
    await page.getByRole('dialog').getByText('It is used in "Haul".').waitFor()
    await studio.click('Use its value there')
    await expect.poll(formula).toBe('distance/30 * 60')
  },
)

inEither(
  'another time unit converts the model, keeps its numbers, or is given up',
  async ({ launch }) => {
    const studio = await launch(truckCycle())
    const stopTime = (unit) => studio.field(`Stop time (${unit})`).inputValue()
    await studio.showPanel('Run settings')
    await choose(studio, 'Time unit', 'ArrowUp')
    await studio.page.getByText('5 min becomes 300 s').waitFor()
    await studio.click('Cancel')
    expect([await studio.field('Time unit').inputValue(), await stopTime('min')]).toEqual([
      'min',
      '100',
    ])

    await choose(studio, 'Time unit', 'ArrowUp')
    await studio.click('Keep the numbers')
    expect(await stopTime('s')).toBe('100')
    await studio.click('Undo')

    await choose(studio, 'Time unit', 'ArrowUp')
    await studio.click('Convert')
    expect(await stopTime('s')).toBe('6000')
    await studio.run()
    expect(await studio.figure('beans.loads.quantity')).toBe('100 m³')
    await studio.click('Undo')
    expect(await stopTime('min')).toBe('100')
    expect(await studio.button('Undo').isDisabled()).toBe(true)
  },
)
