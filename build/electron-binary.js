import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { inRoot } from './paths.js'

const DOWNLOAD_LIMIT_MS = 5 * 60_000

/** @returns {string | undefined} */
function installedBinary() {
  const note = inRoot('node_modules/electron/path.txt')
  if (!fs.existsSync(note)) return undefined
  const binary = inRoot('node_modules/electron/dist', fs.readFileSync(note, 'utf8'))
  return fs.existsSync(binary) ? binary : undefined
}

/**
 * The Electron that the project depends on. Its package fetches the binary on first use, which
 * takes the internet.
 * @returns {string | undefined}
 */
export function electronBinary() {
  if (!installedBinary()) {
    if (process.stderr.isTTY) console.error('Downloading Electron, which is needed only once…')
    const installer = inRoot('node_modules/electron/install.js')
    spawnSync(process.execPath, [installer], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS })
  }
  return installedBinary()
}
