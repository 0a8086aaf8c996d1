import { expect, test } from 'vitest'
import { studyCharts } from '../../../engine/charts/study-charts'
import { studyChartFigure } from '../../../engine/report/study-drawings'
import { fleetCycle, studied } from './study-support.js'

const UNIT_COST = 'beans.loads.unitCost'

function chartOf(results, kind, view) {
  return studyCharts(results, view).find((chart) => chart.kind === kind)
}

// Until 100 min, n trucks and one loader make 4, 7 and 10 loads of 10 m³, for $100 n + $200.
// With two loaders, which cost $400, they make 4, 8 and 11.
const GRID = { vary: { trucks: '1..3', loaders: '1, 2' }, minimize: UNIT_COST }

test('curves have a line for each value of the second factor, and mark the best', () => {
  const { lines, x } = chartOf(studied(fleetCycle(), GRID), 'curves')
  expect(x).toMatchObject({ label: 'Trucks', min: 1, max: 3, isWhole: true })
  expect(lines.map(({ name }) => name)).toEqual(['Loaders 1', 'Loaders 2'])
  const costs = [300 / 40, 400 / 70, 500 / 100, 500 / 40, 600 / 80, 700 / 110]
  const points = lines.flatMap((line) => line.points)
  expect(points.map(({ value }) => value)).toEqual(costs.map((cost) => expect.closeTo(cost)))
  expect(points.findIndex(({ isBest }) => isBest)).toBe(2)
})

test('a heat map shades the better end, whichever that is', () => {
  const results = studied(fleetCycle(), GRID)
  const extremes = (figure) =>
    [0, 1].map((merit) => {
      const cell = chartOf(results, 'heat', { figure }).cells.find((one) => one.merit === merit)
      return [cell.column, cell.row, cell.shown]
    })
  expect(extremes(UNIT_COST)).toEqual([
    [0, 1, '12.50'],
    [2, 0, '5.00'],
  ])
  expect(extremes('beans.loads.perHour')).toEqual([
    [0, 0, '24'],
    [2, 1, '66'],
  ])
})

test('a tornado moves one factor at a time from the model’s own values', () => {
  const { base, bars } = chartOf(studied(fleetCycle(), GRID), 'tornado')
  expect(base).toBeCloseTo(5)
  expect(bars.map(({ name, low, high }) => [name, low.value, high.value])).toEqual([
    ['Trucks', expect.closeTo(7.5), expect.closeTo(5)],
    ['Loaders', expect.closeTo(5), expect.closeTo(700 / 110)],
  ])
})

test('the front holds the cheapest and the most productive', () => {
  const { points } = chartOf(studied(fleetCycle(), GRID), 'front')
  expect(points.filter(({ isOnFront }) => isOnFront).map(({ name }) => name)).toEqual([
    'trucks 3, loaders 1',
    'trucks 3, loaders 2',
  ])
})

test('a scenario that stalls or cannot run is left out, and never drawn as 0', () => {
  const vary = { trucks: '0, 1, 1.5, 2' }
  const results = studied(fleetCycle(), { vary, maximize: 'beans.loads.perHour' })
  const [{ points }] = chartOf(results, 'curves').lines
  expect(points.map(({ x, value }) => [x, value])).toEqual([
    [1, expect.closeTo(24)],
    [2, expect.closeTo(42)],
  ])
  expect(points[1].isAfterGap).toBe(true)
})

test('every chart is drawn with numbers only, and a scenario’s name stays text', () => {
  const scenarios = [{ name: '<b>"Big"</b>', parameters: { trucks: 5 } }]
  const charts = studyCharts(studied(fleetCycle(), { ...GRID, scenarios }))
  expect(charts.map(({ kind }) => kind)).toEqual(['ranking', 'curves', 'heat', 'tornado', 'front'])
  const markup = charts.map((chart) => studyChartFigure(chart).text).join('')
  expect(markup).toContain('&lt;b&gt;&quot;Big&quot;&lt;/b&gt;')
  expect(markup).not.toMatch(/NaN|Infinity|undefined|<b>"Big/)
})

test('a named scenario is ranked even where twelve of a grid beat it', () => {
  const scenarios = [{ name: 'Far too many', parameters: { trucks: 40 } }]
  const spec = { ...GRID, vary: { trucks: '2..15' }, scenarios }
  const [ranking] = studyCharts(studied(fleetCycle(), spec))
  expect(ranking.rows).toHaveLength(13)
  expect(ranking.rows.at(-1).name).toBe('Far too many')
})
