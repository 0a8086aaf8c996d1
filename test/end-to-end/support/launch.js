import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { _electron, chromium } from 'playwright-core'
import { serveStudio } from '../../support/served-studio.js'
import { Studio } from './studio.js'

// `npm test` sets these to what it found.
export const APP = process.env.SITECYCLE_APP
export const BROWSER = process.env.SITECYCLE_BROWSER

const WINDOW = { width: 1440, height: 900 }
/** With no graphics card, the process that draws fails and starts again just as the page loads. */
const NO_GRAPHICS_CARD = '--disable-gpu'
/**
 * A test ends before V8's optimising compiler has earned back what it costs. The benchmarks start
 * the app from here too, and keep the compiler.
 */
const FOR_A_SHORT_LIFE = process.env.VITEST ? ['--js-flags=--no-opt'] : []
const CHROMIUM = { executablePath: BROWSER, args: ['--disable-quic', ...FOR_A_SHORT_LIFE] }
const LONGEST_WITHOUT_FRAME_MS = 15_000

class HostedStudio extends Studio {
  /** Waits for a question, and gives its text. */
  question() {
    return this.page.getByRole('dialog').innerText()
  }

  choose(choice) {
    return this.page.getByRole('dialog').getByRole('button', { name: choice, exact: true }).click()
  }

  /** Drags files in from outside the window, as the system would. Gives a way to end the drag. */
  async dragIn(...files) {
    const session = await this.page.context().newCDPSession(this.page)
    const data = { items: [], files, dragOperationsMask: 1 }
    const send = (type) => session.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data })
    await send('dragEnter')
    await send('dragOver')
    return { drop: () => send('drop') }
  }

  async drop(...files) {
    await (await this.dragIn(...files)).drop()
  }
}

/** Electron shows native dialogs, which no test can click, so their answers are given here. */
class DesktopStudio extends HostedStudio {
  constructor(page, folder, app) {
    super(page, folder)
    this.app = app
  }

  /** Runs in the main process. The function is given Electron and `argument`. */
  inMain(action, argument) {
    const call = `(${action})(process.mainModule.require('electron'), ${JSON.stringify(argument)})`
    return this.app.evaluate(call)
  }

  /** No click gets through without frames. A page that is itself stuck gives no answer at all. */
  async getsFrames() {
    await this.page.waitForURL((url) => url.protocol !== 'about:')
    const frameWithin = (milliseconds) =>
      new Promise((resolve) => {
        requestAnimationFrame(() => requestAnimationFrame(() => resolve(true)))
        setTimeout(() => resolve(false), milliseconds)
      })
    return this.page.evaluate(frameWithin, LONGEST_WITHOUT_FRAME_MS)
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

  /** The items of a native menu, as the user would read them. */
  menuItems(id) {
    return this.inMain(({ Menu }, wanted) => {
      const { items } = Menu.getApplicationMenu().getMenuItemById(wanted).submenu
      return items.map(({ label }) => label)
    }, id)
  }

  /** As the window's own button does. */
  askToClose() {
    return this.inMain(({ BrowserWindow }) => {
      setImmediate(() => BrowserWindow.getAllWindows()[0].close())
    })
  }

  /** Answers a question, after which the app is to end. */
  async chooseAndEnd(choice) {
    const closed = this.app.waitForEvent('close')
    // The window may be gone before the click is reported as done.
    await Promise.allSettled([this.choose(choice)])
    await closed
  }

  /** Gives the app no chance to tidy up. */
  async kill() {
    const closed = this.app.waitForEvent('close')
    this.app.process().kill('SIGKILL')
    await closed
    this.isKilled = true
  }

  engineProcessId() {
    return this.inMain(
      ({ app }) => app.getAppMetrics().find(({ name }) => name === 'SiteCycle engine')?.pid,
    )
  }

  /** Ends the app even if it has unsaved changes. */
  async close() {
    if (this.isKilled || this.page.isClosed()) return
    const closed = this.app.waitForEvent('close')
    await this.inMain(({ BrowserWindow }) => {
      setImmediate(() => BrowserWindow.getAllWindows()[0].destroy())
    })
    await this.app.close()
    await closed
  }
}

class BrowserStudio extends HostedStudio {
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

