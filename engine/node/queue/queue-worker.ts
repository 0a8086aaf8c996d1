import { randomUUID } from 'node:crypto'
import { hostname } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Job } from 'bullmq'
import { withLoadedBeans } from '../../custom/loaded-beans'
import { runnable } from '../../model/check'
import { error, isError, messageOf, problemsOf, RunError } from '../../project/problem'
import type { Project } from '../../project/project'
import { readProject } from '../../project/read'
import { counted } from '../../project/wording'
import type { StartThread } from '../../threads/thread'
import { beansIn, type BeanModule } from '../bean-modules'
import type { QueueAddress } from './address'
import { Connection } from './connection'
import { Core } from './core'
import { answersKey, fits, leaseKey, PREFIX, queueNameOf } from './keys'
import { WaitingError, Worker } from './libraries'
import { encoded, JOB, type JobData, type Reply } from './messages'
import type { Patience } from './patience'
import { leaveRoll, signRoll, type RollEntry } from './roll'

const LEAVING_MS = 3000

/** In one step, so that no answer is left for a study that has just gone. */
const ANSWER_IF_WANTED = `
  local left = redis.call('PTTL', KEYS[1])
  if left <= 0 then return end
  redis.call('RPUSH', KEYS[2], ARGV[1])
  redis.call('PEXPIRE', KEYS[2], left)`

interface WorkerOptions {
  readonly address: QueueAddress
  readonly patience: Patience
  readonly engine: string
  readonly modules: readonly BeanModule[]
  readonly cores: number
  readonly startThread: StartThread
  readonly say: (sentence: string) => void
}

/** Runs the jobs of any study that needs no other code than it was started with. */
export class QueueWorker {
  private readonly id = randomUUID()
  private readonly entry: RollEntry
  private readonly connection: Connection
  private readonly ending = new AbortController()
  private readonly idle: Core[] = []
  /** The study that each is working for. */
  private readonly busy = new Map<Core, string>()
  private checked: { text: string; project: Project } | undefined
  private fault: RunError | undefined
  private isOutOfTouch = false

  constructor(private readonly options: WorkerOptions) {
    const { address, patience, engine, cores } = options
    const modules = options.modules.map(({ fingerprint }) => fingerprint)
    this.entry = { name: `${hostname()} (process ${process.pid})`, engine, modules, cores }
    this.connection = new Connection(address, patience)
  }

  /** Until `stop`. It outlasts a Redis that goes, but throws where there is none to begin with. */
  async serve(): Promise<void> {
    const { connection, entry, options } = this
    await connection.open()
    const worker = this.takeJobs()
    try {
      await connection.within(signRoll(connection, this.id, entry))
      const cores = counted(entry.cores, 'core')
      options.say(`Ready for studies from ${connection.name}, on ${cores}. Ctrl+C stops it.`)
      await this.keepInTouch()
    } finally {
      this.stop()
      await this.leave(worker)
    }
    if (this.fault) throw this.fault
  }

  stop(): void {
    this.ending.abort()
  }

  private takeJobs(): Worker {
    const { cores, startThread, patience } = this.options
    while (this.idle.length < cores) {
      this.idle.push(new Core(startThread, (reason) => this.giveUp(reason)))
    }
    const worker = new Worker(queueNameOf(this.entry), (job) => this.process(job), {
      connection: this.connection.redis,
      prefix: PREFIX,
      concurrency: cores,
      lockDuration: patience.silence,
      lockRenewTime: patience.silence / 3,
      stalledInterval: patience.beat,
      runRetryDelay: patience.beat,
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 0 },
    })
    // These are of a lost connection, which is told below, or of jobs that a study took back.
    worker.on('error', () => undefined)
    return worker
  }

  private async keepInTouch(): Promise<void> {
    const { connection, options } = this
    const { signal } = this.ending
    const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve))
    while (!signal.aborted) {
      await Promise.race([this.beatPatiently(), stopped])
      await sleep(connection.patience.beat, null, { signal }).catch(() => undefined)
    }
    options.say('Stopping. Any jobs under way go back to the queue.')
  }

  private async beatPatiently(): Promise<void> {
    const { connection, options } = this
    let fault: string | undefined
    try {
      await connection.within(this.beat())
    } catch (thrown) {
      fault = messageOf(thrown)
    }
    if (this.ending.signal.aborted || this.isOutOfTouch === (fault !== undefined)) return
    this.isOutOfTouch = fault !== undefined
    options.say(fault ? `${fault} Still trying.` : `${connection.name} is back.`)
  }

  private async beat(): Promise<void> {
    await signRoll(this.connection, this.id, this.entry)
    for (const study of new Set(this.busy.values())) {
      if (await this.isWanted(study)) continue
      for (const [core, served] of this.busy) if (served === study) core.interrupt()
    }
  }

  private async leave(worker: Worker): Promise<void> {
    const { connection } = this
    const isConnected = connection.redis.status === 'ready'
    const closed = worker.close(!isConnected)
    for (const core of [...this.idle, ...this.busy.keys()]) core.interrupt()
    const leaving = isConnected ? Promise.all([leaveRoll(connection, this.id), closed]) : closed
    await connection.within<unknown>(leaving, LEAVING_MS).catch(() => undefined)
    connection.close()
  }

  private giveUp(reason = 'a module of beans has changed since it was loaded'): void {
    const message = `The worker cannot start a thread: ${reason}. Start it again.`
    this.fault ??= new RunError(error(message))
    this.stop()
  }

  private async isWanted(study: string): Promise<boolean> {
    return (await this.connection.redis.exists(leaseKey(study))) > 0
  }

  private async process(job: Job<unknown>): Promise<void> {
    const data = JOB.safeParse(job.data).data
    if (!data) return this.options.say('A job that no study can have sent was dropped.')
    if (!(await this.isWanted(data.study))) return
    const reply = this.ending.signal.aborted ? undefined : await this.replyTo(data)
    if (reply) {
      const answer = encoded({ job: job.id ?? '', worker: this.entry.name, ...reply })
      const keys = [leaseKey(data.study), answersKey(data.study)]
      await this.connection.redis.eval(ANSWER_IF_WANTED, keys.length, ...keys, answer)
    } else if (this.ending.signal.aborted) {
      await job.moveToWait(job.token)
      throw new WaitingError()
    }
  }

  private async replyTo(data: JobData): Promise<Reply | undefined> {
    if (!fits(this.entry, data.needs)) {
      return { refusal: 'It needs another engine version, or other beans.' }
    }
    let project: Project
    try {
      project = this.projectIn(data.project)
    } catch (thrown) {
      return { refusal: problemsOf(thrown).find(isError)?.message ?? messageOf(thrown) }
    }
    const core = this.idle.pop()
    if (!core) throw new Error('There are more jobs under way than cores.')
    this.busy.set(core, data.study)
    const began = performance.now()
    const endings = await core.run(project, data.replications)
    this.busy.delete(core)
    this.idle.push(core)
    return endings && { endings, milliseconds: performance.now() - began }
  }

  /** It is read and checked as a file is. Its beans can only be those that are loaded already. */
  private projectIn(text: string): Project {
    if (this.checked?.text === text) return this.checked.project
    const equipped = withLoadedBeans(readProject(text), beansIn(this.options.modules))
    this.checked = { text, project: runnable(equipped).model.project }
    return this.checked.project
  }
}
