import { policyNamed } from '../policies/policy'
import { modelUnder } from '../policies/under'
import type { Project } from '../project/project'
import type { Forecaster } from './forecast/forecaster'
import type { Answer } from './site/events'
import type { SiteTracker } from './site/site-tracker'

/** What a site has posted and had accepted. */
export type Posted = { readonly events: readonly unknown[] } | { readonly state: unknown }

/** Keeps a forecaster abreast of a site. The same posts always tell it the same. */
export class Following {
  constructor(
    private readonly project: Project,
    readonly tracker: SiteTracker,
    readonly forecaster: Forecaster,
  ) {
    this.passOnState()
  }

  /** Each that is accepted goes into `accepted` at once, as a later one may throw. */
  acceptEvents(events: readonly unknown[], accepted: unknown[] = []): Answer[] {
    let hasNews = false
    try {
      return events.map((event) => {
        const answer = this.tracker.accept(event)
        if (answer.outcome !== 'accepted') return answer
        accepted.push(event)
        // The rest of the post must not put off the job's finish.
        hasNews = !this.tracker.mayHaveEnded()
        if (!hasNews) this.passOnState()
        return answer
      })
    } finally {
      if (hasNews) this.passOnState()
    }
  }

  acceptState(state: unknown): Answer {
    const answer = this.tracker.acceptState(state)
    if (answer.outcome === 'accepted') this.passOnState()
    return answer
  }

  replay(posted: Posted): void {
    if ('events' in posted) this.acceptEvents(posted.events)
    else this.acceptState(posted.state)
  }

  switchTo(policy: string): void {
    const { name } = policyNamed(this.project, policy)
    if (name === this.forecaster.policy) return
    this.tracker.setModel(modelUnder(this.project, name))
    this.forecaster.setPolicy(name)
    this.passOnState()
  }

  private passOnState(): void {
    const { tracker } = this
    this.forecaster.setState({
      state: tracker.state(),
      performance: tracker.performance(),
      means: tracker.means(),
      durations: tracker.durations(),
    })
  }
}
