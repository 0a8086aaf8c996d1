import { expect, test } from 'vitest'
import { diagramOf } from '../../../engine/diagram/diagram'
import { diagramFile } from '../../../engine/report/diagram-file'
import { partsOf } from '../../../engine/report/diagram-parts'
import { resultsCsv } from '../../../engine/report/figure-sheets'
import { inputTables } from '../../../engine/report/inputs'
import { inReadingOrder } from '../../../engine/report/markup'
import { pageRules, paperFor } from '../../../engine/report/paper'
import { projectFrom } from '../../../engine/project/read'
import { reportMarkup } from '../../../engine/report/report'
import { reportPage } from '../../../engine/report/report-page'
import { deadlock } from '../../projects/deadlock.js'
import { largeSite } from '../../projects/large-site.js'
import { truckCycle } from '../../projects/truck-cycle.js'
import {
  branch,
  chance,
  combi,
  link,
  modelOf,
  normal,
  project,
  queue,
} from '../../support/models.js'
import { subjectOf, wordsOf } from './support.js'

function reportOf(file, more) {
  return reportMarkup({ ...subjectOf(file), ...more }).text
}

function inputsOf(file) {
  const tables = inputTables(modelOf(file))
  return Object.fromEntries(
    tables.map(({ heading, columns, rows }) => [heading, [columns, ...rows]]),
  )
}

test('the sections come in their order', () => {
  const headings = [...reportOf(truckCycle()).matchAll(/<h2>(.*?)</g)].map(([, text]) => text)
  expect(headings).toEqual([
    ...['Findings', 'Model', 'Inputs and assumptions', 'Results', 'Charts', 'Warnings'],
    'Reproducing this report',
  ])
})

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
  const [beforeCharts, charts] = words.split(' Charts ')
  expect(beforeCharts).not.toContain('Finish time')
  // Its chart can give the early percentiles, but no mean.
  expect(/Finish time.*?Cost/.exec(charts)[0]).not.toContain('Mean')
  expect(words).toMatch(/The stop time cut off \d+ of the 30 replications/)
})

test('a warm-up is named before the figures that leave it out', () => {
  const words = wordsOf(reportOf(truckCycle({ stopTime: 100, warmUp: 40 })))
  expect(words).toContain(
    'The first 40 min are a warm-up, and are left out of all other figures. Loads 70 m³',
  )
})

test('the findings say what limits production', () => {
  // A fourth truck's loads come at 40, 65 and 90: 30 m³ more in 100 min, or 18 an hour.
  const words = wordsOf(reportOf(truckCycle()))
  expect(words).toMatch(/Production is limited by "Trucks".* Trucks: 3 → 4 \+18 .* Model /)
})

test('what is missing is said to be on its way, or else not to be had', () => {
  const missing = { explanation: undefined, recording: undefined }
  const pending = wordsOf(reportOf(truckCycle(), { ...missing, isPending: true }))
  expect(pending.match(/still being worked out/g)).toHaveLength(2)
  expect(wordsOf(reportOf(truckCycle(), missing)).match(/not worked out/g)).toHaveLength(2)
})

test('warnings are printed, and the findings point to them', () => {
  const words = wordsOf(reportOf(truckCycle({ stopTime: 100 }, { loader: { units: 0 } })))
  expect(words).toMatch(/This run has \d warnings?\. See Warnings.* Model .* Warnings .*"Load"/)
  expect(wordsOf(reportOf(truckCycle()))).not.toContain('See Warnings')
})

test("an example's exercise is left out, and the rest of its description is not", () => {
  const description = 'Trucks haul.\n\nTry: press Run for 60 m³/h.\n\nTry: a second loader.'
  const words = wordsOf(reportPage(subjectOf({ ...truckCycle(), description }), 'A4'))
  expect(words).toContain('Trucks haul. Try: a second loader.')
})

test('the findings say when a job was cut off, or run only once by chance', () => {
  const wordsFor = (...args) => wordsOf(reportPage(subjectOf(truckCycle(...args)), 'A4'))
  const haul = { duration: { type: 'uniform', min: 15, max: 25 } }
  // Twenty loads take the one loader 100 min, before any haul.
  expect(wordsFor({ stopTime: 100 }, { haul, loads: { limit: 20 } })).toContain(
    'The stop time came before the job was done. One run may be lucky or unlucky.',
  )
  expect(wordsFor({ stopTime: 100 }, { loads: { limit: 5 } })).not.toMatch(/came before|unlucky/)
})

test('nothing that a user types becomes markup, or a character that XML forbids', () => {
  const text = `</style><x-y a="b">'&\u0007`
  const changes = { trucks: { name: text }, loads: { name: text, unit: text, product: text } }
  const file = { ...truckCycle({ stopTime: 100 }, changes), currency: text, description: text }
  const subject = { ...subjectOf(file), title: text, origin: { fileName: text } }
  for (const markup of [reportPage(subject, 'A4'), diagramFile(subject.model, text).svg]) {
    expect(markup).not.toContain('<x-y')
    expect(markup).not.toContain('a="b"')
    expect(markup).not.toContain('\u0007')
    expect(markup.match(/<\/style/g)).toHaveLength(1)
    expect(wordsOf(markup)).toContain(`</style><x-y a="b">'&␇`)
  }
})

