// The window's one engine, which runs, studies and the rest all talk to.
import type { EngineConnection, EngineListener } from '../../engine/host/host'
import type { Topic } from '../../engine/replay/view'
import type { EngineRequest } from '../../engine/service/protocol'
import { host } from '../host/host'

export class EngineLine {
  private readonly listeners: EngineListener[] = []
  /** Once for each panel that shows it. */
  private readonly topics: Topic[] = []
  private connection: EngineConnection | undefined

  /** Its owner hears each message first, and is to call `lose` when told that the engine is lost. */
  constructor(private readonly owner: EngineListener) {
    this.connection = this.connect()
  }

  listen(listener: EngineListener): void {
    this.listeners.push(listener)
  }

  /** Starts a new engine if the last was lost. */
  send(request: EngineRequest): void {
    this.connection ??= this.connect()
    this.connection.send(request)
  }

  /** For what is not worth starting an engine. */
  sendIfConnected(request: EngineRequest): void {
    this.connection?.send(request)
  }

  lose(): void {
    this.connection = undefined
    for (const listener of this.listeners) listener.onLost()
  }

  /** Rests for as long as the drawing took, which leaves the user half of the window's time. */
  askForNextFrame(): void {
    const heardAt = performance.now()
    requestAnimationFrame(() => {
      setTimeout(() => this.sendIfConnected({ type: 'drawn' }), performance.now() - heardAt)
    })
  }

  /** Frames hold the topic until the function that is returned is called. */
  watchTopic(topic: Topic): () => void {
    this.topics.push(topic)
    this.sendIfConnected(this.watchRequest())
    return () => {
      this.topics.splice(this.topics.indexOf(topic), 1)
      this.sendIfConnected(this.watchRequest())
    }
  }

  watchRequest(): EngineRequest {
    return { type: 'watch', topics: [...this.topics] }
  }

  private connect(): EngineConnection {
    return host.connectEngine({
      onMessage: (message) => {
        for (const listener of [this.owner, ...this.listeners]) listener.onMessage(message)
      },
      onLost: () => this.owner.onLost(),
    })
  }
}
