// The desktop app's engine: a utility process that loads the user's modules of beans, says what
// came of each, and is then handed a port to the window.
import type { MessagePortMain } from 'electron'
import { EngineService } from '../service/engine-service'
import { beansIn, type BeanModule } from './bean-modules'
import { NODE_CLOCK } from './clock'
import { loadEach } from './engine-modules'
import { inlineGenerously } from './inlining'
import { AppLive } from './live/app-live'
import { queueInUse } from './queue/kept-queue'
import { openSimulator } from './simulators'
import { appStore } from './store/app-store'
import { startWorkerThread } from './worker-thread'

function serve(port: MessagePortMain, modules: readonly BeanModule[]): void {
  const service = new EngineService({
    ...NODE_CLOCK,
    beans: beansIn(modules),
    store: appStore(modules, (news) => port.postMessage(news)),
    send: (reply) => port.postMessage(reply),
    startThread: (listener) => startWorkerThread(listener, modules),
    openSimulator: ({ cores }, warn) =>
      openSimulator({ workers: cores ?? 1, queue: queueInUse(), modules, warn }),
  })
  const live = new AppLive(modules, (news) => port.postMessage(news))
  port.on('message', ({ data }) => live.receive(data) || service.receive(data))
  port.on('close', () => {
    service.receive({ type: 'stop' })
    service.receive({ type: 'cancelStudy' })
    live.receive({ type: 'stopLive' })
  })
  port.start()
}

// Since Electron 37 this is only a warning, and the window would wait for ever for its answer.
process.on('unhandledRejection', (thrown) => {
  console.error(thrown)
  process.exit(1)
})
inlineGenerously()
const loading = loadEach(process.argv.slice(2), (outcome) =>
  process.parentPort.postMessage(outcome),
)
process.parentPort.on('message', ({ ports: [port] }) => {
  void loading.then((modules) => serve(port, modules))
})
