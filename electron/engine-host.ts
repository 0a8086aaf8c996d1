import path from 'node:path'
import { app, MessageChannelMain, utilityProcess } from 'electron'
import type { UtilityProcess, WebContents } from 'electron'
import type { ModuleOutcome } from '../engine/host/bean-modules'
import { CHANNEL } from './channels'
import type { ListedModules } from './listed-modules'

/** The engine can run no model until its modules are loaded, so one that hangs is given up. */
const LONGEST_LOAD_SECONDS = 20
const TOO_SLOW = `It had not loaded after ${LONGEST_LOAD_SECONDS} s.`
const ENDED_ENGINE = 'Its code ended the engine while it was being loaded.'

/** Keeps the engine process up between runs, and starts another when it is next wanted. */
export class EngineHost {
  private process: UtilityProcess | null = null
  private isPortWanted = false
  private deadline: NodeJS.Timeout | undefined

  constructor(
    private readonly studio: WebContents,
    private readonly modules: ListedModules,
  ) {}

  /** Gives the studio a port straight to the engine, so that a run never passes through here. */
  connect(): void {
    this.isPortWanted = true
    if (this.process) this.handPortIfReady()
    else this.restart()
  }

  /**
   * Only a new process forgets a module's code, and ends any that never returns. The studio drops
   * its connection, and asks for another when it needs one.
   */
  replace(): void {
    this.isPortWanted = false
    this.restart()
  }

  private restart(): void {
    this.process?.kill()
    const script = path.join(__dirname, 'engine.cjs')
    const files = this.modules.beginLoading()
    const env = { ...process.env, SITECYCLE_USER_DATA: app.getPath('userData') }
    const engine = utilityProcess.fork(script, files, { serviceName: 'SiteCycle engine', env })
    this.process = engine
    engine.on('message', (outcome: ModuleOutcome) => {
      if (engine !== this.process) return
      this.modules.settleNext(outcome)
      this.awaitNextModule()
    })
    // Running out of memory is an error, which unheard would be thrown here. The exit follows it.
    engine.on('error', () => undefined)
    engine.once('exit', () => {
      if (engine === this.process) this.onExit()
    })
    this.awaitNextModule()
  }

  private awaitNextModule(): void {
    clearTimeout(this.deadline)
    if (!this.modules.isLoading()) return this.handPortIfReady()
    this.deadline = setTimeout(() => this.giveUpModule(TOO_SLOW), LONGEST_LOAD_SECONDS * 1000)
  }

  private giveUpModule(fault: string): void {
    if (this.studio.isDestroyed()) return
    this.modules.barNext(fault)
    this.restart()
  }

  private onExit(): void {
    this.process = null
    if (this.modules.isLoading()) this.giveUpModule(ENDED_ENGINE)
    else if (!this.studio.isDestroyed()) this.studio.send(CHANNEL.engineLost)
  }

  private handPortIfReady(): void {
    if (!this.isPortWanted || this.modules.isLoading() || this.studio.isDestroyed()) return
    this.isPortWanted = false
    const { port1, port2 } = new MessageChannelMain()
    this.process?.postMessage('connect', [port1])
    this.studio.postMessage(CHANNEL.enginePort, null, [port2])
  }
}
