// Keeps one worker thread at a forecaster's trials, and rests it so that the machine stays usable.
import path from 'node:path'
import { Worker } from 'node:worker_threads'
import { Forecaster } from '../../live/forecast/forecaster'
import type { ForecasterOptions, Task } from '../../live/forecast/forecaster-types'
import type { Job, Rounds } from '../../live/forecast/jobs'
import { messageOf } from '../../project/problem'
import type { Project } from '../../project/project'
import type { ModuleFile } from '../bean-modules'

const SLICE_MS = 60
const REST_FOR_WORK = 1 / 3
/** Once all kept trials are of the latest state, more add little. */
const SPARE = { sliceMs: 10, restMs: 490 }
/** A trial that is of no more use is given this long to end, before its thread is ended. */
const PATIENCE_MS = 1000
const RESTART_MS = 5000

export interface TrialWorkerData {
  readonly project: Project
  readonly modules: readonly ModuleFile[]
}

export interface TrialOrder {
  readonly job: Job
  /** How long it works before it answers. */
  readonly milliseconds: number
}

interface TrialsOptions extends Omit<ForecasterOptions, 'onWork'> {
  readonly modules?: readonly ModuleFile[]
  /** Called when trials have changed the view. */
  readonly onChange: () => void
  /** The build puts the worker's bundle beside each bundle that holds this file. */
  readonly workerFile?: string
}

interface RunningTrials {
  readonly forecaster: Forecaster
  stop(): Promise<void>
}

/** Trials begin once the forecaster has a state. */
export function startTrials(options: TrialsOptions): RunningTrials {
  const loop = new TrialLoop(options)
  return { forecaster: loop.forecaster, stop: () => loop.stop() }
}

class TrialLoop {
  readonly forecaster: Forecaster
  private worker: Worker | undefined
  private running: { task: Task; began: number } | undefined
  private timer: NodeJS.Timeout | undefined
  /** Until then not even a new state sets the thread to work. */
  private restsUntil = 0
  private isStopped = false

  constructor(private readonly options: TrialsOptions) {
    this.forecaster = new Forecaster({ ...options, onWork: () => this.plan(0) })
  }

  async stop(): Promise<void> {
    this.isStopped = true
    clearTimeout(this.timer)
    await this.endWorker()
  }

  private plan(milliseconds: number): void {
    if (this.isStopped) return
    clearTimeout(this.timer)
    const wait = Math.max(milliseconds, this.restsUntil - performance.now())
    // States may come faster than a timer fires, and must not put off the work for ever.
    if (wait > 0) this.timer = setTimeout(() => this.work(), wait)
    else this.work()
  }

  private work(): void {
    if (this.running) {
      if (!this.running.task.isObsolete()) return
      const patience = this.running.began + PATIENCE_MS - performance.now()
      if (patience > 0) return this.plan(patience)
      void this.endWorker()
    }
    const task = this.forecaster.nextTask()
    if (!task) return
    this.running = { task, began: performance.now() }
    this.worker ??= this.startWorker()
    const milliseconds = this.forecaster.isUpToDate() ? SPARE.sliceMs : SLICE_MS
    const order: TrialOrder = { job: task.job, milliseconds }
    this.worker.postMessage(order)
  }

  private startWorker(): Worker {
    const { project, modules = [], workerFile } = this.options
    const workerData: TrialWorkerData = {
      project,
      modules: modules.map(({ file, fingerprint }) => ({ file, fingerprint })),
    }
    const worker = new Worker(workerFile ?? path.join(__dirname, 'trial-worker.cjs'), {
      workerData,
    })
    const whileOurs =
      <News>(act: (news: News) => void) =>
      (news: News): void => {
        if (this.worker === worker) act(news)
      }
    worker.on(
      'message',
      whileOurs((rounds: Rounds) => this.take(rounds)),
    )
    worker.on(
      'error',
      whileOurs((thrown) => this.lose(messageOf(thrown))),
    )
    worker.on(
      'exit',
      whileOurs(() => this.lose('Their thread ended.')),
    )
    return worker
  }

  private take(rounds: Rounds): void {
    if (!this.running) return
    const { task, began } = this.running
    this.running = undefined
    this.forecaster.trouble = undefined
    task.finish(rounds)
    // One long trial can overrun its time, and then earns a longer rest.
    const worked = performance.now() - began
    this.restsUntil = performance.now() + worked * REST_FOR_WORK
    this.plan(this.forecaster.isUpToDate() ? SPARE.restMs : 0)
    this.options.onChange()
  }

  private lose(reason: string): void {
    void this.endWorker()
    this.forecaster.trouble = `Trials have stopped, and will be started again. ${reason}`
    this.restsUntil = performance.now() + RESTART_MS
    this.plan(0)
    this.options.onChange()
  }

  private async endWorker(): Promise<void> {
    const { worker } = this
    this.worker = undefined
    this.running = undefined
    await worker?.terminate()
  }
}
