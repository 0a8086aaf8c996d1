import { randomUUID } from 'node:crypto'
import type { Time } from '../../../bean-library/time'
import { Emulator } from '../../live/emulator/emulator'
import type { Post } from '../../live/emulator/reporter'
import { siteModel, type Slower } from '../../live/emulator/site-model'
import type { Receipt } from '../../live/protocol'
import type { SiteEvent } from '../../live/site/events'
import { SiteTracker } from '../../live/site/site-tracker'
import { readState } from '../../observed/read-state'
import { policiesOf } from '../../policies/policy'
import { modelUnder } from '../../policies/under'
import { error, InputError } from '../../project/problem'
import type { Project } from '../../project/project'
import { Absence, SiteClient } from './emulate-client'

const EVENTS_IN_A_POST = 500
/** Past this, one whole state takes the place of all that waits for the server. */
const MOST_UNSENT = 20_000
const MS_AN_HOUR = 3_600_000
const MOST_SPEED = 1e7

export interface FeedOptions {
  readonly project: Project
  readonly url: string
  readonly token: string
  /** Seconds on the site for each second of the wall clock. */
  readonly speed: number
  /** Without one it differs from the project's, so that no trial is a copy of the site. */
  readonly seed?: number
  readonly slower?: Slower
  onNews?(text: string): void
  /** The wall clock, in milliseconds. */
  now?(): number
}

function checkedSpeed(speed: number): number {
  if (speed > 0 && speed <= MOST_SPEED) return speed
  throw new InputError([
    error(`The speed must be more than 0 and at most 10,000,000, not ${speed}.`),
  ])
}

/** Runs an emulator against the wall clock, and posts what it gives as a site would. */
export class Feed {
  private readonly client: SiteClient
  private readonly seed: number
  private readonly hoursPerTimeUnit: number
  private readonly speed: number
  private readonly slower: Slower
  private emulator?: Emulator
  private unsent: Post[] = []
  private isAway = false
  /** A time on the site, and the wall clock's at that time. */
  private anchor = { site: 0, wall: 0 }

  /** Throws an `InputError` for options that are at fault. */
  constructor(private readonly options: FeedOptions) {
    const { project, url, token, speed, seed, slower = {} } = options
    const [{ name: policy }] = policiesOf(project)
    const model = modelUnder(project, policy)
    this.client = new SiteClient(url, token)
    this.seed = seed ?? model.run.seed + 1
    this.hoursPerTimeUnit = model.hoursPerTimeUnit
    this.speed = checkedSpeed(speed)
    this.slower = slower
    // Refuses what is at fault, even before the server has been reached.
    siteModel(project, policy, this.seed, slower)
  }

  /** Whether the job has ended, and the server knows. */
  get isOver(): boolean {
    return this.emulator?.isOver === true && this.unsent.length === 0
  }

  abort(): void {
    this.client.abort()
  }

  /** Brings the site up to the wall clock, and the server up to the site if it can be reached. */
  async step(): Promise<void> {
    try {
      const emulator = this.emulator ?? (await this.join())
      this.advance(emulator)
      await this.send(emulator)
    } catch (thrown) {
      if (!(thrown instanceof Absence)) throw thrown
      if (!this.isAway) this.say('The emulator cannot reach the server, and will keep trying.')
      this.isAway = true
    }
  }

  private async join(): Promise<Emulator> {
    const present = await this.client.present()
    const { project } = this.options
    const { seed, slower } = this
    const { policy } = present
    const opening = new SiteTracker(modelUnder(project, policy)).state()
    const hasBegun = JSON.stringify(present.state) !== JSON.stringify(opening)
    const state = hasBegun ? readState(present.state) : undefined
    const name = `emulator-${randomUUID().slice(0, 8)}`
    const emulator = new Emulator({ project, policy, seed, slower, name, state })
    if (state) this.say(`The emulator goes on from ${emulator.time} ${project.timeUnit}.`)
    this.anchor = { site: emulator.time, wall: this.now() }
    this.unsent = []
    return (this.emulator = emulator)
  }

  private advance(emulator: Emulator): void {
    emulator.advanceTo(this.timeDue())
    this.collect(emulator)
    if (this.unsent.length > MOST_UNSENT) this.startAfresh(emulator)
  }

  private collect(emulator: Emulator): void {
    this.unsent = this.unsent.concat(emulator.take())
  }

  private startAfresh(emulator: Emulator): void {
    emulator.take()
    emulator.reportState()
    this.unsent = emulator.take()
  }

  private async send(emulator: Emulator): Promise<void> {
    while (this.unsent.length > 0) {
      const [first] = this.unsent
      const events = leadingEvents(this.unsent)
      const receipt = await ('state' in first
        ? this.client.postState(first.state)
        : this.client.postEvents(events))
      this.unsent.splice(0, Math.max(1, events.length))
      if (!this.heed(receipt, emulator, 'state' in first)) return
    }
  }

  /** Says whether to go on sending. */
  private heed(receipt: Receipt, emulator: Emulator, wasState: boolean): boolean {
    const refused = receipt.answers.find(
      ({ outcome }) => outcome !== 'accepted' && outcome !== 'repeated',
    )
    if (receipt.time > emulator.time) {
      // Someone else has posted, so the server knows better.
      this.emulator = undefined
      return false
    }
    if (refused && wasState && refused.outcome !== 'late') {
      throw new Error(`The server refused the emulator's state. ${refused.message}`)
    }
    if (this.isAway) this.say('The emulator has reached the server again.')
    if (refused) this.startAfresh(emulator)
    // A server that was away may have forgotten the job.
    else if (this.isAway) emulator.reportState()
    this.isAway = false
    if (receipt.policy !== emulator.policy && !emulator.isOver) {
      emulator.change({ policy: receipt.policy })
      this.say(`The emulator follows the policy "${receipt.policy}".`)
    }
    this.collect(emulator)
    return !refused
  }

  private timeDue(): Time {
    const hours = ((this.now() - this.anchor.wall) * this.speed) / MS_AN_HOUR
    return this.anchor.site + hours / this.hoursPerTimeUnit
  }

  private now(): number {
    return this.options.now?.() ?? performance.now()
  }

  private say(text: string): void {
    this.options.onNews?.(text)
  }
}

function leadingEvents(posts: readonly Post[]): SiteEvent[] {
  const events: SiteEvent[] = []
  for (const post of posts.slice(0, EVENTS_IN_A_POST)) {
    if ('state' in post) break
    events.push(post)
  }
  return events
}
