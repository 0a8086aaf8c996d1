import { sum } from '../../../bean-library/sum'
import type { Model } from '../../model/model'
import { error, RunError, type Problem } from '../../project/problem'
import type { Batch, Delivery, Simulator } from '../../study/simulator'
import type { BeanModule } from '../bean-modules'
import type { QueueAddress } from './address'
import { Connection } from './connection'
import { JobBoard } from './job-board'
import { areEndingsOf, readAnswer } from './messages'
import type { Patience } from './patience'
import { Pace, Portions } from './portions'
import { needsOf, Staffing, type Needs } from './staffing'

/** One under way and one at hand, so that no core waits, and other studies get their turn. */
const JOBS_A_CORE = 2
const MOST_LOSSES = 3
/** Should Redis be gone, the lease does the clearing later. */
const CLEARING_MS = 3000

interface QueueOptions {
  readonly address: QueueAddress
  readonly patience: Patience
  readonly engine: string
  readonly modules: readonly BeanModule[]
  readonly warn: (problem: Problem) => void
}

/** One call of `run`. */
interface Round {
  readonly batches: readonly Batch[]
  readonly deliver: (delivery: Delivery) => void
  readonly portions: Portions
  readonly needs: Needs
}

/** Has workers on other machines run the replications. It connects when it is first given any. */
export class QueueSimulator implements Simulator {
  private readonly connection: Connection
  private readonly board: JobBoard
  private readonly staffing: Staffing
  private readonly pace = new Pace()
  private opening: Promise<void> | undefined
  private working: Promise<void> | undefined
  private closing: Promise<void> | undefined
  private endRun: (() => void) | undefined

  constructor(private readonly options: QueueOptions) {
    this.connection = new Connection(options.address, options.patience)
    this.board = new JobBoard(this.connection)
    this.staffing = new Staffing(this.connection, options.warn)
  }

  run(batches: readonly Batch[], deliver: (delivery: Delivery) => void): Promise<void> {
    const portions = new Portions(batches, this.pace)
    if (portions.isEmpty || this.closing) return Promise.resolve()
    const models = batches.map(({ model }) => model)
    const needs = needsOf(models, this.options.engine, this.options.modules)
    return new Promise((resolve, reject) => {
      this.endRun = resolve
      this.working = this.work({ batches, deliver, portions, needs }).then(resolve, reject)
    })
  }

  close(): Promise<void> {
    this.endRun?.()
    return (this.closing ??= this.leave())
  }

  private async leave(): Promise<void> {
    const { connection, board } = this
    if (connection.redis.status === 'ready') {
      // A job may be on its way into the queue.
      const cleared = Promise.resolve(this.working).then(() => board.clear())
      await connection.within(cleared, CLEARING_MS).catch(() => undefined)
    }
    connection.close()
  }

  private async work(round: Round): Promise<void> {
    const { connection, board } = this
    await (this.opening ??= connection.open())
    let cores = new Map<string, number>()
    let nextLook = 0
    while (!this.closing && !(round.portions.isEmpty && board.posted.size === 0)) {
      if (performance.now() >= nextLook) {
        cores = await connection.within(this.lookRound(round))
        nextLook = performance.now() + (cores.size > 0 ? connection.patience.beat : 0)
      }
      await connection.within(this.supply(round, cores))
      for (const text of await connection.within(board.answers())) this.hear(text, round)
    }
  }

  /** Finds who can serve, and takes back the jobs that nobody is going to answer. */
  private async lookRound({ portions, needs }: Round): Promise<Map<string, number>> {
    const { board } = this
    await board.renewLease()
    const cores = await this.staffing.coresByQueue(needs)
    for (const { id, portion } of await board.missing()) {
      board.posted.delete(id)
      if (portion.losses + 1 === MOST_LOSSES) {
        const message = `A job went missing from the queue ${MOST_LOSSES} times. Its workers may be crashing, or Redis may be short of memory.`
        throw new RunError(error(message))
      }
      portions.putBack({ ...portion, losses: portion.losses + 1 })
    }
    const stranded = [...board.posted.values()].filter(({ queue }) => !cores.has(queue))
    for (const { portion } of stranded) portions.putBack(portion)
    await Promise.all(stranded.map((job) => board.withdraw(job)))
    return cores
  }

  private async supply(round: Round, cores: ReadonlyMap<string, number>): Promise<void> {
    if (this.closing) return
    const allCores = sum([...cores.values()])
    const posting: Promise<void>[] = []
    for (const [queue, count] of cores) {
      const out = [...this.board.posted.values()].filter((job) => job.queue === queue).length
      for (let room = JOBS_A_CORE * count - out; room > 0; room--) {
        const portion = round.portions.take(allCores)
        if (!portion) break
        const project = textOf(round.batches[portion.batch].model)
        const { engine, modules } = round.needs.kit
        const needs = { engine, modules: [...modules] }
        const work = { needs, project, replications: [...portion.replications] }
        posting.push(this.board.post(queue, portion, work))
      }
    }
    await Promise.all(posting)
  }

  private hear(text: string, { batches, deliver, portions }: Round): void {
    const answer = readAnswer(text)
    if (!answer) throw notResults('A worker')
    const job = this.board.posted.get(answer.job)
    // A worker that was given up for dead may answer after all, as well as the one that took over.
    if (!job || this.closing) return
    const worker = `The worker ${answer.worker}`
    if ('refusal' in answer) throw new RunError(error(`${worker} refused a job. ${answer.refusal}`))
    const { batch, replications } = job.portion
    const { endings, milliseconds } = answer
    if (!areEndingsOf(endings, batches[batch].model, replications.length)) throw notResults(worker)
    this.board.posted.delete(job.id)
    this.pace.note(endings.length, milliseconds)
    for (const [at, ending] of endings.entries()) {
      if (this.closing) return
      if ('failure' in ending) portions.dropAfter(batch, replications[at])
      deliver({ batch, replication: replications[at], ending, isReused: false })
    }
  }
}

function notResults(who: string): RunError {
  const message = `${who} sent back something other than the results that were asked for. Install SiteCycle there again.`
  return new RunError(error(message))
}

/** The project as it was written, less the prose, which a worker has no use for. */
function textOf({ grouping, project }: Model): string {
  const unused = {
    description: undefined,
    notes: undefined,
    policies: undefined,
    studies: undefined,
  }
  return JSON.stringify({ ...(grouping?.source ?? project), ...unused })
}
