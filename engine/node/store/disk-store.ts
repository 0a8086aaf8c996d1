import { createHash } from 'node:crypto'
import type { Model } from '../../model/model'
import type { Outcome } from '../../results/experiment'
import { meaningOf, namingOf } from '../../store/meaning'
import { identityOf, type PastRun } from '../../store/past-run'
import type { Contents, ResultStore } from '../../store/result-store'
import type { Batch } from '../../study/simulator'
import { ENGINE_IDENTITY } from '../engine-identity'
import type { ModuleIdentity } from '../module-fingerprint'
import { StoreFile } from './store-file'
import type { Kept, Tables } from './tables'

/** Results are written together, so long after the first of them. It is the most that a kill loses. */
const GATHERING_MS = 250

interface StoreOptions {
  readonly file: string
  readonly modules: readonly ModuleIdentity[]
  readonly warn: (message: string) => void
  readonly engine?: string
}

interface Keys {
  readonly key: string
  readonly naming: string
}

function hashOf(...texts: string[]): string {
  return createHash('sha256').update(JSON.stringify(texts)).digest('hex')
}

/** Results in an SQLite file, which the desktop app and any number of commands may share. */
export class DiskStore implements ResultStore {
  private readonly file: StoreFile
  private readonly keys = new WeakMap<Model, Keys>()
  /** Not yet written. A model that was only read has no outcomes here, and is marked as used. */
  private outcomes = new Map<string, Map<number, Kept>>()
  private runs = new Map<string, PastRun>()
  private timer: NodeJS.Timeout | undefined
  /** Visits are made in the order that they were asked for. */
  private lastVisit: Promise<unknown> = Promise.resolve()

  constructor(private readonly options: StoreOptions) {
    this.file = new StoreFile(options.file, options.warn)
  }

  async find(batches: readonly Batch[]): Promise<Map<number, Outcome>[]> {
    const keys = batches.map(({ model }) => this.keysOf(model))
    const written = await this.visit((tables) =>
      batches.map(({ replications }, at) => tables.outcomes(keys[at].key, replications)),
    )
    return batches.map(({ replications }, at) => {
      const { key, naming } = keys[at]
      const found = new Map<number, Outcome>()
      for (const replication of replications) {
        const kept = this.outcomes.get(key)?.get(replication) ?? written?.[at].get(replication)
        if (kept && (kept.naming ?? naming) === naming) found.set(replication, kept.outcome)
      }
      if (found.size > 0) this.unwritten(key)
      return found
    })
  }

  keep(model: Model, replication: number, outcome: Outcome): void {
    // No key can say what such code has read, so its results could go stale unseen.
    if (this.modulesOf(model).some(({ isSelfContained }) => !isSelfContained)) return
    const { key, naming } = this.keysOf(model)
    this.unwritten(key).set(
      replication,
      outcome.warnings.length > 0 ? { outcome, naming } : { outcome },
    )
  }

  note(run: PastRun): void {
    this.runs.set(hashOf(identityOf(run)), run)
    this.planWriting()
  }

  async contents(): Promise<Contents | undefined> {
    await this.flush()
    return this.visit((tables) => tables.contents())
  }

  async setCap(bytes: number): Promise<void> {
    await this.visit((tables) => tables.write(() => tables.setCap(bytes)))
  }

  async empty(): Promise<void> {
    this.takeUnwritten()
    await this.visit((tables) => tables.write(() => tables.empty()))
  }

  async flush(): Promise<void> {
    const { outcomes, runs } = this.takeUnwritten()
    if (outcomes.size + runs.size === 0) return void (await this.lastVisit)
    await this.visit((tables) =>
      tables.write(() => {
        for (const [key, kept] of outcomes) tables.addOutcomes(key, kept)
        tables.addRuns(runs)
      }),
    )
  }

  private visit<Value>(action: (tables: Tables) => Value): Promise<Value | undefined> {
    const visit = this.lastVisit.then(() => this.file.visit(action))
    this.lastVisit = visit
    return visit
  }

  private unwritten(key: string): Map<number, Kept> {
    const outcomes = this.outcomes.get(key) ?? new Map<number, Kept>()
    this.outcomes.set(key, outcomes)
    this.planWriting()
    return outcomes
  }

  private planWriting(): void {
    this.timer ??= setTimeout(() => void this.flush(), GATHERING_MS)
  }

  private takeUnwritten(): {
    outcomes: Map<string, Map<number, Kept>>
    runs: Map<string, PastRun>
  } {
    const { outcomes, runs } = this
    clearTimeout(this.timer)
    this.timer = undefined
    this.outcomes = new Map()
    this.runs = new Map()
    return { outcomes, runs }
  }

  private keysOf(model: Model): Keys {
    const known = this.keys.get(model)
    if (known) return known
    const { engine = ENGINE_IDENTITY } = this.options
    const code = this.modulesOf(model).map(({ fingerprint }) => fingerprint)
    const key = hashOf(engine, meaningOf(model), ...code.sort())
    const keys = { key, naming: hashOf(namingOf(model)) }
    this.keys.set(model, keys)
    return keys
  }

  private modulesOf({ beans }: Model): readonly ModuleIdentity[] {
    const hasOwnBeans = beans.some(({ descriptor }) => descriptor.role === 'custom')
    return hasOwnBeans ? this.options.modules : []
  }
}
