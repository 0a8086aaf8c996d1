import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { resultsCsv } from '../../../engine/report/figure-sheets'
import { workbook } from '../../../engine/report/workbook'
import { xlsxBytes } from '../../../engine/report/xlsx'
import { truckCycle } from '../../projects/truck-cycle.js'
import { sheetsOf } from '../../support/workbooks.js'
import { subjectOf } from './support.js'

function xmlOf(bytes) {
  const parts = Object.values(unzipSync(bytes))
  return parts.map((part) => strFromU8(part)).join('')
}

test('the cells hold the figures as numbers, under headers with units', async () => {
  const sheets = await sheetsOf(workbook(subjectOf(truckCycle())))
  expect(sheets.Production).toEqual([
    ['Production', 'Id', 'Passes', 'Quantity (m³)', 'Per hour (m³/h)', 'Unit cost ($/m³)'],
    ['Loads', 'loads', 10, 100, expect.closeTo(60, 10), expect.closeTo(5, 10)],
  ])
  expect(sheets.Resources).toEqual([
    ['Resources', 'Id', 'Units', 'Utilization (%)', 'Cost ($)'],
    ['Trucks', 'trucks', 3, 95, expect.closeTo(300, 10)],
    ['Loader', 'loader', 1, 60, expect.closeTo(200, 10)],
  ])
  expect(sheets.About).toContainEqual(['Seed', 1])
  expect(sheets.About).toContainEqual([
    'What limits production',
    'Production is limited by "Trucks".',
  ])
})

test('an interval has a column of its own, and follows from the replications', async () => {
  const changes = { haul: { duration: { type: 'uniform', min: 10, max: 30 } }, loads: { limit: 4 } }
  const sheets = await sheetsOf(workbook(subjectOf(truckCycle({ replications: 2 }, changes))))
  const [header, ...each] = sheets['Run by replication']
  expect(header).toEqual(['Run', 'Replication', 'Finish time (min)'])
  const [first, second] = each.map((row) => row[2])
  expect(first).not.toBe(second)
  // Of two values the standard error is half their distance, and t for 1 degree is 12.7062.
  const halfWidth = (12.7062 * Math.abs(first - second)) / 2
  expect(sheets.Run).toEqual([
    ['Run', 'Finish time (min)', 'Finish time (min) ± 95%'],
    ['Whole model', expect.closeTo((first + second) / 2, 10), expect.closeTo(halfWidth, 2)],
  ])
})

test('counters with different units each name their own', async () => {
  const file = truckCycle()
  file.beans.push({ id: 'lifts', type: 'counter', quantity: 2, unit: 't' })
  file.links.push({ from: 'load', to: 'lifts' })
  const { Production } = await sheetsOf(workbook(subjectOf(file)))
  // Twelve trucks are loaded.
  expect(Production.map((row) => row.slice(2, 5))).toEqual([
    ['Unit', 'Passes', 'Quantity (unit)'],
    ['m³', 10, 100],
    ['t', 12, 24],
  ])
})

test('a figure that could not be measured is an empty cell', async () => {
  const sheets = await sheetsOf(workbook(subjectOf(truckCycle({ stopTime: 10 }))))
  expect(sheets.Production[1]).toEqual(['Loads', 'loads', 0, 0, 0, null])
})

test.each([
  '=1+1',
  '</script><img src=x onerror=alert(1)>',
  '卡车',
  'شاحنات',
  'constructor',
  '007',
])('the text %s stays text', async (text) => {
  const changes = { trucks: { name: text }, loads: { unit: text, product: text } }
  const file = { ...truckCycle({ stopTime: 100 }, changes), currency: text }
  const bytes = workbook({ ...subjectOf(file), title: text })
  const sheets = await sheetsOf(bytes)
  expect(sheets.About[0][1]).toBe(text)
  expect(sheets.Resources[1][0]).toBe(text)
  expect(sheets.Production[0].at(-1)).toBe(`Unit cost (${text}/${text})`)
  expect(xmlOf(bytes)).not.toMatch(/<f[ >/]|<img/)
})

test("control characters are written in Excel's own escapes", () => {
  const bytes = xlsxBytes([{ name: 'Sheet', header: ['a\u0000\u001b\ud800_x0041_😀'], rows: [] }])
  expect(xmlOf(bytes)).toContain('>a_x0000__x001B__xD800__x005F_x0041_😀<')
})

test('no sheet has the name that Excel keeps for itself', async () => {
  const bytes = xlsxBytes([{ name: 'History', header: ['Bean'], rows: [] }])
  expect(Object.keys(await sheetsOf(bytes))).toEqual(['History 2'])
})

test('columns go on past Z', async () => {
  const numbers = [...Array(54).keys()]
  const bytes = xlsxBytes([{ name: 'Wide', header: numbers.map(String), rows: [numbers] }])
  expect((await sheetsOf(bytes)).Wide[1]).toEqual(numbers)
})

test('the CSV has a row for each figure, and no formula', () => {
  const file = truckCycle({ stopTime: 100, replications: 2, seed: 7 }, { loader: { name: '=1+1' } })
  const lines = resultsCsv(subjectOf(file)).split('\r\n')
  expect(lines[0]).toBe(
    '\uFEFFTable,Name,Id,Figure,Unit,Mean,Half width (95%),Standard deviation,Minimum,Maximum,Replications,Seed,P5,P10,P25,P50,P75,P90,P95',
  )
  expect(lines).toContain(
    'Production,Loads,loads,Quantity,m³,100,0,0,100,100,2,7,100,100,100,100,100,100,100',
  )
  expect(lines).toContain(
    "Resources,'=1+1,loader,Utilization,%,60,0,0,60,60,2,7,60,60,60,60,60,60,60",
  )
})
