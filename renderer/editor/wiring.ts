import type { ClassicPreset, GetSchemes } from 'rete'
import type { RenderSignal } from 'rete-area-plugin'
import type { SocketData } from 'rete-connection-plugin'
import type { PortName } from '../../bean-library/output-port'
import type { LinkSpec } from '../../engine/project/project'

export type Schemes = GetSchemes<
  ClassicPreset.Node,
  ClassicPreset.Connection<ClassicPreset.Node, ClassicPreset.Node>
>

export type SocketSignal = RenderSignal<'socket', Pick<SocketData, 'nodeId' | 'side' | 'key'>>

export interface Port {
  readonly bean: string
  readonly name: PortName | 'in'
  /** Which of a sub-model's inputs or outputs it is. */
  readonly named?: string
}

/**
 * The link that is begun at a port and dropped on a bean, or on a sub-model's named port. From an
 * input it runs backwards.
 */
export function linkFrom(start: Port, other: string, named?: string): LinkSpec {
  const ends = [start, { bean: other, named }]
  const [from, to] = start.name === 'in' ? ends.toReversed() : ends
  return {
    from: from.bean,
    ...(from.named !== undefined && { fromPort: from.named }),
    to: to.bean,
    ...(to.named !== undefined && { toPort: to.named }),
    ...(start.name !== 'in' && start.name !== 'out' && { port: start.name }),
  }
}

/** Tells a port from the bean's others. */
export function keyOf({ name, named }: Port): string {
  return named === undefined ? name : `${name} ${named}`
}

interface WireListener {
  onStart(start: Port | undefined): void
  /** The pointer was let go: on a port, or else wherever it is. */
  onDrop(start: Port, end: Port | undefined): void
}

/** Rete's flow for drawing a link: drag from a port, or click it and then the other end. */
export class Wiring {
  private picked: SocketData | undefined
  private wasClicked = false

  constructor(private readonly listener: WireListener) {}

  pick({ socket, event }: { socket: SocketData; event: 'up' | 'down' }): Promise<void> {
    if (!this.picked && event === 'down') {
      this.picked = socket
      this.wasClicked = false
      this.listener.onStart(portOf(socket))
    } else if (event === 'up' && socket.element === this.picked?.element && !this.wasClicked) {
      this.wasClicked = true
    } else if (event === 'up') this.end(portOf(socket))
    return Promise.resolve()
  }

  getPickedSocket(): SocketData | undefined {
    return this.picked
  }

  /** Rete calls this when the pointer is let go over no port. */
  drop(): void {
    this.end(undefined)
  }

  giveUp(): void {
    this.picked = undefined
    this.listener.onStart(undefined)
  }

  private end(port: Port | undefined): void {
    const start = this.picked && portOf(this.picked)
    this.giveUp()
    if (start) this.listener.onDrop(start, port)
  }
}

function portOf({ nodeId, key }: SocketData): Port {
  const [name, ...named] = key.split(' ')
  const port = { bean: nodeId, name: name as Port['name'] }
  return named.length > 0 ? { ...port, named: named.join(' ') } : port
}
