import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { _electron, chromium } from 'playwright-core'
import { serveStudio } from '../../../build/serve.js'
import { Studio } from './studio.js'

// `npm test` sets these to what it found.
export const APP = process.env.SITECYCLE_APP
export const BROWSER = process.env.SITECYCLE_BROWSER

const WINDOW = { width: 1440, height: 900 }

/** Electron shows native dialogs, which no test can click, so their answers are given here. */
class DesktopStudio extends Studio {
  constructor(page, folder, app) {
    super(page, folder)
    this.app = app
  }

  /** Runs in the main process. The function is given Electron and `argument`. */
  inMain(action, argument) {
    const call = `(${action})(process.mainModule.require('electron'), ${JSON.stringify(argument)})`
    return this.app.evaluate(call)
  }

  /** With no file, the dialogs are cancelled. */
  answerDialogsWith(file) {
    return this.inMain(({ dialog }, filePath) => {
      const canceled = !filePath
      dialog.showSaveDialog = async () => ({ canceled, filePath })
      dialog.showOpenDialog = async () => ({ canceled, filePaths: canceled ? [] : [filePath] })
    }, file)
  }

  menu(command) {
    return this.inMain(
      ({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).click(),
      command,
    )
  }

  async saveAs(file) {
    await this.answerDialogsWith(file)
    await this.click('Save As')
    await this.page.getByText('edited', { exact: true }).waitFor({ state: 'detached' })
  }

  async chooseToOpen(file) {
    await this.answerDialogsWith(file)
    await this.click('Open')
  }

  engineProcessId() {
    return this.inMain(
      ({ app }) => app.getAppMetrics().find(({ name }) => name === 'SiteCycle engine')?.pid,
    )
  }

  /** Ends the app even if it has unsaved changes. */
  async close() {
    if (this.page.isClosed()) return
    const closed = this.app.waitForEvent('close')
    await this.inMain(({ BrowserWindow }) => {
      setImmediate(() => BrowserWindow.getAllWindows()[0].destroy())
    })
    await this.app.close()
    await closed
  }
}

class BrowserStudio extends Studio {
  constructor(page, folder, ends) {
    super(page, folder)
    this.ends = ends
  }

  async saveAs(file) {
    const download = this.page.waitForEvent('download')
    await this.click('Save As')
    await (await download).saveAs(file)
  }

  async chooseToOpen(file) {
    const chooser = this.page.waitForEvent('filechooser')
    await this.click('Open')
    await (await chooser).setFiles(file)
  }

  async close() {
    for (const part of this.ends.splice(0)) await part.close()
  }
}

export function temporaryFolder() {
  return fs.mkdtempSync(path.join(os.tmpdir(), 'sitecycle-'))
}

export async function launchDesktop(folder, file) {
  const args = [`--user-data-dir=${path.join(folder, 'profile')}`, ...(file ? [file] : [])]
  const app = await _electron.launch({ executablePath: APP, args, cwd: folder })
  const studio = new DesktopStudio(await app.firstWindow(), folder, app)
  await studio.inMain(({ BrowserWindow }, { width, height }) => {
    BrowserWindow.getAllWindows()[0].setContentSize(width, height)
  }, WINDOW)
  await studio.ready()
  return studio
}

export async function launchBrowser(folder, file) {
  const server = await serveStudio(0)
  const browser = await chromium.launch({ executablePath: BROWSER, args: ['--disable-quic'] })
  const page = await browser.newPage({ viewport: WINDOW })
  const studio = new BrowserStudio(page, folder, [browser, server])
  await page.goto(server.url)
  await studio.ready()
  if (file) await studio.open(file)
  return studio
}
