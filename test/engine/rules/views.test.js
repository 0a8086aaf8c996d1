// Due dates and conditions, as the headlines, the report and the explanation show them.
import { expect, test } from 'vitest'
import { outputOf } from '../../../engine/explain/output'
import { inputTables } from '../../../engine/report/inputs'
import { headlines } from '../../../engine/results/headlines'
import { combi, link, project, queue, sink, source } from '../../support/models.js'
import { ran } from '../charts/support.js'

// Four orders come at 0 and are due at 25. From 5 on, they end at 15, 25, 35 and 45.
const { model, results } = ran(
  project({
    beans: {
      order: source(0, { limit: 4, dueAt: 25, priority: 2 }),
      orders: queue(0, { discipline: 'due' }),
      crew: queue(1),
      work: combi(10, { startWhen: 'clock >= 5' }),
      check: { type: 'branch', rule: 'condition' },
      cancelled: sink(),
      done: sink(),
    },
    links: [
      'order > orders > work > check > done',
      'crew > work > crew',
      link('check', 'cancelled', { when: 'clock > due + 15' }),
    ],
    run: { stopTime: 100 },
  }),
)

test('the headlines give the share on time: two of the three that are not cancelled', () => {
  const shares = headlines(model, results.summary)
    .flat()
    .filter(({ label }) => label === 'On time')
  expect(shares.map(({ value }) => value)).toEqual(['66.7%', '0.0%'])
})

test('a sink for exceptions is not taken for the production', () => {
  expect(outputOf(model)).toMatchObject({ id: 'done', others: ['cancelled'] })
})

test.each([
  'Priority (lower goes first): 2',
  'Due at (min): 25',
  'Order: Earliest due date first',
  'clock >= 5',
  'Taken when clock > due + 15',
])('the inputs of a report state "%s"', (words) => {
  expect(JSON.stringify(inputTables(model))).toContain(words)
})
