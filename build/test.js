// `npm test`: builds, finds out what the end-to-end tests can run in, and runs Vitest.
import { inRoot } from './paths.js'
import { hasDisplay, installAndBuild, onPath, pythonWithScipy, runOrExit } from './programs.js'

const GET_ELECTRON =
  'Electron downloads itself when there is internet. On Linux, `node build/test-electron.js` gets one from npm.'
const GET_DISPLAY = 'Run them in a desktop session, or install xvfb.'
const GET_CHROMIUM = 'Put chromium or google-chrome on the PATH.'
const GET_REDIS = 'Put redis-server, 6.2 or later, on the PATH.'
const GET_SCIPY = 'Install SciPy for Python 3, such as Debian’s python3-scipy.'

installAndBuild()
// Imported only now, as it needs packages that may just have been installed.
const { packageForTests } = await import('./package-app.js')

const xvfb = hasDisplay() ? undefined : onPath('Xvfb')
const canShow = hasDisplay() || xvfb !== undefined
const app = canShow ? await packageForTests() : undefined
const browser = onPath('chromium', 'chromium-browser', 'google-chrome', 'chrome')
const redis = onPath('redis-server')

/** @type {string[]} */
const skipped = []
if (!app) {
  const which = browser ? 'The desktop-only tests' : 'All end-to-end tests'
  const why = canShow
    ? `there is no Electron. ${GET_ELECTRON}`
    : `there is no display. ${GET_DISPLAY}`
  skipped.push(`${which} are skipped, as ${why}`)
}
if (!browser) skipped.push(`The browser host's tests are skipped. ${GET_CHROMIUM}`)
if (!redis) skipped.push(`The tests of workers on a queue are skipped. ${GET_REDIS}`)
if (!onPath('python3')) skipped.push('The joint member in Python is skipped. Install Python 3.')
if (process.platform === 'win32' || !onPath('bash')) {
  skipped.push("The manual's commands are skipped. They need Bash, on Linux or macOS.")
}
if (!onPath('curl')) skipped.push("The manual's pages that use curl are skipped. Install curl.")
if (!pythonWithScipy()) skipped.push(`The check of fits against SciPy is skipped. ${GET_SCIPY}`)

process.on('exit', () => skipped.forEach((line) => console.warn(line)))
if (skipped.length > 0 && process.env.SITECYCLE_NO_SKIPS) process.exit(1)

const vitest = [inRoot('node_modules/vitest/vitest.mjs'), 'run', ...process.argv.slice(2)]
const found = { SITECYCLE_APP: app, SITECYCLE_BROWSER: browser, SITECYCLE_XVFB: app && xvfb }
runOrExit(process.execPath, vitest, { env: { ...process.env, ...found } })
