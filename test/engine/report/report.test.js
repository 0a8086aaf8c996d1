import { expect, test } from 'vitest'
import { withLayout } from '../../../engine/diagram/layout'
import { runnable } from '../../../engine/model/check'
import { inputRows } from '../../../engine/report/inputs'
import { reportMarkup } from '../../../engine/report/report'
import { replicateAll, resultsOf } from '../../../engine/results/experiment'
import { truckCycle } from '../../projects/truck-cycle.js'

function reportOf(project, title = 'Title') {
  const checked = runnable(withLayout(project))
  return reportMarkup(checked.model, resultsOf(checked, replicateAll(checked.model)), title).text
}

function wordsOf(markup) {
  return markup.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ')
}

test('the findings come first', () => {
  // The fleet costs 3 × 60 + 120 = $300 an hour.
  expect(wordsOf(reportOf(truckCycle()))).toContain(
    'Loads 100 m³ Production 60 m³/h Unit cost $5.00 /m³ Time simulated 100 min Total cost $500.00',
  )
})

test('a job that ends by itself has a finish time', () => {
  const words = wordsOf(reportOf(truckCycle({ stopTime: 100 }, { loads: { limit: 4 } })))
  expect(words).toContain('Finish time 50 min')
})

test('a job that the stop time cuts off in some replications has none', () => {
  // The first load comes at 15 or at 205, by the toss of a coin.
  const duration = { type: 'discrete', values: [10, 200], probabilities: [0.5, 0.5] }
  const changes = { trucks: { units: 1 }, haul: { duration }, loads: { limit: 1 } }
  const words = wordsOf(reportOf(truckCycle({ stopTime: 100, replications: 30 }, changes)))
  expect(words).not.toContain('Finish time')
  expect(words).toMatch(/The stop time cut off \d+ of the 30 replications/)
})

test('a warm-up is named before the figures that leave it out', () => {
  const words = wordsOf(reportOf(truckCycle({ stopTime: 100, warmUp: 40 })))
  expect(words).toContain(
    'The first 40 min are a warm-up, and are left out of all other figures. Loads 70 m³',
  )
})

test('warnings are printed', () => {
  const words = wordsOf(reportOf(truckCycle({ stopTime: 100 }, { loader: { units: 0 } })))
  expect(words).toMatch(/Warnings .*Load/)
})

test('nothing that a user types becomes markup', () => {
  const text = `<x-y a="b">'&`
  const changes = { trucks: { name: text }, loads: { name: text, unit: text, product: text } }
  const markup = reportOf({ ...truckCycle({ stopTime: 100 }, changes), currency: text }, text)
  expect(markup).not.toContain('<x-y')
  expect(markup).not.toContain('a="b"')
  expect(markup).toContain('&lt;x-y')
})

test('an input shows its formula and its value', () => {
  const duration = { type: 'uniform', min: 'km * 2', max: 30 }
  const project = {
    ...truckCycle({ stopTime: 100 }, { haul: { duration } }),
    parameters: { km: 6 },
  }
  const rows = Object.fromEntries(inputRows(runnable(project).model))
  expect(rows).toMatchObject({
    'Stop time': '100 min',
    km: '6',
    Haul: 'Duration (min): uniform, shortest km * 2 = 12, longest 30',
  })
})
