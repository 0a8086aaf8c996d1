import type { Ticks } from '../../bean-library/time'
import { Simulation } from '../kernel/simulation'
import type { Model } from '../model/model'
import { measure } from '../results/measure'
import { historyOf, levelsIn, linesIn, siteViewOf, waitingIn, workIn } from './looking'
import { HISTORY_EVENTS } from './recent-log'
import { Recorder } from './recorder'
import { SavedStates, type SavedState } from './saved-states'
import { SeriesLog } from './series-log'
import type { Topic, View } from './view'

/** Few enough that the engine is soon free to hear Stop. */
const EVENTS_AT_A_TIME = 10_000
/** The number of events by a sought time is a guess, so the logs begin a little early. */
const SPARE_HISTORY = 1.1

/** A replication that can be watched. This plain kind runs at full speed, and only forwards. */
export class Playback {
  simulation: Simulation
  protected series: SeriesLog

  constructor(
    model: Model,
    replication: number,
    protected readonly expectedEnd?: Ticks,
    public recorder?: Recorder,
  ) {
    this.simulation = new Simulation(model, replication, recorder)
    this.series = new SeriesLog(this.simulation, expectedEnd)
  }

  hasEnded(): boolean {
    return this.simulation.stopReason !== null
  }

  hasReached(time: Ticks): boolean {
    return this.isAtOrPast(time)
  }

  /** Goes some of the way to `until`. Call it until `hasReached`. */
  advance(until: Ticks): void {
    this.advanceBy(EVENTS_AT_A_TIME, until)
  }

  view(topics: readonly Topic[]): View {
    const { simulation, recorder } = this
    const wants = (topic: Topic): boolean => topics.includes(topic)
    return {
      replication: simulation.replication,
      warmingUp: simulation.warmingUp,
      levels: levelsIn(simulation),
      lines: linesIn(simulation),
      figures: measure(simulation),
      work: workIn(simulation, recorder),
      ...(simulation.site && { site: siteViewOf(simulation.site) }),
      series: wants('series') ? this.series.series() : undefined,
      ...(recorder && {
        waiting: waitingIn(simulation.model, recorder),
        stays: recorder.whereabouts.stays(),
        histograms: wants('histograms')
          ? recorder.timings.histograms(simulation.warmingUp)
          : undefined,
        history: wants('history') ? historyOf(simulation, recorder) : undefined,
      }),
    }
  }

  protected isAtOrPast(time: Ticks): boolean {
    return this.hasEnded() || this.simulation.now >= time
  }

  protected advanceBy(events: number, until: Ticks): void {
    const { simulation, series } = this
    const lastEvent = simulation.eventCount + events
    while (!this.isAtOrPast(until) && simulation.eventCount < lastEvent) {
      const due = series.nextDue()
      simulation.advance(Math.min(until, due), lastEvent - simulation.eventCount)
      if (simulation.now === due) series.sample()
      if (this.recorder?.pausedBy !== undefined) return
    }
  }
}

/** A replication whose units are followed, and that can be wound back by way of saved states. */
export class Recording extends Playback {
  declare recorder: Recorder
  /** Keeping the logs is most of the cost of a seek, so it is spared while nobody reads them. */
  wantsHistory = true
  /** There are none where the model has a process. It is wound back by beginning again. */
  private readonly saved: SavedStates | undefined

  constructor(model: Model, replication: number, expectedEnd?: Ticks) {
    super(model, replication, expectedEnd, new Recorder(model))
    const hasProcess = model.beans.some(({ descriptor }) => descriptor.custom?.hasProcess)
    this.saved = hasProcess ? undefined : new SavedStates(this.save(true))
  }

  override hasReached(time: Ticks): boolean {
    return this.isAtOrPast(time) && !this.lacksHistory()
  }

  override advance(until: Ticks): void {
    const { simulation, recorder, saved } = this
    if (!saved) return super.advance(until)
    // Whatever is played is logged, or there would be no history of it when that is wanted.
    if (recorder.isPlaying) recorder.logsAfter = Math.min(recorder.logsAfter, simulation.eventCount)
    const toNextState = saved.nextDue() - simulation.eventCount
    this.advanceBy(Math.min(EVENTS_AT_A_TIME, toNextState), until)
    if (simulation.eventCount >= saved.nextDue()) saved.add(this.save(false))
    // The logs began too late for a history, so come to this time again from further back.
    if (this.isAtOrPast(until) && this.lacksHistory()) {
      const wanted = simulation.eventCount - HISTORY_EVENTS
      this.restore(saved.notAfterEvent(wanted), wanted)
    }
  }

  /** Jumps to the nearest known state that is not after `time`. `advance` goes on from there. */
  approach(time: Ticks): void {
    const { simulation, recorder, saved } = this
    if (!saved) return simulation.now > time ? this.beginAgain() : undefined
    const events = this.wantsHistory ? saved.eventsBy(time) : Infinity
    const wanted = events - HISTORY_EVENTS * SPARE_HISTORY
    const nearest = saved.notAfterTime(time)
    const start = nearest.eventCount > wanted ? saved.notAfterEvent(wanted) : nearest
    if (simulation.now > time || start.now > simulation.now) return this.restore(start, wanted)
    // A short way on from here, the logs just go on too.
    const isNear = simulation.nextInstant() >= time || wanted <= simulation.eventCount
    if (isNear) recorder.logsAfter = Math.min(recorder.logsAfter, simulation.eventCount)
    else recorder.logsAfter = wanted
  }

  lacksHistory(): boolean {
    return (
      this.wantsHistory && this.recorder.logsAfter > this.simulation.eventCount - HISTORY_EVENTS
    )
  }

  private beginAgain(): void {
    const { model, replication } = this.simulation
    this.recorder = new Recorder(model)
    this.simulation = new Simulation(model, replication, this.recorder)
    this.series = new SeriesLog(this.simulation, this.expectedEnd)
  }

  private save(withLogs: boolean): SavedState {
    return { ...this.simulation.save(), recorded: this.recorder.save(withLogs) }
  }

  /** Logs are `wanted` after that many events. Only the first state brings its own. */
  private restore(state: SavedState, wanted: number): void {
    this.simulation.restore(state)
    this.recorder.restore(state.recorded)
    this.recorder.logsAfter = this.saved?.isFirst(state)
      ? wanted
      : Math.max(wanted, state.eventCount)
  }
}
