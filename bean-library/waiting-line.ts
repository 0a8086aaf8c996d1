import { PLAIN, type Entity } from './entity'
import type { Ticks } from './time'

const FIRST_SIZE = 4

/**
 * The units in a queue, oldest first, in a ring of slots. Equal units that arrive together share
 * one slot as a group, so a stock of a billion takes no more room than a stock of one.
 */
export class WaitingLine {
  groups = 0
  private head = 0
  private mask = FIRST_SIZE - 1
  private arrivals = new Float64Array(FIRST_SIZE)
  private counts = new Float64Array(FIRST_SIZE)
  private entities = new Array<Entity>(FIRST_SIZE).fill(PLAIN)

  oldestSlot(): number {
    return this.head
  }

  newestSlot(): number {
    return (this.head + this.groups - 1) & this.mask
  }

  arrivalAt(slot: number): Ticks {
    return this.arrivals[slot]
  }

  countAt(slot: number): number {
    return this.counts[slot]
  }

  entityAt(slot: number): Entity {
    return this.entities[slot]
  }

  add(entity: Entity, count: number, now: Ticks): void {
    if (this.groups > 0) {
      const newest = this.newestSlot()
      if (this.arrivals[newest] === now && this.entities[newest] === entity) {
        this.counts[newest] += count
        return
      }
      if (this.groups > this.mask) this.grow()
    }
    const slot = (this.head + this.groups++) & this.mask
    this.arrivals[slot] = now
    this.counts[slot] = count
    this.entities[slot] = entity
  }

  /** Removes units from the oldest or the newest group. */
  remove(slot: number, count: number): void {
    const left = this.counts[slot] - count
    this.counts[slot] = left
    if (left > 0) return
    this.groups--
    if (slot === this.head) this.head = (slot + 1) & this.mask
  }

  private grow(): void {
    const size = this.groups * 2
    const arrivals = new Float64Array(size)
    const counts = new Float64Array(size)
    const entities = new Array<Entity>(size).fill(PLAIN)
    for (let place = 0; place < this.groups; place++) {
      const slot = (this.head + place) & this.mask
      arrivals[place] = this.arrivals[slot]
      counts[place] = this.counts[slot]
      entities[place] = this.entities[slot]
    }
    this.arrivals = arrivals
    this.counts = counts
    this.entities = entities
    this.head = 0
    this.mask = size - 1
  }
}
