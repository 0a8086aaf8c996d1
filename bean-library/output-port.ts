import type { Entity } from './entity'

/** Whatever takes an entity from a port: the next bean, or something the engine puts between. */
export interface OutputListener {
  receive(entity: Entity): void
}

export type PortName = 'out' | 'overflow'

export class OutputPort {
  readonly listeners: OutputListener[] = []

  addListener(listener: OutputListener): void {
    this.listeners.push(listener)
  }

  /** Hands the entity to every listener, in link order. */
  push(entity: Entity): void {
    const listeners = this.listeners
    for (let at = 0; at < listeners.length; at++) listeners[at].receive(entity)
  }
}
