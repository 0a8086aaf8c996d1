import type { RandomStream } from '../random-stream'
import type { Slot } from '../run'
import { pack, unpack, type Packed } from './packed'

interface Appointment {
  readonly handle: number
  readonly event: string
  readonly data: unknown
}

/** All that changes in a user's bean, apart from its processes. */
export class Memory {
  /** The user's own state. */
  own: unknown = undefined
  /** Since time 0. A handle is never used again, unlike a slot, so a stale one finds nothing. */
  handles = 0
  appointments = new Map<Slot, Appointment>()
  slots = new Map<number, Slot>()
  arrivedEver = 0
  hasStarted = false
  /** By figure: what has been recorded since the warm-up. */
  records = new Map<string, { total: number; count: number }>()
}

/** The memory as `saveState` sees it: one value, which is a copy when read and is copied when set. */
export function savable(
  memory: Memory,
  stream: RandomStream,
  guarded: (save: () => Packed) => Packed,
): object {
  return {
    stream,
    get memory(): { packed: Packed } {
      return { packed: guarded(() => pack({ ...memory })) }
    },
    set memory({ packed }) {
      Object.assign(memory, unpack(packed))
    },
  }
}
