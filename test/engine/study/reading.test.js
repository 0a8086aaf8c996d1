// How parameters, studies, units and money read, in every place that words a study.
import { describe, expect, test } from 'vitest'
import { studyCharts } from '../../../engine/charts/study-charts'
import { parameterLabel, parameterWords } from '../../../engine/formula/parameter-words'
import { studyText } from '../../../engine/node/cli/study-output'
import { resultsCsv } from '../../../engine/report/figure-sheets'
import { reportMarkup } from '../../../engine/report/report'
import { workbook } from '../../../engine/report/workbook'
import { quantityText } from '../../../engine/results/format'
import { headlines } from '../../../engine/results/headlines'
import { moneyText, moneyUnit } from '../../../engine/results/money'
import { answerOf } from '../../../engine/study/answer'
import { studyTable } from '../../../engine/study/table'
import { studyTitles } from '../../../engine/study/title'
import { sheetsOf } from '../../support/workbooks.js'
import { subjectOf, wordsOf } from '../report/support.js'
import { studied, studyOf, twelveLoads } from './support.js'

test.each([
  ['towerCranes', 'tower cranes', 'Tower cranes'],
  ['tower_cranes', 'tower cranes', 'Tower cranes'],
  ['trucks', 'trucks', 'Trucks'],
  ['crewA', 'crew A', 'Crew A'],
  ['spareTBMs', 'spare TBMs', 'Spare TBMs'],
  ['TBMCrew', 'TBM crew', 'TBM crew'],
  ['co2Rate', 'co2 rate', 'Co2 rate'],
  ['größeÄußere', 'größe äußere', 'Größe äußere'],
  ['kWh', 'kWh', 'kWh'],
  ['n', 'n', 'n'],
  ['_', '_', '_'],
  ['nearPour/haulTrucks', 'nearPour/haul trucks', 'nearPour/haul trucks'],
])('the parameter %s reads "%s"', (name, words, label) => {
  expect([parameterWords(name), parameterLabel(name)]).toEqual([words, label])
})

test.each([
  ...Object.entries({
    lifts: 'lift',
    units: 'unit',
    Loads: 'Load',
    batches: 'batch',
    passes: 'pass',
    deliveries: 'delivery',
    ties: 'tie',
    buses: 'bus',
    houses: 'house',
    tranches: 'tranche',
    feet: 'foot',
    pcs: 'pc',
    lbs: 'lb',
    hrs: 'hr',
    inches: 'inch',
    'square feet': 'square foot',
    'cubic yards': 'cubic yard',
    'loads of bricks': 'load of bricks',
  }),
  ...[
    'm³',
    'm3',
    't',
    'glass',
    'bus',
    'gas',
    'ms',
    'series',
    'chassis',
    '1000 bricks',
    'thousand bricks',
    'bases',
    'm³s',
    'toneladas',
    'camiones',
    'metros cubicos',
    'Fuhren',
    'mètres cubes',
    'asbestos',
    'm³ earthworks',
    'FEET',
    '個',
    '$&s/h',
  ].map((unit) => [unit, unit]),
])('a cost for "%s" is per "%s"', (per, one) => {
  expect(moneyText('5.95', { currency: '€', per })).toBe(`€5.95 /${one}`)
  expect(moneyUnit({ currency: '€', per })).toBe(`€/${one}`)
})

test.each([
  [{ currency: '$' }, '$5.95', '$'],
  [{ currency: 'R$', per: 't' }, 'R$5.95 /t', 'R$/t'],
  [{ currency: 'CHF', per: 't' }, 'CHF\u00A05.95 /t', 'CHF/t'],
  [{ currency: 'kr.' }, 'kr.\u00A05.95', 'kr.'],
  [{ currency: '£', per: '' }, '£5.95 each', '£'],
  [{ currency: '', per: 'lifts' }, '5.95 /lift', 'per lift'],
])('money as %o reads "%s"', (money, text, unit) => {
  expect([moneyText('5.95', money), moneyUnit(money)]).toEqual([text, unit])
})

test('one of a thing is singular, and a rate is left alone', () => {
  const texts = [
    ['1', 'lifts'],
    ['2', 'lifts'],
    ['1', 'lifts/h'],
    ['1', ''],
  ]
  expect(texts.map((one) => quantityText(...one))).toEqual(['1 lift', '2 lifts', '1 lifts/h', '1'])
})

