import { on, once } from 'node:events'
import path from 'node:path'
import { Worker } from 'node:worker_threads'
import type { Model } from '../model/model'
import { RunError, type Problem } from '../project/problem'
import { replicateAll, type Outcome } from '../results/experiment'

export type WorkerNews =
  | { readonly type: 'progress'; readonly share: number }
  | { readonly type: 'done'; readonly outcome: Outcome }
  | { readonly type: 'failed'; readonly problem: Problem }

/** The build puts the worker's bundle beside the bundle that holds this file. */
const WORKER_FILE = path.join(__dirname, 'replication-worker.cjs')

/** Runs a model's replications on up to `workers` threads. The result is the same for any number. */
export async function replicateOnThreads(
  model: Model,
  workers: number,
  onProgress: (share: number) => void,
): Promise<Outcome[]> {
  const total = model.run.replications
  const threads = Math.min(workers, total)
  if (threads === 1) return replicateAll(model, onProgress)

  const outcomes: Outcome[] = []
  const failures = new Map<number, Problem>()
  let handedOut = 0
  let done = 0

  async function keepBusy(worker: Worker): Promise<void> {
    let replication = ++handedOut
    let shareSoFar = 0
    worker.postMessage(replication)
    for await (const [news] of on(worker, 'message') as AsyncIterable<[WorkerNews]>) {
      if (news.type === 'failed') return void failures.set(replication, news.problem)
      // Nothing after a failed replication is wanted, and it might take long to end.
      if (replication > Math.min(...failures.keys())) return
      const share = news.type === 'done' ? 1 : news.share
      done += share - shareSoFar
      shareSoFar = share
      onProgress(done / total)
      if (news.type === 'progress') continue

      outcomes[replication - 1] = news.outcome
      if (handedOut === total || failures.size > 0) return
      replication = ++handedOut
      shareSoFar = 0
      worker.postMessage(replication)
    }
  }

  const options = { workerData: model.project }
  const pool = Array.from({ length: threads }, () => new Worker(WORKER_FILE, options))
  try {
    await Promise.race([Promise.all(pool.map(keepBusy)), ...pool.map(failOnExit)])
  } finally {
    await Promise.all(pool.map((worker) => worker.terminate()))
  }
  // The earliest failure is the one that a single thread would have met.
  const earliest = failures.get(Math.min(...failures.keys()))
  if (earliest) throw new RunError(earliest)
  return outcomes
}

/** A worker ends only when told to. One that went by itself would be waited for in vain. */
async function failOnExit(worker: Worker): Promise<never> {
  await once(worker, 'exit')
  throw new Error('A worker thread stopped before its replications were done.')
}
