// Uses the built package from a project of a user's own.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { transformSync } from 'esbuild'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { scriptOf } from '../../../engine/api/script'
import { readProject } from '../../../engine/project/read'
import { sitecycle, spawn } from '../../support/command-line'
import { project, source } from '../../support/models'
import { codeIn } from '../../support/own-beans'
import { EXAMPLE_FILES } from '../../support/example-files.js'

const MANUAL = new Map([...codeIn('api'), ...codeIn('own-beans')])
let folder
const inFolder = (name) => path.join(folder, name)

beforeAll(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sitecycle-test-'))
  fs.mkdirSync(inFolder('node_modules/sitecycle'), { recursive: true })
  // A copy, so that nothing but what is published can be found.
  for (const part of ['package.json', 'dist/api']) {
    fs.cpSync(part, inFolder(`node_modules/sitecycle/${part}`), { recursive: true })
  }
  for (const [name, code] of MANUAL) fs.writeFileSync(inFolder(name), code)
})
afterAll(() => fs.rmSync(folder, { recursive: true }))

/** What the TypeScript prints. */
function printedBy(code) {
  const inItsFolder = `process.chdir(${JSON.stringify(folder)})\n`
  fs.writeFileSync(inFolder('run.js.mjs'), inItsFolder + transformSync(code, { loader: 'ts' }).code)
  const { status, stdout, stderr } = spawn(process.execPath, [inFolder('run.js.mjs')], {
    FORCE_COLOR: '0',
  })
  expect(status, stderr).toBe(0)
  return stdout
}

test('the package exports these names, and no others', () => {
  const code = "import * as api from 'sitecycle'\nconsole.log(Object.keys(api).join())"
  expect(printedBy(code)).toBe('ModelError,createModel,loadModel\n')

  const declared = fs.readFileSync('dist/api/engine/api/sitecycle.d.ts', 'utf8')
  const types = [...declared.matchAll(/^export (?:interface (\w+)|type \{(.*?)\})/gms)]
  expect(types.flatMap(([, one, list]) => one ?? list.match(/\w+/g)).sort()).toEqual([
    ...['Bean', 'BeanDefinition', 'Estimate', 'Model', 'ModelOptions', 'ModelSettings', 'Problem'],
    ...['Process', 'Replication', 'Results', 'RunOptions', 'RunSettings', 'SavedState'],
    ...['Simulation', 'Unit'],
  ])
})

test("the manual's scripts print what their comments say", () => {
  const scripts = [...MANUAL].filter(([name]) => name.endsWith('.mts'))
  expect(scripts).toHaveLength(4)
  for (const [, code] of scripts) {
    const said = [...code.matchAll(/console\.log.* \/\/ (.*\n)/g)].map(([, line]) => line)
    expect(printedBy(code)).toBe(said.join(''))
  }
})

test('an exported script imports the modules that its beans need', () => {
  const beans = {
    bricks: source(2, { limit: 4 }),
    kiln: { type: 'acme.kiln', patience: 10, firing: 20 },
  }
  fs.writeFileSync(
    inFolder('kiln.sitecycle'),
    JSON.stringify(project({ beans, links: ['bricks > kiln'] })),
  )
  const given = ['--beans', inFolder('kiln.mjs'), '-o', inFolder('exported.mts')]
  expect(sitecycle('export', inFolder('kiln.sitecycle'), ...given).status).toBe(0)
  expect(printedBy(fs.readFileSync(inFolder('exported.mts'), 'utf8'))).toContain('End time: 36\n')
})

test("the manual's code, the examples' scripts and version 1's program compile, and slips do not", () => {
  fs.copyFileSync('test/compatibility/version-1/typed.mts', inFolder('version-1.mts'))
  for (const name of EXAMPLE_FILES) {
    fs.writeFileSync(
      inFolder(`${name}.mts`),
      scriptOf(readProject(fs.readFileSync(`examples/${name}`))),
    )
  }
  const slips = [
    "createModel().add('queue', 'a', { unit: 1 })",
    "createModel().add('queue', 'a', { discipline: 'random' })",
    "createModel({ timeUnit: 'weeks' })",
  ].map((slip) => `// @ts-expect-error\n${slip}\n`)
  fs.writeFileSync(
    inFolder('slips.mts'),
    `import { createModel } from 'sitecycle'\n${slips.join('')}`,
  )
  const compilerOptions = {
    ...{ strict: true, checkJs: true, noEmit: true, module: 'nodenext', lib: ['es2022'] },
    ...{ types: ['node'], typeRoots: [path.resolve('node_modules/@types')] },
  }
  fs.writeFileSync(
    inFolder('tsconfig.json'),
    JSON.stringify({ compilerOptions, exclude: ['run.js.mjs', 'node_modules'] }),
  )
  const checked = spawn(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder])
  expect(checked).toMatchObject({ stdout: '', status: 0 })
})
