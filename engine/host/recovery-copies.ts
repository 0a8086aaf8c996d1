import * as z from 'zod'
import '../project/zod-settings'
import type { Answer, FileRef, FoundCopy, RecoveryCopy } from './host'
import { Turns } from './turns'

export const COPY_ID = /^[0-9a-f]{16}$/

const ORIGIN = z.object({ path: z.string(), fingerprint: z.string().optional() })
const RECORD = z.object({
  title: z.string(),
  keptAt: z.number(),
  origin: ORIGIN.optional(),
  text: z.string(),
})

/** A file, and what it held when last read or written. With no fingerprint, it held nothing. */
export type Origin = z.infer<typeof ORIGIN>

export type Unlock = () => Promise<void>

/** Where a host keeps recovery copies. Every running studio of one user sees the same shelf. */
export interface Shelf {
  ids(): Promise<string[]>
  /** Gives nothing if the copy has gone. */
  read(id: string): Promise<string | undefined>
  /** Leaves either the old copy or the new one, whatever happens. */
  write(id: string, record: string): Promise<void>
  remove(id: string): Promise<void>
  /** Gives nothing if the lock is held. A lock must end with its holder, however that ends. */
  lock(id: string): Promise<Unlock | undefined>
  /** Where a copy is, for the user to read. */
  placeOf(id: string): string
  /** Why the shelf could not be used, in plain words. */
  faultOf(thrown: unknown): string
}

/** A handle lasts no longer than its studio, so a copy holds what the handle stood for. */
interface Origins {
  originOf(file: FileRef): Origin | undefined
  refTo(origin: Origin): FileRef
}

/**
 * One studio's dealings with the shelf. It touches a copy only while it holds that copy's lock, so
 * a copy whose lock is free was left behind, and any other belongs to a studio that is running.
 */
export class RecoveryCopies {
  private readonly held = new Map<string, Unlock>()
  /** A slow write must not bring back a copy that was removed after it. */
  private readonly turns = new Turns()

  constructor(
    private readonly shelf: Shelf,
    private readonly origins: Origins,
  ) {}

  keep({ id, file, ...content }: RecoveryCopy): Promise<Answer<null>> {
    const origin = file && this.origins.originOf(file)
    return this.turns.take(async () => {
      if (!this.held.has(id) && !(await this.hold(id))) {
        return { status: 'failed', message: 'another window is using it' }
      }
      try {
        await this.shelf.write(id, JSON.stringify({ ...content, origin }))
        return { status: 'done', value: null }
      } catch (thrown) {
        return { status: 'failed', message: this.shelf.faultOf(thrown) }
      }
    })
  }

  remove(id: string): Promise<void> {
    return this.turns.take(async () => {
      if (!this.held.has(id)) return
      // A copy that will not go is offered at the next start, which loses nothing.
      await this.shelf.remove(id).catch(() => undefined)
      await this.letGo(id)
    })
  }

  /** The copies that were left behind, newest first. They stay on the shelf, and are now ours. */
  claim(): Promise<FoundCopy[]> {
    return this.turns.take(async () => {
      // A shelf that cannot be used is reported when the first copy is due.
      const ids = await this.shelf.ids().catch(() => [])
      const others = ids.filter((id) => COPY_ID.test(id) && !this.held.has(id))
      const found = await Promise.all(others.map((id) => this.claimOne(id)))
      const timeOf = ({ copy }: FoundCopy): number => copy?.keptAt ?? 0
      return found.filter((one) => one !== undefined).sort((a, b) => timeOf(b) - timeOf(a))
    })
  }

  /** Leaves a copy on the shelf, for whichever studio starts next. */
  release(id: string): Promise<void> {
    return this.turns.take(() => this.letGo(id))
  }

  releaseAll(): Promise<void> {
    return this.turns.take(async () => {
      for (const id of [...this.held.keys()]) await this.letGo(id)
    })
  }

  private async claimOne(id: string): Promise<FoundCopy | undefined> {
    if (!(await this.hold(id))) return undefined
    const place = this.shelf.placeOf(id)
    try {
      const record = await this.shelf.read(id)
      if (record === undefined) {
        await this.letGo(id)
        return undefined
      }
      const { origin, ...content } = RECORD.parse(JSON.parse(record))
      return { id, place, copy: { id, ...content, file: origin && this.origins.refTo(origin) } }
    } catch {
      return { id, place }
    }
  }

  private async hold(id: string): Promise<boolean> {
    const unlock = await this.shelf.lock(id)
    if (unlock) this.held.set(id, unlock)
    return unlock !== undefined
  }

  private async letGo(id: string): Promise<void> {
    await this.held.get(id)?.()
    this.held.delete(id)
  }
}
