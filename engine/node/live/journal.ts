// A file whose first line is a snapshot, and whose other lines are what has happened since. Each
// line begins with a digest of itself, so that damage is refused and never taken for data.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { error, InputError } from '../../project/problem'
import { fromExactJson, toExactJson } from '../../store/exact-json'
import { isMissing } from '../files'
import { Claim } from './claim'
import { appendDurably, replaceDurably } from './durable'

const DIGEST_LENGTH = 16
/** Past this, and past the snapshot's own length, the entries are folded into a new snapshot. */
const MOST_ENTRY_CHARACTERS = 250_000

export const START_ANEW = 'Keep this one elsewhere with --session, or start anew with --fresh.'

interface Kept<Snapshot, Entry> {
  readonly snapshot: Snapshot
  readonly entries: readonly Entry[]
}

export class Journal<Snapshot, Entry> {
  private readonly file: string
  private readonly claim: Claim
  /** How much more may be appended. None at first and after a failure, as the end may be torn. */
  private room = 0

  constructor(readonly folder: string) {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 })
    this.file = path.join(folder, 'journal')
    this.claim = new Claim(folder)
  }

  read(): Kept<Snapshot, Entry> | undefined {
    const text = this.text()
    if (text === undefined) return undefined
    // What follows the last line's end was being written at a crash, and was never acknowledged.
    const lines = text.split('\n').slice(0, -1)
    if (lines.length === 0) throw this.damageAt(0)
    const [snapshot, ...entries] = lines.map((line, at) => {
      const json = line.slice(DIGEST_LENGTH + 1)
      if (line.slice(0, DIGEST_LENGTH) !== digestOf(json)) throw this.damageAt(at)
      return fromExactJson(json)
    })
    return { snapshot: snapshot as Snapshot, entries: entries as Entry[] }
  }

  /** Gives the name that the old journal now has, if there was one. */
  setAside(): string | undefined {
    if (!fs.existsSync(this.file)) return undefined
    const aside = `${this.file}-until-${new Date().toISOString().replaceAll(':', '-')}`
    fs.renameSync(this.file, aside)
    return aside
  }

  /** Once this returns, all is on the disk, also what an earlier call failed to write. */
  keep(entry: Entry | undefined, snapshot: () => Snapshot): void {
    const line = entry === undefined ? '' : lineOf(entry)
    const left = this.room - line.length
    if (left <= 0) return this.restart(snapshot())
    if (line === '') return
    this.room = 0
    this.claim.renew()
    appendDurably(this.file, line)
    this.room = left
  }

  restart(snapshot: Snapshot): void {
    this.room = 0
    const line = lineOf(snapshot)
    this.claim.renew()
    replaceDurably(this.file, line)
    this.room = Math.max(MOST_ENTRY_CHARACTERS, line.length)
  }

  close(): void {
    this.claim.release()
  }

  private text(): string | undefined {
    try {
      return fs.readFileSync(this.file, 'utf8')
    } catch (thrown) {
      if (isMissing(thrown)) return undefined
      throw thrown
    }
  }

  private damageAt(index: number): InputError {
    const fault = `The session in "${this.folder}" is damaged, at line ${index + 1} of its journal.`
    return new InputError([error(`${fault} ${START_ANEW}`)])
  }
}

function lineOf(value: unknown): string {
  const json = toExactJson(value)
  return `${digestOf(json)} ${json}\n`
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, DIGEST_LENGTH)
}
