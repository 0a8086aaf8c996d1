import path from 'node:path'
import type { Express, Request, RequestHandler, Response } from 'express'
import { LIVE_LIMITS, ROUTES } from '../../live/protocol'
import type { About, Receipt, Role, Settings, Tokens } from '../../live/protocol'
import type { Horizon, Target } from '../../live/view'
import { counted } from '../../project/wording'
import { guardedApp, jsonBody, limitRate, type Reach } from '../http/guards'
import { express } from '../http/libraries'
import { answerFaults, noSuchRoute, Refusal } from '../http/refusal'
import { carriesToken, requireToken } from '../http/tokens'
import type { Broadcast } from './broadcast'
import type { Operation } from './operation'

/** The build puts the viewer's page beside each bundle that holds this file. */
const PAGE_FOLDER = path.join(__dirname, 'live-page')

const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

interface Served {
  readonly reach: Reach
  readonly tokens: Tokens
  readonly about: Omit<About, 'role'>
  readonly operation: Operation
  readonly broadcast: Broadcast
  readonly say: (sentence: string) => void
}

export function liveApp(served: Served): Express {
  const { reach, tokens, say } = served
  const app = guardedApp(reach)
  for (const [role, most] of Object.entries(LIVE_LIMITS.requestsPerMinute)) {
    app.use(limitRate(most, (request) => (roleOf(request, tokens) ?? 'none') === role))
  }
  app.use('/api', requireToken(tokens.view, tokens.control))
  addViewing(app, served)
  addControl(app, served)
  const setHeaders = (response: Response): void =>
    void response.set('Content-Security-Policy', PAGE_POLICY)
  app.use(express.static(PAGE_FOLDER, { setHeaders, redirect: false, acceptRanges: false }))
  app.use(noSuchRoute, answerFaults(say))
  return app
}

function roleOf(request: Request, tokens: Tokens): Role | undefined {
  const roles: Role[] = ['view', 'control']
  return roles.filter((role) => carriesToken(request, tokens[role]))[0]
}

function addViewing(app: Express, { tokens, about, operation, broadcast }: Served): void {
  app.get(ROUTES.about, (request, response) => {
    response.json({ ...about, role: roleOf(request, tokens) })
  })
  app.get(ROUTES.view, (_request, response) => void response.json(operation.view()))
  app.get(ROUTES.state, (_request, response) => void response.json(operation.present()))
  app.get(ROUTES.stream, (request, response) => {
    const { only } = request.query
    if (only !== undefined && only !== 'policy') {
      throw new Refusal(400, 'The stream can be narrowed only by "?only=policy".')
    }
    // Express takes HEAD for GET, and it would hold a place without ever being answered.
    if (request.method === 'HEAD') return void response.end()
    broadcast.join(response, roleOf(request, tokens) ?? 'view', only ? [only] : ['policy', 'view'])
  })
}

function addControl(app: Express, { tokens, operation, broadcast }: Served): void {
  const control: RequestHandler = (request, _response, next) => {
    if (carriesToken(request, tokens.control)) return next()
    throw new Refusal(403, 'This token is for viewing. A change needs the control token.')
  }
  const body = jsonBody(LIVE_LIMITS.bodyBytes)
  function steering(change: (given: unknown) => Settings): RequestHandler {
    return (request, response) => {
      response.json(change(request.body))
      broadcast.soon()
    }
  }

  app.post(ROUTES.events, control, body, (request, response) => {
    sendReceipt(response, operation.acceptEvents(eventsIn(request.body)))
  })
  app.post(ROUTES.state, control, body, (request, response) => {
    sendReceipt(response, operation.acceptState(request.body))
  })

  const setPolicy = steering((given) => operation.setPolicy(textIn(given, 'policy')))
  app.put(ROUTES.policy, control, body, setPolicy)

  // The forecaster checks horizons and targets itself, but would take null for no target.
  const setHorizon = steering((given) => operation.steer((it) => it.setHorizon(given as Horizon)))
  const setTarget = steering((given) =>
    operation.steer((it) => it.setTarget((given ?? {}) as Target)),
  )
  const dropTarget = steering(() => operation.steer((it) => it.setTarget(null)))
  app.put(ROUTES.horizon, control, body, setHorizon)
  app.put(ROUTES.target, control, body, setTarget)
  app.delete(ROUTES.target, control, dropTarget)

  const refit = steering((given) => operation.steer((it) => it.acceptRefit(textIn(given, 'task'))))
  const unfit = steering((given) => operation.steer((it) => it.dropRefit(textIn(given, 'task'))))
  app.post(ROUTES.refits, control, body, refit)
  app.delete(ROUTES.refits, control, body, unfit)
}

function eventsIn(body: unknown): readonly unknown[] {
  const events: unknown[] = Array.isArray(body) ? body : [body]
  if (events.length <= LIVE_LIMITS.eventsInPost) return events
  const most = LIVE_LIMITS.eventsInPost
  throw new Refusal(413, `A post may hold ${most} events, and this has ${events.length}.`)
}

function textIn(body: unknown, field: string): string {
  const text = (body as Record<string, unknown> | null | undefined)?.[field]
  if (typeof text === 'string' && text.length <= 1000) return text
  throw new Refusal(422, `The body must be like {"${field}": "NAME"}.`)
}

/** The status tells even a client that reads no body that something was refused. */
function sendReceipt(response: Response, receipt: Receipt): void {
  const refused = receipt.answers.filter(
    ({ outcome }) => !['accepted', 'repeated'].includes(outcome),
  )
  if (refused.length === 0) return void response.json(receipt)
  const { length } = receipt.answers
  const count = length > 1 ? `Refused ${refused.length} of ${counted(length, 'event')}. ` : ''
  response.status(422).json({ error: `${count}${refused[0].message}`, ...receipt })
}
