import { toTime, type Time } from '../../../bean-library/time'
import type { Model } from '../../model/model'
import { hasReachedLimit, isOver } from '../../observed/ending'
import { policiesOf, policyNamed } from '../../policies/policy'
import { wallClockOf } from '../../results/wall-clock'
import type { Criterion, Horizon, LiveView, Target } from '../view'
import { criteriaOf, totalsOf } from './criteria'
import type { ForecasterOptions, Outset, SavedForecast, SiteNow, Task } from './forecaster-types'
import type { Refits } from './jobs'
import { instantIn, nameOf, pastHorizonNotice, refitNotices } from './notices'
import { onePassOf, Periods, TRIALS_A_PERIOD } from './periods'
import { known } from './reading'
import { refittedModel } from './refitted'
import { checkedHorizon, checkedTarget, endOf, obviousTarget, refuse } from './settings'
import { TaskWatch } from './task-watch'
import { TrialBook } from './trial-book'

export type { SavedForecast }

const TRIALS_KEPT = 1000
const PERIODS_IN_A_JOB = 16

/** Keeps the forecast of one live operation. It hands out the trials to be run, and runs none. */
export class Forecaster {
  readonly criteria: readonly Criterion[]
  /** Set by whoever runs the trials, while it cannot. */
  trouble: string | undefined
  private presentPolicy: string
  private model: Model
  private horizon: Horizon
  private target: Target | null
  private refits: Refits
  private trialsBegun: number
  private site: SiteNow | undefined
  private origin: Outset | undefined
  /** Goes up with each new origin. */
  private serial = 0
  private until: Time | null
  /** Goes up whenever the kept trials stop being of use. */
  private question = 0
  private readonly book: TrialBook
  private readonly periods: Periods
  private readonly watch: TaskWatch

  constructor(private readonly options: ForecasterOptions) {
    const { project, saved, keep = TRIALS_KEPT } = options
    const names = policiesOf(project).map(({ name }) => name)
    this.presentPolicy = policyNamed(project, saved?.policy ?? names[0]).name
    this.refits = saved?.refits ?? []
    this.model = refittedModel(project, this.presentPolicy, this.refits)
    this.criteria = criteriaOf(this.model)
    this.horizon = saved?.horizon ?? { kind: 'end' }
    this.target = saved ? saved.target : obviousTarget(this.model)
    this.trialsBegun = saved?.trialsBegun ?? 0
    this.origin = saved?.ending
    this.until = saved?.until ?? null
    const ids = this.criteria.map(({ id }) => id)
    this.book = new TrialBook(keep, names, ids)
    this.periods = new Periods(onePassOf(this.model), saved?.periods)
    this.watch = new TaskWatch(this.model, saved?.watch)
  }

  get policy(): string {
    return this.presentPolicy
  }

  get periodLength(): Time | null {
    return this.periods.length
  }

  setState(site: SiteNow): void {
    const { origin, model } = this
    const { state, performance, means, durations } = site
    this.site = site
    this.watch.see(durations)
    const soFar = totalsOf(model, performance, means, state.time)
    const now = { state, soFar, isOver: isOver(model, state) }
    // The clock may go on after the job's end, but its finish time does not.
    const hasNoMoreWork = soFar.quantity === origin?.soFar.quantity || hasReachedLimit(model, state)
    if (!(origin?.isOver && now.isOver && hasNoMoreWork)) {
      this.origin = now
      this.serial++
      this.followPeriod({ isCut: now.isOver })
    }
    this.aim()
  }

  /** The trials stand, as each already asks what would come of changing to its policy. */
  setPolicy(name: string): void {
    const policy = policyNamed(this.options.project, name).name
    this.useModel(policy, this.refits)
  }

  setHorizon(wanted: Horizon): void {
    const horizon = checkedHorizon(wanted)
    const now = this.site?.state.time ?? 0
    if (horizon.kind === 'until' && horizon.time <= now) {
      refuse(
        `The horizon must be later than the site's time, which is ${instantIn(this.model, now)}.`,
      )
    }
    this.horizon = horizon
    this.aim({ isNew: true })
  }

  setTarget(target: Target | null): void {
    this.target = target && checkedTarget(target, this.criteria)
  }

  /** Further trials use the duration that is on offer for the task. The project is not changed. */
  acceptRefit(task: string): void {
    const refit = this.watch.drifts().find((drift) => drift.task === task)?.refit
    if (!refit) refuse(`No refitted duration is on offer for "${nameOf(this.model, task)}".`)
    this.refit(task, [{ ...refit, task }])
  }

