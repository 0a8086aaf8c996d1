import { expect, test } from 'vitest'
import { Simulation } from '../../../engine/kernel/simulation'
import { shownAsText } from '../../../engine/results/format'
import { headlines } from '../../../engine/results/headlines'
import { progressOf } from '../../../engine/results/progress'
import { resultTables, runSentence } from '../../../engine/results/tables'
import { combi, counter, crewLoop, modelOf, queue, runAll } from '../../support/models'

/** Four pours of 6 m³ in two hours, by a crew that costs 120 an hour. */
const pours = (more) =>
  crewLoop({
    crew: queue(1, { name: 'Crew', costBusy: 120 }),
    work: combi(30),
    done: counter({ name: 'Poured', quantity: 6, unit: 'm³' }),
    currency: '€',
    run: { stopTime: 120 },
    ...more,
  })

function tablesOf(file) {
  const tables = resultTables(modelOf(file), runAll(file).summary).map(
    ({ heading, columns, rows }) => {
      return [heading, [columns, ...rows.map((row) => [row.name, ...row.cells.map(shownAsText)])]]
    },
  )
  return Object.fromEntries(tables)
}

test('tables give production first, and only what the model has', () => {
  const tables = tablesOf(pours())
  expect(Object.keys(tables)).toEqual(['Production', 'Resources', 'Totals', 'Queues', 'Tasks'])
  expect(tables.Production).toEqual([
    ['Passes', 'Quantity', 'Per hour', 'Unit cost (€)'],
    ['Poured (m³)', '4', '24', '12', '10.00'],
  ])
  expect(tables.Resources).toEqual([
    ['Units', 'Utilization', 'Cost (€)'],
    ['Crew', '1', '100.0%', '240.00'],
  ])
  expect(tables.Tasks[1]).toEqual(['work', '4', '4', '30', '1', '100.0%'])
})

test('a model with no rates shows no costs', () => {
  expect(JSON.stringify(tablesOf(pours({ crew: queue(1) })))).not.toMatch(/cost|Totals|CO₂/i)
})

test.each([
  [{}, ['24 m³', '12 m³/h', '€10.00 /m³']],
  [{ currency: 'CHF' }, ['24 m³', '12 m³/h', 'CHF\u00A010.00 /m³']],
  [{ crew: queue(1), done: counter() }, ['4', '2 an hour']],
  [{ run: { stopTime: 10 } }, ['0 m³', '0 m³/h', '–']],
])('the headlines with %j are %j', (more, values) => {
  const file = pours(more)
  const [row] = headlines(modelOf(file), runAll(file).summary)
  expect(row.map((headline) => headline.value)).toEqual(values)
})

test('a sentence says how the run ended, and what ± means where there is one', () => {
  const sentenceOf = (file) => runSentence(modelOf(file), runAll(file))
  expect(sentenceOf(pours())).toBe(
    '1 replication with seed 1 ended after 120 min, at the stop time.',
  )
  expect(
    sentenceOf(pours({ done: counter({ limit: 1 }), run: { replications: 2, seed: 7 } })),
  ).toMatch(
    /^2 replications with seed 7 ended after 30 min, when a counter .* 95% confidence interval\.$/,
  )
})

test.each([
  [undefined, 0.25],
  [2, 0.5],
  [1, 1],
])('after a quarter of the time, with a limit of %s, progress is %d', (limit, share) => {
  const simulation = new Simulation(modelOf(pours({ done: counter({ limit }) })), 1)
  simulation.advance(30_000_000)
  expect(progressOf(simulation)).toBe(share)
})
