import { expect, test } from 'vitest'
import { headlines, unitCostNote } from '../../../engine/results/headlines'
import { findingOf, pastRunOf } from '../../../engine/store/past-run'
import { MAIN_FIGURES } from '../../../renderer/history/listing'
import { combi, counter, crewLoop, modelOf, project, queue, runAll } from '../../support/models'

/** In two hours, two crews at 60 an hour each set 2 forms and make 8 pours. */
const twoCrews = (pours, forms) =>
  project({
    beans: {
      carpenters: queue(1, { costBusy: 60 }),
      set: combi(50),
      forms: counter(forms),
      pourers: queue(1, { costBusy: 60 }),
      pour: combi(15),
      pours: counter(pours),
    },
    links: ['carpenters > set > forms > carpenters', 'pourers > pour > pours > pourers'],
    run: { stopTime: 120 },
  })

const rowsOf = (file) => headlines(modelOf(file), runAll(file).summary)

test.each([
  [{}, {}, ['beans.forms', 'beans.pours']],
  [{ limit: 8 }, {}, ['beans.pours', 'beans.forms']],
  [{ limit: 8, product: 'a' }, { product: 'a' }, ['products.a', 'beans.forms', 'beans.pours']],
])('with pours %j and forms %j, the headlines are of %j', (pours, forms, order) => {
  const keys = rowsOf(twoCrews(pours, forms)).map(([first]) => first.key)
  expect(keys).toEqual(order.map((owner) => `${owner}.quantity`))
})

test('the history lists the figures of the counter that ends the job, as a study does', () => {
  const file = twoCrews({ limit: 8 })
  const model = modelOf(file)
  const { figures } = pastRunOf(model, findingOf(model, runAll(file), 0), 0)
  expect(figures.find(MAIN_FIGURES.Production).mean).toBeCloseTo(8 / 2)
  expect(figures.find(MAIN_FIGURES['Unit cost']).mean).toBeCloseTo(240 / 8)
})

test('only unit costs that stand together are said to bear the whole cost', () => {
  expect(unitCostNote(rowsOf(twoCrews()))).toContain('do not add them up')
  expect(unitCostNote(rowsOf(crewLoop({ crew: queue(1, { costBusy: 60 }) })))).toBeUndefined()
  expect(unitCostNote(rowsOf(crewLoop()))).toBeUndefined()
})
