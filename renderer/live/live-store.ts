import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { LiveView, Refit } from '../../engine/live/view'
import type { Wish } from '../../engine/live/wishes'
import type { Model } from '../../engine/model/model'
import { counted } from '../../engine/project/wording'
import type { LiveAccess, LiveNews } from '../../engine/service/live-requests'
import { useMessages } from '../stores/messages'
import { useProject } from '../stores/project'
import { useRun } from '../stores/run'
import { useWorkspace } from '../stores/workspace'
import { refitEdit } from './refit-edit'

const STOP = 'Stop the session'
const ENGINE_LOST = 'The live session ended when the engine stopped. Start another to go on.'

interface LiveChoices {
  /** Of the emulator. Without it, the session waits for the site. */
  readonly speed?: number
  readonly isShared: boolean
  readonly port: number
}

interface Session extends LiveChoices {
  /** As it was at the start. Later edits do not reach the session. */
  readonly model: Model
  readonly loads: number
}

/** The live session that the engine holds for this window. It goes on while its panel is closed. */
export const useLive = defineStore('live', () => {
  const document = useProject()
  const messages = useMessages()
  const run = useRun()
  const session = shallowRef<Session>()
  /** There is none while the session is starting. */
  const access = shallowRef<LiveAccess>()
  const view = shallowRef<LiveView>()
  /** Why there is no session. */
  const fault = ref('')
  /** The latest that the server or the emulator had to say. */
  const remark = ref('')
  /** An emulated day can be had again, but what a real site has posted cannot. */
  const followsSite = computed(() => Boolean(access.value) && session.value?.speed === undefined)
  const waiting = new Map<number, (refusal?: string) => void>()
  let live = 0
  let lastAsk = 0

  function onMessage(message: unknown): void {
    const news = message as LiveNews
    if (news.live !== live) return
    if (news.type === 'liveStarted') access.value = news.access
    else if (news.type === 'liveAnswered') {
      view.value = news.view
      waiting.get(news.ask)?.()
    } else if (news.type === 'liveRefused') waiting.get(news.ask)?.(news.message)
    else if (news.type === 'liveSaid') remark.value = news.message
    else end(news.message)
  }
  run.listen({ onMessage, onLost: () => session.value && end(ENGINE_LOST) })

  function end(reason = ''): void {
    live++
    session.value = access.value = view.value = undefined
    fault.value = reason
    remark.value = ''
    for (const settle of waiting.values()) settle('The live session has ended.')
  }

  function start(choices: LiveChoices): void {
    const { project, model, errors, loads } = document
    if (project.beans.length === 0) return end('Draw a model first: drag in some beans.')
    if (errors.length > 0) {
      useWorkspace().show('problems')
      return end(`The model has ${counted(errors.length, 'error')} to mend first.`)
    }
    end()
    session.value = { ...choices, model, loads }
    run.send({ type: 'startLive', live, project, ...choices })
  }

  async function mayEnd(): Promise<boolean> {
    if (!followsSite.value) return true
    const choice = await messages.ask({
      title: 'Stop the live session?',
      lines: ['What the site has posted is not kept, and the link and the token stop working.'],
      choices: ['Cancel', STOP],
    })
    return choice === STOP
  }

  async function stop(): Promise<void> {
    if (!(await mayEnd())) return
    run.send({ type: 'stopLive' })
    end()
  }

  /** Brings the view up to date, after any wish. */
  function ask(wish?: Wish): Promise<void> {
    const number = ++lastAsk
    run.send({ type: 'askLive', live, ask: number, wish })
    return new Promise((resolve, reject) => {
      waiting.set(number, (refusal) => {
        waiting.delete(number)
        if (refusal === undefined) resolve()
        else reject(new Error(refusal))
      })
    })
  }

  function applyRefit(task: string, refit: Refit): void {
    if (!session.value) return
    const edit =
      session.value.loads === document.loads
        ? refitEdit(document.model, session.value.model, task, refit, new Date())
        : 'it is not the one that the session follows.'
    if (typeof edit === 'string') {
      messages.alert(`The forecast has the new duration, but the open project has not: ${edit}`)
    } else if (document.edit(edit)) {
      messages.tell(
        'The forecast and the project have the new duration. Undo restores the project.',
      )
    }
  }

  return { session, access, view, fault, remark, followsSite, start, mayEnd, stop, ask, applyRefit }
})