  /** Another tab of the same browser. It stays on whatever it shows first. */
  async newTab(url = this.page.url()) {
    const tab = new BrowserStudio(await this.page.context().newPage(), this.folder, [])
    await tab.page.goto(url)
    return tab
  }

  async close() {
    for (const part of this.ends.splice(0)) await part.close()
  }
}

export function temporaryFolder() {
  return fs.mkdtempSync(path.join(os.tmpdir(), 'sitecycle-'))
}

export function startingArguments(folder, file) {
  const profile = `--user-data-dir=${path.join(folder, 'profile')}`
  // Chromium will not start as root with its sandbox on.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  return [profile, NO_GRAPHICS_CARD, ...asRoot, ...(file ? [file] : [])]
}

async function startDesktop(folder, file, executablePath) {
  const args = [...FOR_A_SHORT_LIFE, ...startingArguments(folder, file)]
  const app = await _electron.launch({ executablePath, args, cwd: folder })
  return new DesktopStudio(await app.firstWindow(), folder, app)
}

/**
 * With `isLeftAlone`, the window keeps the size and the screen that it starts with. `through` is a
 * program that starts the app.
 */
export async function launchDesktop(folder, file, { isLeftAlone = false, through = APP } = {}) {
  let studio = await startDesktop(folder, file, through)
  if (!(await studio.getsFrames())) {
    console.warn('The page runs, but Electron draws nothing. It is started once more.')
    await studio.kill()
    studio = await startDesktop(folder, file, through)
  }
  if (isLeftAlone) return studio
  await studio.inMain(({ BrowserWindow }, { width, height }) => {
    BrowserWindow.getAllWindows()[0].setContentSize(width, height)
  }, WINDOW)
  await studio.page.waitForFunction((height) => innerHeight === height, WINDOW.height)
  await studio.ready()
  return studio
}

export async function launchBrowser(folder, file) {
  const server = await serveStudio()
  const browser = await chromium.launch(CHROMIUM)
  const page = await (await browser.newContext({ viewport: WINDOW })).newPage()
  const studio = new BrowserStudio(page, folder, [browser, server])
  await page.goto(server.url)
  await studio.ready()
  if (file) await studio.open(file)
  return studio
}

/** A page that was shared, as its reader has it: opened from a file, with no network. */
class SharedPage extends HostedStudio {
  constructor(page, folder, browser) {
    super(page, folder)
    this.browser = browser
    /** Every address asked for, but those that are made up within the page. */
    this.requests = []
    page.context().on('request', (request) => {
      if (!/^(blob|data):/.test(request.url())) this.requests.push(request.url())
    })
  }

  /** Presses a button, and gives the name and the bytes of what it downloads. */
  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.click(button)])
    return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) }
  }

  /** Opens a page in another tab of the same browser, or with `options` in another profile. */
  async alsoOpen(file, options) {
    const context = options ? await this.browser.newContext(options) : this.page.context()
    const tab = new SharedPage(await context.newPage(), this.folder, this.browser)
    tab.page.on('pageerror', (error) => this.faults.push(error.message))
    await tab.page.goto(pathToFileURL(file).href)
    return tab
  }

  close() {
    return this.browser.close()
  }
}

export async function launchSharedPage(folder, file) {
  const browser = await chromium.launch(CHROMIUM)
  const context = await browser.newContext({ viewport: WINDOW, offline: true })
  const shared = new SharedPage(await context.newPage(), folder, browser)
  await shared.page.goto(pathToFileURL(file).href)
  await shared.page.locator('[data-bean-id]').first().waitFor()
  return shared
}
