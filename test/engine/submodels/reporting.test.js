import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { withParameters } from '../../../engine/formula/parameters'
import { projectFrom, readProject } from '../../../engine/project/read'
import { inputTables } from '../../../engine/report/inputs'
import { reportMarkup } from '../../../engine/report/report'
import { saved, scratchFolder, sitecycle } from '../../support/command-line'
import { counter, messagesOf, modelOf, runOnce, thrownBy } from '../../support/models'
import { subjectOf, wordsOf } from '../report/support'
import { FLEET, site, use, wire } from './support'

/** `trucks` is used twice, and the haul reads the run. */
const beans = FLEET.beans.map((bean) => {
  if (bean.id === 'haul') return { ...bean, duration: 'haul + 0 * length(soil)' }
  return bean.id === 'load' ? { ...bean, duration: '2 + 0 * trucks' } : bean
})

/** Each fleet has six loads. One truck takes 6 × 5 min over them, and the far one 6 × 10. */
const TWO_FLEETS = site({
  parameters: { trip: 4 },
  submodels: { fleet: { ...FLEET, beans } },
  beans: { far: use('fleet', { haul: 'trip * 2' }, { name: 'Far' }), done: counter({ limit: 12 }) },
  links: [wire('dig', 'far.soil'), wire('far.delivered', 'done')],
})

describe('a report', () => {
  const subject = subjectOf(projectFrom(TWO_FLEETS))
  const { text } = reportMarkup(subject)

  test('draws the top, and each sub-model once', () => {
    expect(text.match(/aria-label="The (sub-)?model[^"]*"/g)).toEqual([
      'aria-label="The model"',
      'aria-label="The sub-model Haul fleet"',
    ])
    expect(wordsOf(text)).toContain(
      'Drawn with the values of “Fleet”. Also used as “Far”. Input: “soil” to “Soil”. Output: “delivered” from “out”.',
    )
  })

  test('lists the parameters of each use', () => {
    const [own, inner] = inputTables(modelOf(TWO_FLEETS))
    expect(own.rows).toEqual([['trip', 4]])
    expect(inner.rows).toEqual([
      ['Fleet', 'trucks', 1, ''],
      ['Fleet', 'haul', 3, ''],
      ['Far', 'trucks', 1, ''],
      ['Far', 'haul', 8, 'trip * 2'],
    ])
  })

  test('has formulas and parameters under the names that the user gave', () => {
    expect(wordsOf(text)).toContain('2 + 0 * trucks = 2')
    expect(wordsOf(text)).toContain('haul + 0 * length(Far › Soil)')
    expect(wordsOf(text)).toMatch(/Other formulas use .trucks. too/)
    expect(text).not.toMatch(/(trucks|haul)\p{Lm}/u)
  })

  test('finds the limit inside one use', () => {
    const { verdict, neighbours } = subject.explanation
    expect(neighbours[verdict.limits[0]].changes).toMatchObject([{ name: 'Far › Trucks', to: 2 }])
  })
})

describe('the command line', () => {
  test('sets a value for one use, and reports each level', () => {
    const output = path.join(scratchFolder(), 'report.html')
    const file = saved(TWO_FLEETS)
    const { stdout } = sitecycle('run', file, '--json', '--set', 'far/trucks=3')
    // The far fleet now takes 2 × 10 min, so the near one is the last.
    expect(JSON.parse(stdout).summary.endTime.mean).toBe(30)
    expect(sitecycle('report', file, '-o', output).status).toBe(0)
    expect(fs.readFileSync(output, 'utf8')).toContain('aria-label="The sub-model Haul fleet"')
  })

  test('names the nearest parameter after a slip', () => {
    const slip = () => withParameters(projectFrom(TWO_FLEETS), new Map([['far/truks', 2]]))
    expect(messagesOf(thrownBy(slip).problems)).toContain('The nearest is "far/trucks".')
  })
})

test('the project in the manual ends at 30', () => {
  const manual = fs.readFileSync('docs/project-file.md', 'utf8')
  const [, text] = /## Sub-models.*?```json\n(.*?)```/s.exec(manual)
  expect(runOnce(readProject(text))).toMatchObject({ endTime: 30, warnings: [] })
})
