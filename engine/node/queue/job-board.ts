import { randomUUID } from 'node:crypto'
import type { Connection } from './connection'
import { answersKey, leaseKey, PREFIX } from './keys'
import { Queue } from './libraries'
import type { JobData } from './messages'
import type { Portion } from './portions'

/** The longest that a wait for answers holds up anything else. */
const LISTEN_SECONDS = 0.1
const ANSWERS_AT_A_TIME = 50
const REMOVAL_ATTEMPTS = 5

interface PostedJob {
  readonly id: string
  readonly queue: string
  readonly portion: Portion
}

/** One study's side of Redis: its lease, the jobs that it has out, and their answers. */
export class JobBoard {
  private readonly study = randomUUID()
  private readonly queues = new Map<string, Queue<JobData>>()
  /** Those that have no answer yet. */
  readonly posted = new Map<string, PostedJob>()
  private serial = 0

  constructor(private readonly connection: Connection) {}

  /** Workers drop the jobs of a study that does not, so even one that is killed leaves none. */
  async renewLease(): Promise<void> {
    const { redis, patience } = this.connection
    await redis.set(leaseKey(this.study), '', 'PX', 2 * patience.silence)
  }

  async post(queue: string, portion: Portion, work: Omit<JobData, 'study'>): Promise<void> {
    const id = `${this.study}-${++this.serial}`
    this.posted.set(id, { id, queue, portion })
    const options = { jobId: id, removeOnComplete: true, removeOnFail: true }
    await this.queueNamed(queue).add('replications', { study: this.study, ...work }, options)
  }

  /** The texts that have come. It waits a moment for the first. */
  async answers(): Promise<string[]> {
    const first = await this.connection.redis.blpop(answersKey(this.study), LISTEN_SECONDS)
    if (!first) return []
    const more = await this.connection.redis.lpop(answersKey(this.study), ANSWERS_AT_A_TIME)
    return [first[1], ...(more ?? [])]
  }

  /** The jobs that are gone with no answer, as after a restart of Redis. */
  async missing(): Promise<PostedJob[]> {
    const { redis } = this.connection
    const jobs = [...this.posted.values()]
    const found = await Promise.all(jobs.map((job) => redis.exists(this.keyOf(job))))
    // A job goes only after its answer is in. So whichever of these has one, it is unread.
    const unread = await redis.lrange(answersKey(this.study), 0, -1)
    const isAnswered = ({ id }: PostedJob): boolean =>
      unread.some((text) => text.includes(`"${id}"`))
    return jobs.filter((job, at) => found[at] === 0 && !isAnswered(job))
  }

  async withdraw(job: PostedJob): Promise<void> {
    this.posted.delete(job.id)
    // BullMQ has no call that removes a job which a worker holds, even a dead one, so its lock goes
    // first. Otherwise the project's text would stay in Redis. Another worker may take it meanwhile.
    for (let attempt = 0; attempt < REMOVAL_ATTEMPTS; attempt++) {
      await this.connection.redis.del(`${this.keyOf(job)}:lock`)
      if (await this.queueNamed(job.queue).remove(job.id)) return
    }
  }

  /** Leaves nothing of the study in Redis. Workers see the lease gone, and stop what they have. */
  async clear(): Promise<void> {
    await this.connection.redis.del(leaseKey(this.study), answersKey(this.study))
    await Promise.all([...this.posted.values()].map((job) => this.withdraw(job)))
  }

  private keyOf({ queue, id }: PostedJob): string {
    return this.queueNamed(queue).toKey(id)
  }

  private queueNamed(name: string): Queue<JobData> {
    const known = this.queues.get(name)
    if (known) return known
    const queue = new Queue<JobData>(name, {
      connection: this.connection.redis,
      prefix: PREFIX,
      streams: { events: { maxLen: 100 } },
    })
    // Whatever waits for Redis reports its faults.
    queue.on('error', () => undefined)
    this.queues.set(name, queue)
    return queue
  }
}
