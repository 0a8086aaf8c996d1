import fs from 'node:fs'
import { expect, test } from 'vitest'
import { scriptOf } from '../../../engine/api/script'
import { createModel } from '../../../engine/node/package-entry'
import { projectFrom, readProject } from '../../../engine/project/read'
import { TEMPLATES } from '../../../engine/submodels/templates'
import { combi, counter, crewLoop, project, runAll } from '../../support/models'
import { EXAMPLE_FILES } from '../../support/example-files.js'

/** Runs the script, which has no types in it, with the API as it is in the source. */
async function outcomeOf(script) {
  const body = script.replace(/^import .*/m, '').replace(/^export /gm, '')
  const code = `export default async (createModel, console) => {${body}return { model, results }}`
  const module = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)
  return module.default(createModel, { log() {}, warn() {} })
}

test.each(EXAMPLE_FILES)(
  'the script of %s gives the model and the results of its file',
  async (name) => {
    const file = readProject(fs.readFileSync(`examples/${name}`))
    const { model, results } = await outcomeOf(scriptOf(file))
    const { replications, summary } = runAll(file)
    expect(readProject(model.toText())).toEqual(file)
    expect([results.replications, results.summary]).toEqual([replications, summary])
  },
)

test.each(TEMPLATES)('the script of the sub-model $name gives its results', async (template) => {
  const file = projectFrom({ ...template, run: { stopTime: 480, replications: 2 } })
  const { model, results } = await outcomeOf(scriptOf(file))
  expect(results.summary.events.mean).toBeGreaterThan(0)
  expect(readProject(model.toText())).toEqual(file)
  expect(results.replications).toEqual(runAll(file).replications)
})

test('a script reads as the model would be written by hand', () => {
  expect(scriptOf(projectFrom(crewLoop()))).toContain(`
export const model = createModel({ timeUnit: 'min', run: { stopTime: 10 } })

model.add('queue', 'crew', { units: 1 })
model.add('combi', 'work', { duration: 1 })
model.add('counter', 'done')

model.link('crew', 'work')
`)
})

test.each([
  "'); throw 1 //",
  '`${1}` */ \\',
  'a\nb\r\u2028c\0 \u202e \ud800 🏗️',
  '__proto__',
  "It's a long line.\n\n".repeat(30),
])('the text %j stays text', async (text) => {
  const file = projectFrom({
    ...crewLoop({ work: combi(1, { name: text }), name: text, description: text }),
    weather: { [text]: { odds: 0 } },
    notes: [{ text, x: 0, y: 0 }],
  })
  const named = { ...file, beans: [...file.beans, { id: text, ...counter() }] }
  const script = scriptOf(named)
  expect(script.replaceAll('\n', '')).not.toMatch(/[\p{C}\p{Zl}]/u)
  expect(readProject((await outcomeOf(script)).model.toText())).toEqual(named)
})

test('a script says which beans of your own it lacks', () => {
  const file = projectFrom(project({ beans: { kiln: { type: 'acme.kiln' } } }))
  expect(scriptOf(file)).toContain('// Import the bean acme.kiln')
})
