import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { resultsCsv } from '../../../engine/report/figure-sheets'
import { reportMarkup } from '../../../engine/report/report'
import { workbook } from '../../../engine/report/workbook'
import { saved, scratchFolder, sitecycle } from '../../support/command-line.js'
import { studied } from '../../support/optimising.js'
import { sheetsOf } from '../../support/workbooks.js'
import { job, uncertainJob } from '../optimise/support.js'
import { subjectOf, wordsOf } from './support.js'

/** It takes 600 / crew + 5 minutes, and so costs 600 + 5 × crew. */
const JOB = job('600 / crew + 5', { run: { replications: 1 } })
const CREWS = {
  name: '<b>Crews</b>',
  vary: { crew: '-1, 10, 30, 60' },
  minimize: 'cost',
  constraints: [{ of: 'endTime', atMost: 25 }],
}

async function subjectWith(project, ...specs) {
  const entries = specs.map(async (spec) => ({ spec, results: await studied(project, spec) }))
  return { ...subjectOf(project), studies: await Promise.all(entries) }
}

test('the report has the answer, the question, each scenario and a chart', async () => {
  const markup = reportMarkup(await subjectWith(JOB, CREWS)).text
  const words = wordsOf(markup)
  expect(markup).not.toContain('<b>Crews')
  expect(words).toContain('Studies <b>Crews</b> Best: crew 30.')
  expect(words).toContain('Constraint Finishes by 25 min on average')
  expect(words).toContain('crew 60 900.00 +150.00')
  expect(words).toContain('"crew -1" cannot run')
  expect(words).not.toMatch(/Scenario, continued|could not run/)
  const crews = [...markup.matchAll(/<th scope="row"><bdi>crew (-?\d+)</g)].map(([, crew]) => +crew)
  expect(crews).toEqual([30, 60, 10, -1])
  expect(markup).toContain('aria-label="Cost by crew')
})

test('a project with no studies has no such section, and one not yet run says so', () => {
  const subject = subjectOf(JOB)
  expect(wordsOf(reportMarkup(subject).text)).not.toContain('Studies')
  const studies = [{ spec: { name: 'Later' }, lack: 'It has not been run.' }]
  expect(wordsOf(reportMarkup({ ...subject, studies }).text)).toContain(
    'Studies Later It has not been run.',
  )
})

test('of many scenarios the report keeps the best, and the workbook all', async () => {
  const subject = await subjectWith(JOB, { vary: { crew: '1..60' }, minimize: 'endTime' })
  const markup = reportMarkup(subject).text
  const names = [...markup.matchAll(/<th scope="row"><bdi>crew (\d+)</g)].map(([, crew]) => +crew)
  expect([names[0], Math.min(...names)]).toEqual([60, 11])
  expect(wordsOf(markup)).toContain('10 more scenarios')
  expect((await sheetsOf(workbook(subject)))['Study 1']).toHaveLength(61)
})

test('the workbook has a row of numbers for each scenario, and none for one that failed', async () => {
  const sheets = await sheetsOf(workbook(await subjectWith(JOB, CREWS)))
  const [header, ...rows] = sheets['Study 1']
  const column = (label) => rows.map((row) => row[header.indexOf(label)])
  const near = (...values) => [null, ...values.map((value) => expect.closeTo(value, 6))]
  expect(column('crew')).toEqual([-1, 10, 30, 60])
  expect(column('Cost ($)')).toEqual(near(650, 750, 900))
  expect(column('Finish time (min)')).toEqual(near(65, 25, 15))
  expect(column('Against the best ($)')).toEqual(near(-100, 0, 150))
  expect(column('Remark')).toEqual(['Cannot run', 'Misses a constraint', 'Best', null])
  expect(sheets.Studies).toContainEqual(['Goal', 'The lowest cost'])
})

test("the CSV keeps its columns, and has a search's confirmation", async () => {
  const search = {
    vary: { size: '20, 100' },
    minimize: 'cost',
    constraints: [{ of: 'endTime', atMost: 15, chance: 0.9 }],
    optimize: true,
  }
  const lines = resultsCsv(await subjectWith(uncertainJob(), search))
    .trim()
    .split('\r\n')
  const widths = lines.map((line) => line.replace(/"[^"]*"/g, '').split(',').length)
  expect(new Set(widths).size).toBe(1)
  expect(lines.at(-1)).toContain(
    'Study 1,"size 100, on fresh seeds (Confirmed)",,Runs in which it finishes by 15 min,%,100,',
  )
})

test('sitecycle report runs the saved studies, and one at fault does not sink it', async () => {
  const file = saved({ ...JOB, studies: [{ vary: { cranes: '1..2' } }, CREWS] })
  const [output, bare] = ['all.csv', 'bare.csv'].map((name) => path.join(scratchFolder(), name))
  const [{ stderr }] = await Promise.all([
    sitecycle('report', file, '-o', output),
    sitecycle('report', file, '-o', bare, '--no-studies'),
  ])
  expect(stderr).toMatch(/Compare cranes\. It cannot run\..*cranes/)
  expect(fs.readFileSync(output, 'utf8')).toContain(',crew 30 (Best),,Finish time,min,25,')
  expect(fs.readFileSync(bare, 'utf8')).not.toContain('Study')
})
