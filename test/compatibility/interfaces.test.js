// What users' scripts call. More may be added, and nothing may be taken back.
// The types are pinned by version-1/typed.mts, which test/engine/api/package.test.js compiles.
import fs from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { program } from '../../engine/node/cli/program'
import { spawn } from '../support/command-line.js'
import { expectAsRecorded, fixture, recording } from './recordings.js'

const DECLARATIONS = ['engine/api/sitecycle.d.ts', 'bean-library/custom/definition.d.ts']

function expectNoneGone(name, now) {
  expect(recording(name, now).filter((one) => !now.includes(one))).toEqual([])
}

/** Such as "report -o <>" and "report --output <>". The name of a value may change. */
function flagsOf(command) {
  const options = command.createHelp().visibleOptions(command)
  return options.flatMap(({ short, long, required, optional }) => {
    const value = (required && ' <>') || (optional && ' []') || ''
    return [short, long].filter(Boolean).map((flag) => `${command.name()} ${flag}${value}`)
  })
}

/** What a command cannot do without. */
function needsOf(command) {
  const count = command.registeredArguments.filter(({ required }) => required).length
  const flags = command.options.filter(({ mandatory }) => mandatory).map(({ long }) => long)
  return [command.name(), { arguments: count, flags: flags.join(' ') }]
}

test('every command and flag is still there, and takes a value if it did', () => {
  const sitecycle = program()
  expectNoneGone('flags', [sitecycle, ...sitecycle.commands].flatMap(flagsOf))
})

test('no command has come to need other arguments or flags', () => {
  expectAsRecorded('needs', Object.fromEntries(program().commands.map(needsOf)))
})

/** Such as "Model", "Model.add" and "Results.summary.cost". */
function namesIn(node, owner = []) {
  const isNamed = node.name && !ts.isParameter(node) && !ts.isTypeParameterDeclaration(node)
  const place = isNamed ? [...owner, node.name.text] : owner
  const names = isNamed ? [place.join('.')] : []
  if (!ts.isImportDeclaration(node)) {
    ts.forEachChild(node, (child) => void names.push(...namesIn(child, place)))
  }
  return names
}

test('the package still declares every type and member', () => {
  const exported = DECLARATIONS.flatMap((file) => {
    const text = fs.readFileSync(`dist/api/${file}`, 'utf8')
    const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest)
    return statements.filter((one) => one.modifiers?.[0].kind === ts.SyntaxKind.ExportKeyword)
  })
  expectNoneGone('declarations', [...new Set(exported.flatMap((one) => namesIn(one)))])
})

test('the package still has every entry point', () => {
  const { bin, exports } = JSON.parse(fs.readFileSync('package.json', 'utf8'))
  expectNoneGone('entry-points', [...Object.keys(bin), ...Object.keys(exports)])
})

test('a script that calls all of the API prints what it did', () => {
  const { status, stdout, stderr } = spawn(process.execPath, [fixture('script.mjs')])
  expect(status, stderr).toBe(0)
  expectAsRecorded('script', JSON.parse(stdout))
})
