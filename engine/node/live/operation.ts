// One operation as it happens: the site's state, the forecast from it, and the keeping of both.
import { isDeepStrictEqual } from 'node:util'
import { Following } from '../../live/following'
import type { Forecaster, SavedForecast } from '../../live/forecast/forecaster'
import type { Present, Receipt, Settings } from '../../live/protocol'
import type { Answer } from '../../live/site/events'
import { SiteTracker } from '../../live/site/site-tracker'
import type { LiveView } from '../../live/view'
import { modelUnder } from '../../policies/under'
import type { Project } from '../../project/project'
import { fileFault } from '../files'
import { Refusal } from '../http/refusal'
import type { Entry, Identity, Resumed, SessionJournal, Snapshot, Wishes } from './kept-session'

interface OperationOptions {
  readonly project: Project
  /** Made from the forecast in `resumed`, where there is one. */
  readonly forecaster: Forecaster
  readonly wishes: Wishes
  readonly identity: Identity
  readonly journal?: SessionJournal
  readonly resumed?: Resumed
}

export class Operation {
  private readonly following: Following
  private readonly forecaster: Forecaster
  private keptForecast?: SavedForecast
  private latestView?: LiveView

  constructor(private readonly options: OperationOptions) {
    const { project, forecaster, wishes, resumed } = options
    const tracker =
      resumed?.tracker ?? new SiteTracker(modelUnder(project, wishes.policy ?? forecaster.policy))
    this.forecaster = forecaster
    this.following = new Following(project, tracker, forecaster)
    for (const posted of resumed?.postedSince ?? []) this.following.replay(posted)
    this.grant(wishes, resumed?.wishes ?? {})
    this.keepAll()
  }

  get policy(): string {
    return this.forecaster.policy
  }

  get time(): number {
    return this.following.tracker.time
  }

  present(): Present {
    return { policy: this.policy, state: this.following.tracker.state() }
  }

  /** The same object until something changes. */
  view(): LiveView {
    return (this.latestView ??= this.forecaster.view())
  }

  acceptEvents(posted: readonly unknown[]): Receipt {
    const events: unknown[] = []
    try {
      return this.receipt(this.following.acceptEvents(posted, events))
    } finally {
      // Even if a later one threw, or sending them again would acknowledge what was never kept.
      this.keep(events.length > 0 ? { events } : undefined)
    }
  }

  acceptState(state: unknown): Receipt {
    const answer = this.following.acceptState(state)
    this.keep(answer.outcome === 'accepted' ? { state } : undefined)
    return this.receipt([answer])
  }

  setPolicy(name: string): Settings {
    return this.steer(() => this.following.switchTo(name))
  }

  /** Makes a change to the forecast's settings, and keeps it. */
  steer(change: (forecaster: Forecaster) => void): Settings {
    change(this.forecaster)
    this.latestView = undefined
    this.keepForecast()
    const { policy, horizon, target } = this.view()
    return { policy, horizon, target }
  }

  /** The first trials settle the length of a period, which no replay could find again. */
  noteTrials(): void {
    this.latestView = undefined
    const keptLength = this.keptForecast?.periods.length ?? null
    if (this.forecaster.periodLength !== keptLength) this.keepForecast()
  }

  /** Also called regularly, so that a restart has little to replay and to judge again. */
  keepForecast(): void {
    const forecast = this.forecaster.save()
    const isKept = isDeepStrictEqual(forecast, this.keptForecast)
    this.keep(isKept ? undefined : { policy: this.policy, forecast })
    this.keptForecast = forecast
  }

  /** Folds the journal into one snapshot, which a later version need not replay. */
  keepAll(): void {
    this.options.journal?.restart(this.snapshot())
  }

  /** A wish that the last start had too is passed over, so a restart undoes no later change. */
  private grant(wishes: Wishes, earlier: Wishes): void {
    const isNew = (key: keyof Wishes): boolean => !isDeepStrictEqual(wishes[key], earlier[key])
    if (wishes.policy !== undefined && isNew('policy')) this.following.switchTo(wishes.policy)
    if (wishes.horizon && isNew('horizon')) this.forecaster.setHorizon(wishes.horizon)
    if (wishes.target && isNew('target')) this.forecaster.setTarget(wishes.target)
  }

  private keep(entry: Entry | undefined): void {
    if (entry) this.latestView = undefined
    try {
      this.options.journal?.keep(entry, () => this.snapshot())
    } catch (thrown) {
      const fault = `The session cannot be written: ${fileFault(thrown)}.`
      throw new Refusal(503, `${fault} A restart may lose this, so send it again.`)
    }
  }

  private snapshot(): Snapshot {
    return {
      ...this.options.identity,
      wishes: this.options.wishes,
      policy: this.policy,
      forecast: this.forecaster.save(),
      tracker: this.following.tracker.save(),
    }
  }

  private receipt(answers: readonly Answer[]): Receipt {
    return { answers, policy: this.policy, time: this.time }
  }
}
