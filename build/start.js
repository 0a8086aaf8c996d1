// `npm start`: opens the desktop app, or serves the same studio to a browser where it cannot.
import { spawnSync } from 'node:child_process'
import { electronBinary } from './electron-binary.js'
import { ROOT } from './paths.js'
import { hasDisplay, installAndBuild } from './programs.js'

const PORT = 4173
/** An app that fails sooner than this never came up. */
const START_UP_MS = 10_000

/** @returns {string | undefined} Why the desktop app could not be opened, if it could not. */
function openDesktopApp() {
  if (!hasDisplay()) return 'There is no display'
  const electron = electronBinary()
  if (!electron) return "Electron's binary could not be downloaded"

  // Chromium will not start as root with its sandbox on.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const began = Date.now()
  const { status } = spawnSync(electron, [...flags, ROOT, ...process.argv.slice(2)], {
    stdio: 'inherit',
    // npm changes folder, and a file's name is meant from where the user typed it.
    cwd: process.env.INIT_CWD,
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  })
  if (status !== 0 && Date.now() - began < START_UP_MS) return 'Electron could not start'
  process.exitCode = status ?? 1
  return undefined
}

installAndBuild()
const obstacle = openDesktopApp()
if (obstacle) {
  // Imported only now, as it needs packages that may just have been installed.
  const { serveStudio } = await import('./serve.js')
  const { url } = await serveStudio(PORT)
  console.log(`${obstacle}, so the studio is served for your browser at ${url} (Ctrl+C ends it).`)
}
