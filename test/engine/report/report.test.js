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
    'Loads 100 m³ Production 60 m³/h Unit cost $5.00 /m³ Finish time 100 min Total cost $500.00',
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
