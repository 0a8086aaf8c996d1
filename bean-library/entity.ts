import type { Ticks } from './time'

/** Marks an entity as one part of something that was split, such as a bucket of a mixer's load. */
export interface Part {
  /** Id of the resource that was split. */
  readonly resource: string
  /** Serial number of the whole, shared by all of its parts. */
  readonly whole: number
  /** How many units of the resource the whole stands for. */
  readonly units: number
}

/** A unit as it flows through a model. Entities never change, so equal ones are shared. */
export interface Entity {
  /** When a source made it, if one did. */
  readonly born: Ticks | null
  readonly parts: readonly Part[]
}

export const PLAIN: Entity = { born: null, parts: [] }

export function bornAt(time: Ticks): Entity {
  return { born: time, parts: PLAIN.parts }
}

/** The entity that two make when they travel on as one. */
export function merge(first: Entity, second: Entity): Entity {
  if (second === PLAIN || second === first) return first
  if (first === PLAIN) return second
  return { born: earliest(first.born, second.born), parts: union(first.parts, second.parts) }
}

function earliest(first: Ticks | null, second: Ticks | null): Ticks | null {
  if (first === null || second === null) return first ?? second
  return Math.min(first, second)
}

function union(first: readonly Part[], second: readonly Part[]): readonly Part[] {
  if (second.length === 0) return first
  const added = second.filter(
    (part) =>
      !first.some((known) => known.whole === part.whole && known.resource === part.resource),
  )
  return added.length === 0 ? first : [...first, ...added]
}
