import fs from 'node:fs'
import { expect, test } from 'vitest'
import { DISTRIBUTIONS } from '../bean-library/distributions/kinds'
import { BEANS } from '../bean-library/registry'
import { FUNCTIONS } from '../engine/formula/functions'
import { runnable } from '../engine/model/check'
import { readProject } from '../engine/project/read'
import { replicate } from '../engine/results/experiment'

function page(name) {
  return fs.readFileSync(`docs/${name}.md`, 'utf8')
}

function unmentioned(names, text) {
  return names.filter((name) => !text.includes(`\`${name}\``))
}

test("the manual's project runs, and gives the figures worked out in truck-cycle.js", () => {
  const [, json] = page('project-file').match(/```json\n(.*?)```/s)
  const { model, problems } = runnable(readProject(json))
  expect(problems).toEqual([])
  expect(replicate(model, 1).figures.beans.loads).toMatchObject({ count: 10, quantity: 100 })
})

test('the manual names every bean, property, distribution and function', () => {
  const names = [
    ...BEANS.flatMap(({ type, properties }) => [type, ...Object.keys(properties)]),
    ...DISTRIBUTIONS.flatMap(({ type, parameters }) => [type, ...Object.keys(parameters)]),
    ...FUNCTIONS.keys(),
  ]
  expect(unmentioned(names, page('project-file') + page('resources'))).toEqual([])
})

test('the manual names every figure', () => {
  const figures = BEANS.flatMap((bean) => Object.keys(bean.figures))
  expect(unmentioned(figures, page('command-line'))).toEqual([])
})
