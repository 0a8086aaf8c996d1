// Runs the manual's commands, against the built command line.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { onPath } from '../../build/programs.js'
import { sitecycle } from '../support/command-line'
import { eventually, REDIS } from '../support/queue'
import { page, PAGES, tokensIn } from './pages'
import { BASH, Terminal } from './terminal'

function commandsOf(script) {
  const lines = script.replaceAll('\\\n', ' ').split('\n')
  return lines
    .map((line) => line.replace(/^npx (?=sitecycle )/, '').replace(/ +# .*/, ''))
    .filter((line) => !line.startsWith('npm '))
}

/** A page's blocks of commands, each with any output shown under it, and then those in tables. */
function stepsIn(file) {
  const blocks = tokensIn(file, 'code', 'paragraph', 'heading')
  const inBlocks = blocks.flatMap(({ lang, text }, index) => {
    const next = blocks[index + 1]
    const shown = next?.lang === 'text' ? next.text : undefined
    return lang === 'sh' ? [{ commands: commandsOf(text), shown }] : []
  })
  const inTables = tokensIn(file, 'table')
    .flatMap(({ raw }) => raw.match(/(?<=`)npx sitecycle [^`]+/g) ?? [])
    .map((command) => ({ commands: commandsOf(command) }))
  return [...inBlocks, ...inTables].filter(({ commands }) => commands.length > 0)
}

const inOneLine = (text) => text.replace(/\s+/g, ' ')

/** What must have come of a page's servers, and of its commands that print nothing to quote. */
const OUTCOMES = {
  async 'docs/installing.md'(terminal) {
    const studio = await fetch(terminal.addresses.get('4173'))
    expect(await studio.text()).toContain('<title>SiteCycle</title>')
  },
  async 'docs/live.md'(terminal) {
    const tokens = fs.readFileSync(terminal.path('examples/dispatch.emulated.live/tokens.json'))
    const headers = { authorization: `Bearer ${JSON.parse(tokens).view}` }
    await eventually(async () => {
      const answer = await fetch(`${terminal.addresses.get('8740')}/api/state`, { headers })
      expect((await answer.json()).state.time).toBeGreaterThan(0)
    })
  },
  async 'docs/workers.md'(terminal, { command, printed }) {
    expect(printed).toBe(await terminal.type(command.replace(/ --queue \S+/, '')))
  },
  'docs/joint-models.md'(terminal, { printed }) {
    // Ten loads of 8 yd³ are 61.2 m³, of which whole ones arrive.
    expect(printed).toMatch(/order\b.* 10 +10\b/)
    expect(printed).toMatch(/delivered\b.* 10 +61\b/)
  },
  'docs/project-file.md'(terminal) {
    const schema = JSON.parse(fs.readFileSync(terminal.path('sitecycle.schema.json')))
    expect(schema.$schema).toContain('draft-07')
  },
}

function canRun(commands) {
  if (commands.some((command) => command.includes('--queue')) && !REDIS) return false
  if (commands.some((command) => command.startsWith('curl ')) && !onPath('curl')) return false
  return Boolean(BASH)
}

const WITH_COMMANDS = PAGES.filter((file) => stepsIn(file).length > 0)

test.for(WITH_COMMANDS)('the commands of %s run', async (file, { skip }) => {
  const steps = stepsIn(file)
  skip(!canRun(steps.flatMap(({ commands }) => commands)))
  const terminal = new Terminal()
  let last
  for (const { commands, shown } of steps) {
    for (const command of commands) last = { command, printed: await terminal.type(command) }
    if (shown) expect(inOneLine(last.printed)).toContain(inOneLine(shown))
  }
  await OUTCOMES[file]?.(terminal, last)
})

test('each page with an outcome to check still has commands', () => {
  expect(WITH_COMMANDS).toEqual(expect.arrayContaining(Object.keys(OUTCOMES)))
})

test('the command line has no command that its page leaves out', () => {
  const commands = sitecycle('--help')
    .stdout.split('Commands:')[1]
    .match(/(?<=^ {2})(?!help)\w+/gm)
  const isListed = (name) => new RegExp(`^\\|[^|]*\`${name}\\b`, 'm').test(page('command-line'))
  expect(commands).toContain('run')
  expect(commands.filter((name) => !isListed(name))).toEqual([])
})
