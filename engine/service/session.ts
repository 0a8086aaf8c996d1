import { TICKS_PER_UNIT, type Ticks } from '../../bean-library/time'
import type { CheckedProject } from '../model/check'
import { outcomeOf, resultsOf, type Outcome } from '../results/experiment'
import { progressOf } from '../results/progress'
import { Playback } from './playback'
import type { Frame, News, Pace } from './protocol'

/** A run of all replications, which becomes their replay once it has finished. */
export class Session {
  private playback: Playback
  /** Kept, so that replay can begin without running it again. */
  private readonly first: Playback
  private readonly outcomes: Outcome[] = []
  /** Where the clock is headed when not running flat out. It may hold a fraction of a tick. */
  private target = 0
  /** Whether to fall back from the target to the last time at which something happened. */
  private seekingInstant = false

  constructor(
    private readonly checked: CheckedProject,
    public pace: Pace,
    public speed: number,
    private readonly announce: (news: News) => void,
  ) {
    this.first = this.playback = new Playback(checked.model, 1)
  }

  get isReplay(): boolean {
    return this.outcomes.length === this.checked.model.run.replications
  }

  /** Whether there is simulating to do at once, with no waiting for the wall clock. */
  isBehind(): boolean {
    if (this.isBetweenReplications()) return this.pace !== 'paused'
    if (this.playback.hasEnded() && !this.isReplay) return true
    return this.seekingInstant || !this.playback.hasReached(this.goal())
  }

  /** Does a short piece of the work. */
  work(): void {
    // Begun only now, so that a frame never shows a replication in which nothing has happened yet.
    if (this.isBetweenReplications()) this.beginNextReplication()
    this.playback.advance(this.goal())
    if (this.seekingInstant && this.playback.hasReached(this.goal())) {
      this.seek(this.playback.simulation.lastInstant)
    }
    if (!this.playback.hasEnded()) return
    if (this.isReplay) this.pace = 'paused'
    else this.closeReplication()
  }

  passWallTime(seconds: number): void {
    if (this.pace !== 'animate' || this.isBehind()) return
    const timeUnits = (seconds * this.speed) / 3600 / this.checked.model.hoursPerTimeUnit
    this.target += timeUnits * TICKS_PER_UNIT
  }

  setPace(pace: Pace): void {
    // A seek in a replay goes on. Anything else takes up from the present time.
    if (!this.isReplay || this.pace === 'fast') this.target = this.playback.simulation.now
    const isAtEnd = this.isReplay && this.playback.hasEnded()
    if (isAtEnd && pace !== 'paused') this.seek(0)
    this.pace = pace
  }

  step(): void {
    this.pace = 'paused'
    if (this.isBetweenReplications()) this.beginNextReplication()
    else if (!this.playback.hasEnded()) this.target = this.playback.simulation.nextInstant()
  }

  stepBack(): void {
    this.pace = 'paused'
    this.seek(Math.max(0, this.playback.simulation.now - 1))
    this.seekingInstant = true
  }

  seek(time: Ticks): void {
    this.seekingInstant = false
    this.target = time
    this.playback.approach(time)
  }

  replay(replication: number): void {
    const { model } = this.checked
    if (replication > model.run.replications) return
    this.playback = replication === 1 ? this.first : new Playback(model, replication)
    this.seek(0)
  }

  frame(): Frame {
    const done =
      this.isReplay || this.isBetweenReplications() ? 0 : progressOf(this.playback.simulation)
    const progress = (this.outcomes.length + done) / this.checked.model.run.replications
    return { ...this.playback.view(), pace: this.pace, progress }
  }

  private isBetweenReplications(): boolean {
    return !this.isReplay && this.outcomes.length === this.playback.simulation.replication
  }

  private beginNextReplication(): void {
    this.playback = new Playback(this.checked.model, this.outcomes.length + 1)
    this.target = 0
  }

  private goal(): Ticks {
    return this.pace === 'fast' ? Infinity : Math.floor(this.target)
  }

  private closeReplication(): void {
    this.outcomes.push(outcomeOf(this.playback.simulation))
    if (this.isReplay) {
      this.playback = this.first
      this.pace = 'paused'
      this.target = this.first.simulation.now
      this.announce({ type: 'finished', results: resultsOf(this.checked, this.outcomes) })
    } else if (this.pace === 'animate') {
      // One replication is enough to watch.
      this.pace = 'fast'
    }
  }
}
