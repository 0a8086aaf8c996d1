// The one place where a simulator is put together, for the command line and the desktop app.
import type { Problem } from '../project/problem'
import type { Simulator } from '../study/simulator'
import { CoreSimulator } from '../threads/core-simulator'
import type { BeanModule } from './bean-modules'
import { NODE_CLOCK } from './clock'
import { ENGINE_IDENTITY } from './engine-identity'
import type { QueueAddress } from './queue/address'
import { patienceIn } from './queue/patience'
import { startWorkerThread } from './worker-thread'

interface SimulatorOptions {
  readonly workers: number
  /** Where there is one, its workers take the place of this machine's cores. */
  readonly queue?: QueueAddress
  readonly modules: readonly BeanModule[]
  /** Hears of what is amiss but stops nothing, at any time until the simulator is closed. */
  readonly warn: (problem: Problem) => void
}

export function openSimulator(options: SimulatorOptions): Promise<Simulator> {
  return options.queue ? onQueue(options.queue, options) : Promise.resolve(onCores(options))
}

async function onQueue(
  address: QueueAddress,
  { modules, warn }: SimulatorOptions,
): Promise<Simulator> {
  const { QueueSimulator } = await import('./queue/queue-simulator')
  const patience = patienceIn(process.env)
  return new QueueSimulator({ address, patience, engine: ENGINE_IDENTITY, modules, warn })
}

function onCores({ workers, modules }: SimulatorOptions): Simulator {
  return new CoreSimulator({
    count: workers,
    clock: NODE_CLOCK,
    startThread: (listener) => startWorkerThread(listener, modules),
  })
}
