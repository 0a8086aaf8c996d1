import type { RequestListener } from 'node:http'
import type { Tokens } from '../../live/protocol'
import { policiesOf } from '../../policies/policy'
import { error, InputError, messageOf } from '../../project/problem'
import type { Project } from '../../project/project'
import { VERSION } from '../../version'
import type { BeanModule } from '../bean-modules'
import { fileFault } from '../files'
import { listen } from '../http/listen'
import { LOOPBACK } from '../http/loopback'
import { Broadcast } from './broadcast'
import { startEmulator } from './emulate'
import { Journal } from './journal'
import { identityOf, resume, type SessionJournal, type Wishes } from './kept-session'
import { settledTokens } from './live-tokens'
import { Operation } from './operation'
import { liveApp } from './routes'
import { startTrials } from './trials'

const KEEP_FORECAST_EVERY_MS = 5000

interface Emulation {
  /** Seconds on the site to one on the clock. */
  readonly speed: number
  readonly seed?: number
  /** By task: how many times longer it takes than the model says. */
  readonly slower?: Readonly<Record<string, number>>
}

interface LiveOptions extends Wishes {
  readonly project: Project
  readonly modules?: readonly BeanModule[]
  readonly host?: string
  readonly allowedHosts?: readonly string[]
  /** 0 takes any that is free. */
  readonly port: number
  /** How many trials to keep for each policy. */
  readonly keep?: number
  readonly emulate?: Emulation
  /** The folder that the session is kept in. Without one, nothing is written. */
  readonly session?: string
  /** Sets a kept session aside, in place of resuming it. */
  readonly fresh?: boolean
  readonly tokens?: Partial<Tokens>
  /** Gets news and faults, and never a token. */
  readonly say?: (sentence: string) => void
}

export interface Live {
  readonly url: string
  readonly port: number
  readonly tokens: Tokens
  /** The site's time, where a kept session goes on. */
  readonly resumedAt?: number
  stop(): Promise<void>
}

type Undo = () => void | Promise<void>
type SayFault = (thrown: unknown) => void

/** Throws an `InputError` that says why it cannot start, and then leaves nothing running. */
export async function startLive(options: LiveOptions): Promise<Live> {
  const undos: Undo[] = []
  async function undoAll(): Promise<void> {
    for (const undo of undos.splice(0).reverse()) await undo()
  }
  try {
    return { ...(await assemble(options, undos)), stop: undoAll }
  } catch (thrown) {
    await undoAll()
    const { session } = options
    const { syscall, code } = thrown as NodeJS.ErrnoException
    if (session === undefined || !syscall) throw thrown
    const reason = code === 'EEXIST' ? 'it is a file' : fileFault(thrown)
    const fault = `The session cannot be kept in "${session}": ${reason}.`
    throw new InputError([error(`${fault} Choose another folder with --session.`)])
  }
}

async function assemble(options: LiveOptions, undos: Undo[]): Promise<Omit<Live, 'stop'>> {
  const { project, modules, host = LOOPBACK, allowedHosts, keep, emulate, session } = options
  const { say = () => undefined } = options
  const identity = identityOf(project, emulate !== undefined)

  // The port is taken first, so that a server which cannot listen touches no session. Nothing
  // is awaited between here and the app, so no request can come before it.
  const answer: RequestListener = (request, response) => void app(request, response)
  const server = await listen(answer, { host, port: options.port })
  undos.push(() => server.close())

  const journal: SessionJournal | undefined =
    session === undefined ? undefined : new Journal(session)
  undos.push(() => journal?.close())
  const tokens = settledTokens(options.tokens ?? {}, session)
  const aside = options.fresh && journal?.setAside()
  if (aside) say(`The earlier session is now "${aside}".`)
  const resumed = journal && resume(journal, project, identity)

  const sayFault = withoutRepeats(say)
  // Trials answer from their thread, so never before there is an operation.
  const onChange = (): void => attempt(() => operation.noteTrials(), sayFault)
  const trials = startTrials({ project, modules, keep, saved: resumed?.forecast, onChange })
  undos.push(() => trials.stop())
  const { forecaster } = trials
  const wishes = { policy: options.policy, horizon: options.horizon, target: options.target }
  const operation = new Operation({ project, forecaster, wishes, identity, journal, resumed })
  undos.push(keepRegularly(operation, sayFault))
  const broadcast = new Broadcast(operation, sayFault)
  const policies = policiesOf(project).map(({ name }) => name)
  const emulator = emulate ? { speed: emulate.speed } : null
  const about = { version: VERSION, project, policies, emulator }
  const app = liveApp({ reach: { host, allowedHosts }, tokens, about, operation, broadcast, say })
  undos.push(() => {
    broadcast.close()
    return server.close()
  })

  const { url, port } = server
  if (emulate) {
    const site = startEmulator({ ...emulate, project, url, token: tokens.control, onNews: say })
    undos.push(() => site.stop())
  }
  return { url, port, tokens, resumedAt: resumed && operation.time }
}

function keepRegularly(operation: Operation, sayFault: SayFault): Undo {
  const keepForecast = (): void => attempt(() => operation.keepForecast(), sayFault)
  const timer = setInterval(keepForecast, KEEP_FORECAST_EVERY_MS)
  return () => {
    clearInterval(timer)
    attempt(() => operation.keepAll(), sayFault)
  }
}

function attempt(action: () => void, sayFault: SayFault): void {
  try {
    action()
  } catch (thrown) {
    sayFault(thrown)
  }
}

/** A fault that lasts, such as a full disk, must not fill the log. */
function withoutRepeats(say: (sentence: string) => void): SayFault {
  let last = ''
  return (thrown) => {
    if (messageOf(thrown) !== last) say((last = messageOf(thrown)))
  }
}
