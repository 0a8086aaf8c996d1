import path from 'node:path'
import { MessageChannelMain, utilityProcess } from 'electron'
import type { UtilityProcess, WebContents } from 'electron'
import { CHANNEL } from './channels'

/** Keeps the engine process up between runs, and starts another when it is next wanted. */
export class EngineHost {
  private process: UtilityProcess | null = null

  constructor(private readonly studio: WebContents) {}

  /** Gives the studio a port straight to the engine, so that a run never passes through here. */
  connect(): void {
    this.process ??= this.fork()
    const { port1, port2 } = new MessageChannelMain()
    this.process.postMessage('connect', [port1])
    this.studio.postMessage(CHANNEL.enginePort, null, [port2])
  }

  private fork(): UtilityProcess {
    const script = path.join(__dirname, 'engine.cjs')
    const engine = utilityProcess.fork(script, [], { serviceName: 'SiteCycle engine' })
    engine.once('exit', () => {
      this.process = null
      if (!this.studio.isDestroyed()) this.studio.send(CHANNEL.engineLost)
    })
    return engine
  }
}
