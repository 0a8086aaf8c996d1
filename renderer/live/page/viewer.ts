import { promiseTimeout, refAutoReset, useSessionStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { withLayout } from '../../../engine/diagram/layout'
import { ROUTES, type About, type Settings } from '../../../engine/live/protocol'
import type { LiveView } from '../../../engine/live/view'
import { callFor, type Wish } from '../../../engine/live/wishes'
import { checkProject } from '../../../engine/model/check'
import { messageOf } from '../../../engine/project/problem'
import { answerTo, followViews, WrongToken } from './server'

const RETRY_MS = { first: 500, longest: 5000 }
const CAUGHT_UP_MS = 8000

type Connection = 'connecting' | 'live' | 'lost' | 'refused'

/** What this browser knows of the session, and its connection to it. */
export const useViewer = defineStore('viewer', () => {
  const connection = ref<Connection>('connecting')
  /** Why the last try to connect failed. */
  const reason = ref('')
  const hasCaughtUp = refAutoReset(false, CAUGHT_UP_MS)
  const heardAt = shallowRef<Date>()
  const about = shallowRef<About>()
  const view = shallowRef<LiveView>()
  const model = computed(() => about.value && checkProject(withLayout(about.value.project)).model)
  /** It outlasts a reload, but not the tab. */
  const controlToken = useSessionStorage('controlToken', '')
  let linkToken = new URLSearchParams(location.hash.slice(1)).get('token') ?? ''

  async function connect(): Promise<void> {
    const token = linkToken || controlToken.value
    const answer = await answerTo<About>({ route: ROUTES.about }, token)
    // A restarted server may follow another project, which the last view does not fit.
    if (JSON.stringify(answer.project) !== JSON.stringify(about.value?.project)) {
      view.value = undefined
    }
    about.value = answer
    if (answer.role === 'control') {
      // Whoever passes on the address must not pass on control with it.
      controlToken.value = token
      linkToken = ''
      history.replaceState(null, '', location.pathname)
    } else if (controlToken.value) {
      // It may be of an earlier session at this address.
      await takeControl(controlToken.value).catch(() => (controlToken.value = ''))
    }
    await followViews(token, (latest) => {
      if (connection.value === 'lost' && heardAt.value) hasCaughtUp.value = true
      connection.value = 'live'
      heardAt.value = new Date()
      view.value = latest
    })
  }

  async function follow(): Promise<void> {
    for (let pause = RETRY_MS.first; ; pause = Math.min(2 * pause, RETRY_MS.longest)) {
      const fault = await connect().catch((thrown: unknown) => thrown)
      if (fault instanceof WrongToken) return void (connection.value = 'refused')
      if (connection.value === 'live') pause = RETRY_MS.first
      else reason.value = fault ? messageOf(fault) : ''
      connection.value = 'lost'
      await promiseTimeout(pause)
    }
  }

  /** Fails with the reason. */
  async function takeControl(token: string): Promise<void> {
    try {
      const { role } = await answerTo<About>({ route: ROUTES.about }, token)
      if (role !== 'control') throw new WrongToken()
      controlToken.value = token
    } catch (thrown) {
      if (!(thrown instanceof WrongToken)) throw thrown
      throw new Error('That is not this session’s control token.', { cause: thrown })
    }
  }

  async function steer(wish: Wish): Promise<void> {
    try {
      await answerTo<Settings>(callFor(wish), controlToken.value)
    } catch (thrown) {
      if (thrown instanceof WrongToken) controlToken.value = ''
      throw thrown
    }
  }

  const hasControl = computed(() => controlToken.value !== '')
  const shown = { connection, reason, hasCaughtUp, heardAt, about, view, model, hasControl }
  return { ...shown, follow, takeControl, steer }
})
