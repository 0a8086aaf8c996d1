// Runs the built command line as a user would.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { onTestFinished } from 'vitest'

export const CLI = path.resolve('dist/cli/sitecycle.cjs')

/** A folder that goes when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'sitecycle-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** Saves a project, or any text, and returns its path. */
export function saved(content) {
  const file = path.join(scratchFolder(), 'my model.sitecycle')
  writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content))
  return file
}

export function spawn(command, args, env) {
  const options = { encoding: 'utf8', timeout: 100_000, maxBuffer: 2 ** 28 }
  const { status, stdout, stderr } = spawnSync(command, args, {
    ...options,
    env: { ...process.env, ...env },
  })
  return { status, stdout, stderr }
}

export function sitecycle(...args) {
  return spawn(process.execPath, [CLI, ...args])
}
