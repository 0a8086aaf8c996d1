import { OtherRun, type Member } from '../../joint/member/member'
import { JOINT_LIMITS, REQUESTS, type Path } from '../../joint/protocol'
import { RunError } from '../../project/problem'
import { guardedApp, jsonBody, type Reach } from '../http/guards'
import { listen, type Listening } from '../http/listen'
import { answerFaults, noSuchRoute, Refusal } from '../http/refusal'
import { requireToken } from '../http/tokens'

interface MemberServerOptions extends Reach {
  readonly port: number
  readonly token: string
  /** The reason for a failure names beans, so a private member tells it only to `say`. */
  readonly isPrivate?: boolean
  say(sentence: string): void
}

/** It has no limit of rate, as a run is thousands of requests, sent as fast as they are answered. */
export function serveMember(member: Member, options: MemberServerOptions): Promise<Listening> {
  function refusalFor(thrown: unknown): unknown {
    if (thrown instanceof OtherRun) return new Refusal(409, thrown.message)
    if (!(thrown instanceof RunError)) return thrown
    options.say(thrown.message)
    return new Refusal(500, options.isPrivate ? 'Its own log says why.' : thrown.message)
  }

  const app = guardedApp(options)
  app.use(requireToken(options.token))
  for (const path of Object.keys(REQUESTS) as Path[]) {
    app.post(`/${path}`, jsonBody(JOINT_LIMITS.requestBytes), (request, response) => {
      try {
        response.json(member.answer(path, request.body))
      } catch (thrown) {
        throw refusalFor(thrown)
      }
    })
  }
  app.use(
    noSuchRoute,
    answerFaults((sentence) => options.say(sentence)),
  )
  return listen(app, options)
}
