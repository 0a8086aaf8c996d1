import fs from 'node:fs'
import { build } from 'electron-builder'
import { electronBinary } from './electron-binary.js'
import { inRoot, ROOT, TEST_ELECTRON } from './paths.js'

const OUTPUT = inRoot('.cache/packaged')
const EXECUTABLE = /(^|[\\/])sitecycle-studio(\.exe)?$/

/**
 * Packages what is built, for the tests. The test Electron is used where it has been unpacked.
 * @returns {Promise<string | undefined>} The app's executable, unless there is no Electron.
 */
export async function packageForTests() {
  const hasTestElectron = fs.existsSync(TEST_ELECTRON.folder)
  if (!hasTestElectron && !electronBinary()) return undefined
  const electron = hasTestElectron
    ? { electronDist: TEST_ELECTRON.folder, electronVersion: TEST_ELECTRON.version }
    : { electronDist: inRoot('node_modules/electron/dist') }

  fs.rmSync(OUTPUT, { recursive: true, force: true })
  await build({
    projectDir: ROOT,
    dir: true,
    publish: 'never',
    config: {
      extends: inRoot('build/electron-builder.json'),
      directories: { output: OUTPUT },
      ...electron,
    },
  })
  const files = fs.readdirSync(OUTPUT, { recursive: true, encoding: 'utf8' })
  const executable = files.find((file) => EXECUTABLE.test(file))
  if (!executable) throw new Error(`The packaged app has no executable in ${OUTPUT}.`)
  return `${OUTPUT}/${executable}`
}
