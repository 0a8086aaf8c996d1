import { createRequire } from 'node:module'
import Ajv from 'ajv'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { projectSchema } from '../../../engine/project/json-schema'
import { InputError } from '../../../engine/project/problem'
import { readProject } from '../../../engine/project/read'
import { writeProject } from '../../../engine/project/write'
import { meaningOf } from '../../../engine/store/meaning'
import { TEMPLATES } from '../../../engine/submodels/templates'
import { brokenForms } from '../../fuzz/inputs'
import { everyFeature } from '../../projects/every-feature'
import { sitecycle } from '../../support/command-line'
import { combi, crewLoop, modelOf, queue } from '../../support/models'
import { seeded } from '../../support/random-models'
import { EXAMPLE_FILES, exampleText } from '../../support/example-files.js'
import { objectsIn } from '../../support/values.js'

const schema = JSON.parse(JSON.stringify(projectSchema()))
const ajv = new Ajv({ strict: true, allowUnionTypes: true, code: { optimize: false } })
const validate = ajv.compile(schema)

function faultsIn(text) {
  return validate(JSON.parse(text)) ? [] : validate.errors
}

/** Two beans with one id are beyond a schema, and so are the limits. */
function hasRightForm(text) {
  try {
    return Boolean(readProject(text))
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown
    return /More than one bean|past the limit/.test(thrown.message) ? undefined : false
  }
}

function expectAgreement(text, change) {
  const opens = hasRightForm(text)
  if (opens !== undefined) expect(faultsIn(text).length === 0, change).toBe(opens)
  return opens
}

test.each([
  ...EXAMPLE_FILES.map((name) => [name, exampleText(name)]),
  ...TEMPLATES.map((template) => [template.name, writeProject(template)]),
  ['every feature', JSON.stringify(everyFeature())],
])('%s passes, and so does what is saved of it', (_, text) => {
  expect(faultsIn(text)).toEqual([])
  expect(faultsIn(writeProject(readProject(text)))).toEqual([])
})

test.each([
  [{ ...crewLoop(), version: 2 }, '/version'],
  [crewLoop({ timeUnit: 'minutes' }), '/timeUnit'],
  [crewLoop({ run: { stoptime: 5 } }), '/run'],
  [crewLoop({ crew: queue(true) }), '/beans/0/units'],
  [crewLoop({ crew: queue(1, { duration: 5 }) }), '/beans/0'],
  [crewLoop({ crew: { type: 'queu' } }), '/beans/0/type'],
  [crewLoop({ work: combi({ type: 'triangle' }) }), '/beans/1/duration/type'],
  [crewLoop({ work: combi({ type: 'uniform', sd: 1 }) }), '/beans/1/duration'],
  [{ ...crewLoop(), links: [{ from: 'crew' }] }, '/links/0'],
])('a wrong file fails where it is wrong (%#)', (file, place) => {
  expect(faultsIn(JSON.stringify(file))[0].instancePath).toBe(place)
})

test('schema and loader agree on any value in any field', () => {
  const values = [undefined, null, true, 1e8, '', 'text', [1], ['a'], {}]
  const { beans, ...rest } = everyFeature()
  const bare = { format: 'sitecycle', version: 1, timeUnit: 'h' }
  const parts = [
    ...Object.entries(rest).map(([name, value]) => ({ ...bare, [name]: value })),
    // The distributions are all made alike, so a few stand for them.
    ...beans
      .filter(({ id }) => !/^drawn\d*[1-9]$/.test(id))
      .map((bean) => ({ ...bare, beans: [bean] })),
  ]
  const verdicts = new Set()
  for (const file of parts) {
    for (const owner of objectsIn(file)) {
      const names = Array.isArray(owner) ? [owner.length - 1] : [...Object.keys(owner), 'odd', '']
      for (const name of names) {
        const before = owner[name]
        for (const value of values) {
          owner[name] = value
          const text = JSON.stringify(file)
          verdicts.add(expectAgreement(text, text))
        }
        owner[name] = before
      }
    }
  }
  expect([...verdicts].sort()).toEqual([false, true])
})

test('schema and loader agree on damaged examples', () => {
  fc.assert(
    fc.property(brokenForms, (text) => void expectAgreement(text)),
    seeded(100),
  )
})

test('every field has a title', () => {
  const closed = objectsIn(schema).filter((one) => one.additionalProperties === false)
  const fields = closed.flatMap(({ properties }) => Object.entries(properties))
  expect(fields.filter(([, field]) => !field.title).map(([name]) => name)).toEqual([])
  expect(schema.properties.run.properties.seed).toMatchObject({
    title: 'Seed',
    description: 'The same seed gives the same results.',
    default: 1,
  })
})

test('"$schema" is saved first, and has no bearing on a run', () => {
  const file = { ...crewLoop(), $schema: './sitecycle.schema.json' }
  const saved = writeProject(readProject(JSON.stringify(file)))
  expect(saved.split('\n')[1]).toBe('  "$schema": "./sitecycle.schema.json",')
  expect(meaningOf(modelOf(file))).toBe(meaningOf(modelOf(crewLoop())))
})

test('the command prints it, and the package exports it', () => {
  expect(JSON.parse(sitecycle('schema').stdout)).toEqual(schema)
  expect(createRequire(import.meta.url)('sitecycle/schema.json')).toEqual(schema)
})
