// The browser host's engine.
import { EngineService } from '../../engine/service/engine-service'

/** A timer of 0 is stretched to 4 ms, so a busy engine yields by way of a message to itself. */
function atOnce(action: () => void): void {
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = () => {
    port1.close()
    action()
  }
  port2.postMessage(null)
}

const service = new EngineService({
  send: (reply) => self.postMessage(reply),
  now: () => performance.now(),
  later: (action, milliseconds) =>
    milliseconds > 0 ? setTimeout(action, milliseconds) : atOnce(action),
})

self.onmessage = ({ data }) => service.receive(data)