test('an unnamed study says what it varies, and no two read the same', () => {
  const vary = (...names) => ({ vary: Object.fromEntries(names.map((name) => [name, '1'])) })
  const specs = [vary('towerCranes', 'crews'), { ...vary('crews'), optimize: true }]
  expect(studyTitles([...specs, specs[0], { name: 'Bid' }, vary(...'abcde')])).toEqual([
    'Compare tower cranes and crews',
    'Optimise crews',
    'Compare tower cranes and crews (2)',
    'Bid',
    'Compare a, b, c and 2 more',
  ])
})

/** `twelveLoads` costs 540 with four trucks and one loader, which is 45 for each of 12 lifts. */
describe('a study of lifts, in francs', async () => {
  const beans = {
    trucks: { units: 'dumpTrucks' },
    loads: { limit: 12, quantity: 1, unit: 'lifts' },
  }
  const parameters = { dumpTrucks: 4, loaders: 1, haul: 20 }
  const file = { ...twelveLoads({}, beans), parameters, currency: 'CHF' }
  const spec = { vary: { dumpTrucks: '2..4', loaders: '1..2' }, minimize: 'beans.loads.unitCost' }
  const results = await studied(file, spec)
  const subject = { ...subjectOf(file), studies: [{ spec, results }] }

  test('has money as Counters has it', () => {
    expect(headlines(subject.model, subject.results.summary)[0][2].value).toBe(
      'CHF\u00A045.00 /lift',
    )
    expect(answerOf(results)[0]).toBe(
      'Best: dump trucks 4, loaders 1. It has the lowest unit cost, CHF\u00A045.00 /lift.',
    )
    expect(JSON.stringify(studyCharts(results))).toContain('Unit cost: CHF\u00A045.00 /lift')
  })

  test('has the raw name only where it is to be typed', () => {
    const count = (text) => text.match(/dumpTrucks/g)?.length ?? 0
    expect(count(JSON.stringify(studyCharts(results)))).toBe(0)
    const text = studyText(studyOf(file, spec), results, 200)
    expect(count(text)).toBe(1)
    expect(text).toContain('type dumpTrucks for dump trucks')

    const words = wordsOf(reportMarkup(subject).text)
    expect(words).toContain('Compare dump trucks and loaders Best: dump trucks 4')
    expect(words).toContain('Dump trucks Loaders Unit cost (CHF/lift)')
    expect(words).toContain('Dump trucks 4 dumpTrucks')
  })

  test('keeps the cells by which a script picks its rows of the CSV', () => {
    expect(resultsCsv(subject)).toContain('Study 1,"dumpTrucks 4, loaders 1 (Best)",,Unit cost,')
  })

  test('keeps the names by which a look-up finds its cells in the workbook', async () => {
    const sheets = await sheetsOf(workbook(subject))
    expect(sheets['Study 1'][0].slice(0, 3)).toEqual(['Scenario', 'dumpTrucks', 'loaders'])
    expect(sheets.Parameters[1]).toEqual(['dumpTrucks', 4])
  })

  test('says which counter is meant, only where there are several', async () => {
    const links = file.links.flatMap((link) =>
      link.from === 'loads'
        ? [
            { ...link, to: 'trips' },
            { ...link, from: 'trips' },
          ]
        : link,
    )
    const two = { ...file, beans: [...file.beans, { id: 'trips', type: 'counter' }], links }
    expect(answerOf(await studied(two, spec)).join(' ')).toMatch(
      /The unit cost and .* are for "Loads" alone\. The whole model's cost is charged to it\./,
    )
    expect(answerOf(results).join(' ')).not.toContain('alone')
  })

  test('has finish dates in its table, on a calendar', async () => {
    const calendars = { day: { week: { mon: ['07:00-17:00'] } } }
    const onShift = { ...beans, loader: { units: 'loaders', calendar: 'day' } }
    const dated = { ...twelveLoads({ start: '2027-03-01T07:00' }, onShift), parameters, calendars }
    const table = studyTable(await studied(dated, spec), studyOf(dated, spec).base)
    const best = table.rows.find(({ name }) => name === 'dump trucks 4, loaders 1')
    // 90 minutes after seven.
    expect(best.cells[table.columns.indexOf('Finish date')].value).toBe('Mon 1 Mar 08:30')
  })
})