test('an Arabic name does not turn round the numbers that follow it', () => {
  const markup = reportOf(truckCycle({ stopTime: 100 }, { trucks: { name: 'شاحنات' } }))
  expect(markup).toContain('\u200Eشاحنات\u200E: 3 → 4')
  expect(inReadingOrder('by ر.س 1.5 ± 0.2')).toContain('ر.س \u200E1.5 ± 0.2')
})

test('a long table of changes goes among the results', () => {
  // Six fleets have eighteen resources, each tried with one more and one fewer.
  const words = wordsOf(reportOf(largeSite(60)))
  expect(words.indexOf('One more or one fewer')).toBeGreaterThan(words.indexOf('Assumptions'))
})

test('the HTML file runs nothing and fetches nothing', () => {
  const page = reportPage(subjectOf(truckCycle()), 'Letter')
  expect(page).toContain('default-src &#39;none&#39;')
  expect(page).not.toMatch(/<script|<link|<img|href=|src=|@import/)
  expect(page.match(/url\(.{15}/g)).toEqual(['url(data:font/woff2'])
  expect(page).toContain('size: Letter')
})

test('an input shows its formula and its value', () => {
  const duration = { type: 'uniform', min: 'km * 2', max: 30 }
  const file = { ...truckCycle({ stopTime: 100 }, { haul: { duration } }), parameters: { km: 6 } }
  const inputs = inputsOf(file)
  expect(inputs.Parameters[1]).toEqual(['km', 6])
  expect(inputs['Durations and needs'].slice(1)).toEqual([
    ['Load', '5', 5, 10, '1 from “Trucks” and 1 from “Loader”'],
    ['Haul', 'uniform, shortest km * 2 = 12, longest 30', 21, '', ''],
  ])
  expect(inputs['Routes and rates'].slice(0, 2)).toEqual([
    ['Resource', 'Units', 'Cost at work ($/h)', 'Cost idle ($/h)', 'Route'],
    ['Trucks', 3, 60, 60, 'Works at “Load” and “Haul”. Waits in “Trucks”.'],
  ])
})

test('links are listed where they have an amount or a probability', () => {
  const beans = { crew: queue(2), lift: combi(1), fit: branch(), redo: normal(1), done: normal(1) }
  const links = [
    ...[link('crew', 'lift', { amount: 2 }), 'lift > fit'],
    ...[chance('fit', 'redo', 0.25), chance('fit', 'done', 0.75)],
  ]
  expect(inputsOf(project({ beans, links }))['Amounts and probabilities']).toEqual([
    ['From', 'To', 'Amount', 'Probability'],
    ['crew', 'lift', 2, ''],
    ['fit', 'redo', 1, 0.25],
    ['fit', 'done', 1, 0.75],
  ])
})

test('each bean of a large model is whole in exactly one part', () => {
  const diagram = diagramOf(modelOf(largeSite(120)))
  const parts = partsOf(diagram)
  const idsOf = (beans) => beans.map(({ bean }) => bean.id).sort()
  expect(idsOf(parts.flatMap(({ beans }) => beans))).toEqual(idsOf(diagram.beans))
  for (const { beans, view } of parts) {
    // 668 pixels across are then a scale of 0.6 or more.
    expect(view.right - view.left).toBeLessThan(1114)
    const isInside = ({ box }) =>
      box.left > view.left &&
      box.right < view.right &&
      box.top > view.top &&
      box.bottom < view.bottom
    expect(beans.every(isInside)).toBe(true)
  }
})

test("the diagram's file has its own colours, and a dash and a legend entry for each resource", () => {
  const { svg } = diagramFile(subjectOf(truckCycle()).model, 'Title')
  expect(svg).not.toContain('var(')
  const lines = svg.matchAll(/stroke="(#\w+)" stroke-dasharray="(.*?)"/g)
  const looks = new Set([...lines].map(([, colour, dash]) => `${colour} ${dash}`))
  expect([...looks]).toEqual(['#c35800 none', '#285bc8 9 4'])
  expect(wordsOf(svg)).toContain('Trucks (3) Loader (1)')
})

test('the paper follows the country', () => {
  const locales = ['en-US', 'fr-CA', 'es-MX', 'en-GB', 'zh-Hans-CN', 'ca', 'en']
  expect(locales.map(paperFor)).toEqual(['Letter', 'Letter', 'Letter', 'A4', 'A4', 'A4', 'A4'])
})

test("a title cannot break out of the footer's style", () => {
  expect(pageRules('A4', '"}\\<')).toContain('content: "\\22 \\7d \\5c \\3c ";')
})

test('a standstill is not given as a finish time', () => {
  const subject = subjectOf(projectFrom(deadlock()))
  expect(wordsOf(reportMarkup(subject).text)).toContain('Standstill at 5 min')
  expect(resultsCsv(subject)).toContain('Standstill at')
  expect(resultsCsv(subject)).not.toContain('Finish time')
})
