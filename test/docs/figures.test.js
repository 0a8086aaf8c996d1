import { expect, test } from 'vitest'
import { DISTRIBUTIONS } from '../../bean-library/distributions/kinds'
import { BEANS } from '../../bean-library/registry'
import { FUNCTIONS } from '../../engine/formula/functions'
import { runnable } from '../../engine/model/check'
import { readProject } from '../../engine/project/read'
import { replicate } from '../../engine/results/experiment'
import { durationOf } from '../support/durations'
import { page } from './pages'

function unmentioned(names, text) {
  return names.filter((name) => !text.includes(`\`${name}\``))
}

test("the manual's project runs, and gives the figures worked out in truck-cycle.js", () => {
  const [, json] = page('project-file').match(/```json\n(.*?)```/s)
  const { model, problems } = runnable(readProject(json))
  expect(problems).toEqual([])
  expect(replicate(model, 1).figures.beans.loads).toMatchObject({ count: 10, quantity: 100 })
})

test('the manual names every function', () => {
  expect(unmentioned([...FUNCTIONS.keys()], page('project-file'))).toEqual([])
})

test.each(DISTRIBUTIONS)('the manual has a row for $type, with its parameters', (kind) => {
  const text = page('distributions')
  const row = text.split('\n').find((line) => line.startsWith(`| \`${kind.type}\``))
  const names = Object.keys(kind.parameters)
  const own = names.filter((name) => kind.parameters[name].absent === undefined)
  expect([...unmentioned(own, row), ...unmentioned(names, text)]).toEqual([])
})

test("the manual's bounded distribution has the mean that it states", () => {
  const [, json] = page('distributions').match(/```json\n(.*?)```/s)
  // An exponential of mean m, cut at c, has the mean m - c / (e^(c/m) - 1).
  expect(durationOf(JSON.parse(json)).mean()).toBeCloseTo(2 + 4 - 8 / Math.expm1(2), 9)
  expect(page('distributions')).toContain('4.748')
})

test('the manual names every figure', () => {
  const figures = BEANS.flatMap((bean) => Object.keys(bean.figures))
  expect(unmentioned(figures, page('results'))).toEqual([])
})

test("the manual's project with a calendar ends when it says", () => {
  const said = /## Calendars.*?```json\n(.*?)```\s+This job ends at `(.*?)`/s
  const [, json, date] = page('project-file').match(said)
  expect(replicate(runnable(readProject(json)).model, 1).figures.endDate).toBe(date)
})
