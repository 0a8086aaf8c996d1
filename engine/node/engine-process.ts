/// <reference types="electron" />
// The desktop app's engine: a utility process that is handed a port to the window.
import { EngineService } from '../service/engine-service'

process.parentPort.on('message', ({ ports: [port] }) => {
  const service = new EngineService({
    send: (reply) => port.postMessage(reply),
    now: () => performance.now(),
    later: (action, milliseconds) =>
      milliseconds > 0 ? setTimeout(action, milliseconds) : setImmediate(action),
  })
  port.on('message', ({ data }) => service.receive(data))
  port.on('close', () => service.receive({ type: 'stop' }))
  port.start()
})
