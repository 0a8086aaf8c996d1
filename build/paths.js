import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

/** @param {string[]} parts */
export function inRoot(...parts) {
  return path.join(ROOT, ...parts)
}

/** Where test-electron.js puts its Electron. */
export const TEST_ELECTRON = { folder: inRoot('.cache/test-electron'), version: '25.1.1' }
