import type { ClassicPreset, GetSchemes } from 'rete'
import type { SocketData } from 'rete-connection-plugin'
import { shallowRef } from 'vue'
import type { PortName } from '../../bean-library/output-port'

export type Schemes = GetSchemes<
  ClassicPreset.Node,
  ClassicPreset.Connection<ClassicPreset.Node, ClassicPreset.Node>
>

export interface Port {
  readonly bean: string
  readonly side: 'input' | 'output'
  /** While a link is being drawn, a bean's whole `body` is a port, so that it is hard to miss. */
  readonly name: PortName | 'in' | 'body'
}

function portOf({ nodeId, side, key }: SocketData): Port {
  return { bean: nodeId, side, name: key as Port['name'] }
}

/** The two ends of a link that was begun at one port and dropped on a bean, in the link's order. */
export function endsOf(start: Port, bean: string): [from: Port, to: Port] {
  if (start.side === 'output') return [start, { bean, side: 'input', name: 'in' }]
  return [{ bean, side: 'output', name: 'out' }, start]
}

/** Rete's flow for drawing a link: drag from a port to a bean, or click one and then the other. */
export class Wiring {
  /** Where the link that is being drawn began. */
  readonly start = shallowRef<Port>()
  private picked: SocketData | undefined

  constructor(private readonly onWired: (from: Port, to: Port) => void) {}

  pick({ socket, event }: { socket: SocketData; event: 'up' | 'down' }): Promise<void> {
    const [start, port] = [this.start.value, portOf(socket)]
    if (!start && event === 'down') {
      this.picked = socket
      this.start.value = port
    } else if (start && isFarEnd(start, port)) {
      this.drop()
      this.onWired(...endsOf(start, port.bean))
    } else if (event === 'down') this.drop()
    return Promise.resolve()
  }

  getPickedSocket(): SocketData | undefined {
    return this.picked
  }

  drop(): void {
    this.picked = this.start.value = undefined
  }
}

/** A link back to the same bean takes its very port, or a slip of the hand would make one. */
function isFarEnd(start: Port, port: Port): boolean {
  return port.bean !== start.bean || (port.name !== 'body' && port.side !== start.side)
}