  /** Goes back to the task's duration in the project. */
  dropRefit(task: string): void {
    const isInUse = this.refits.some((refit) => refit.task === task)
    if (!isInUse) refuse(`"${nameOf(this.model, task)}" has no refitted duration to drop.`)
    this.refit(task, [])
  }

  /** Whether every trial that is kept is of the latest state, and every period is judged. */
  isUpToDate(): boolean {
    const { serial, book, periods } = this
    return !periods.next() && book.countFrom(serial) === book.keep
  }

  /** Undefined while there is nothing to try. One task is finished before the next is asked for. */
  nextTask(): Task | undefined {
    const { origin, serial, refits, until, question, book } = this
    const period = this.periods.next()
    if (period) {
      const { state, policy, refits, to } = period
      // Always the same trials, so that a period which is judged again after a restart is the same.
      const numbers = { first: 1, count: TRIALS_A_PERIOD }
      return {
        job: { kind: 'period', state, policy, until: to, refits, ...numbers },
        isObsolete: () => false,
        finish: (rounds) =>
          this.periods.judge(to, known(rounds.map(([one]) => one.outcome.production ?? null))),
      }
    }
    if (!origin || this.hasPassedHorizon()) return undefined
    const { state, soFar } = origin
    const isObsolete = (): boolean => question !== this.question
    return {
      job: { kind: 'rounds', state, soFar, until, refits, ...this.numbers(book.keep) },
      isObsolete,
      finish: (rounds) => {
        if (!isObsolete()) book.add({ serial, time: state.time }, rounds)
        this.periods.length ??= this.suitablePeriod()
        this.followPeriod()
      },
    }
  }

  view(): LiveView {
    const { site, model, until, horizon, target, criteria, policy } = this
    if (!site) throw new Error('A forecaster has no view before it has a state.')
    return {
      timeUnit: model.project.timeUnit,
      clock: wallClockOf(model),
      time: site.state.time,
      state: site.state,
      performance: site.performance,
      policy,
      horizon,
      target,
      criteria,
      trials: this.book.view(this.serial, until),
      control: {
        unit: criteria.find(({ id }) => id === 'production')?.unit ?? '',
        points: this.periods.points,
        drifts: [...this.watch.drifts(), ...this.periods.drifts()],
        accepted: refitNotices(model, this.refits),
      },
      problems: [
        this.trouble ?? [],
        this.hasPassedHorizon() ? pastHorizonNotice(model, until ?? 0) : [],
        this.book.failures(),
      ].flat(),
    }
  }

  save(): SavedForecast {
    const { policy, horizon, target, refits, trialsBegun, until, origin } = this
    const [periods, watch] = [this.periods.save(), this.watch.save()]
    const ending = origin?.isOver ? origin : undefined
    return { policy, horizon, target, refits, trialsBegun, periods, watch, until, ending }
  }

  /** All kept trials stop at one time, or their totals could not be compared. */
  private aim({ isNew = false } = {}): void {
    const now = this.origin?.state.time ?? 0
    const until = endOf(this.horizon, this.model, now, isNew ? null : this.until)
    const hasMoved = until !== this.until
    this.until = until
    if (hasMoved || this.hasPassedHorizon()) this.dropTrials()
    this.options.onWork?.()
  }

  private hasPassedHorizon(): boolean {
    return this.until !== null && (this.origin?.state.time ?? 0) > this.until
  }

  private dropTrials(): void {
    this.question++
    this.book.clear()
  }

  private refit(task: string, inItsPlace: Refits): void {
    const others = this.refits.filter((refit) => refit.task !== task)
    this.useModel(this.presentPolicy, [...others, ...inItsPlace])
    this.watch.startAfresh(task)
    this.periods.forgiveUpTo(this.site?.state.time ?? 0)
    this.dropTrials()
    this.options.onWork?.()
  }

  private useModel(policy: string, refits: Refits): void {
    this.model = refittedModel(this.options.project, policy, refits)
    this.presentPolicy = policy
    this.refits = refits
    this.watch.setModel(this.model)
    this.followPeriod({ isCut: true })
  }

  private followPeriod(how?: { isCut: boolean }): void {
    const { origin, policy, refits } = this
    const quantity = origin?.soFar.quantity ?? null
    if (!origin || quantity === null) return
    this.periods.see({ state: origin.state, quantity, policy, refits }, how)
  }

  private suitablePeriod(): Time | null {
    const { stopTime } = this.model.run
    const span =
      this.book.meanOf('finishTime') ?? (stopTime < Infinity ? toTime(stopTime) : this.until)
    return span ? span / PERIODS_IN_A_JOB : null
  }

  private numbers(count: number): { first: number; count: number } {
    const first = this.trialsBegun + 1
    this.trialsBegun += count
    return { first, count }
  }
}
