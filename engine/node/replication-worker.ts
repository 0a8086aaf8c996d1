// A worker thread that runs whichever replication it is told to, of the project it was started with.
import { parentPort, workerData } from 'node:worker_threads'
import { runnable } from '../model/check'
import { problemsOf } from '../project/problem'
import type { Project } from '../project/project'
import { replicate } from '../results/experiment'
import type { WorkerNews } from './replication-pool'

const { model } = runnable(workerData as Project)

function tell(news: WorkerNews): void {
  parentPort?.postMessage(news)
}

parentPort?.on('message', (replication: number) => {
  try {
    const outcome = replicate(model, replication, (share) => tell({ type: 'progress', share }))
    tell({ type: 'done', outcome })
  } catch (thrown) {
    tell({ type: 'failed', problem: problemsOf(thrown)[0] })
  }
})
