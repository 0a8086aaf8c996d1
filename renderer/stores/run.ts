import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Explanation } from '../../engine/explain/explainer'
import { error, type Problem } from '../../engine/project/problem'
import { counted } from '../../engine/project/wording'
import { unitsOf } from '../../engine/replay/units'
import type { UnitIndex, View } from '../../engine/replay/view'
import { asRun } from '../../engine/results/experiment'
import type { Results, SuggestedWarmUp } from '../../engine/results/results'
import { summarise } from '../../engine/results/summary'
import type { Frame, Pace, Reply, Request } from '../../engine/service/protocol'
import { coresToUse } from '../host/cores'
import { watchableSpeed } from '../replay/speeds'
import { EngineLine } from './engine-line'
import { useMessages } from './messages'
import { usePreferences } from './preferences'
import { useProject } from './project'
import { useStartedModel } from './started-model'
import { useWorkspace } from './workspace'

/** `replay` is a finished run that the engine still holds. `over` is one that it has let go. */
type Stage = 'none' | 'running' | 'replay' | 'over'

const ENGINE_LOST =
  'The engine stopped unexpectedly. Your model is untouched, and Run starts a new engine.'

/** What stays on show beside the results, once there is no engine to move it. */
function restingFrame(view: View): Frame {
  return { ...view, pace: 'paused', progress: 1, passes: [], isSeeking: false }
}

/** The latest run: what the engine is asked to do, and what it has answered. */
export const useRun = defineStore('run', () => {
  const document = useProject()
  const messages = useMessages()
  const preferences = usePreferences()
  const workspace = useWorkspace()
  const stage = ref<Stage>('none')
  const { startedModel, isStale, editHarmlessly, forgetModel } = useStartedModel()
  const frame = shallowRef<Frame>()
  const results = shallowRef<Results>()
  /** These follow the results: a warm-up, the first replication in full, and what limits production. */
  const suggestedWarmUp = shallowRef<SuggestedWarmUp>()
  const recording = shallowRef<View>()
  const explanation = shallowRef<Explanation>()
  /** How far the explanation has got, from 0 to 1. */
  const explaining = ref(0)
  /** The unit that the user follows. */
  const followed = ref<UnitIndex>()
  /** The beans at whose acts a run or replay pauses. */
  const pauseAt = shallowRef<readonly string[]>([])
  const failure = shallowRef<readonly Problem[]>([])
  const pace = ref<Pace>('paused')
  const chosenSpeed = ref<number>()
  /** Whether the panels follow the replay, in place of showing the whole run's results. */
  const isWatching = ref(false)
  let session = 0
  const engine = new EngineLine({ onMessage: (message) => hear(message as Reply), onLost })
  const send = engine.send.bind(engine)

  /** The model that the figures belong to. Until it is stale, it moves with the diagram. */
  const model = computed(() => {
    const checked = (isStale.value && startedModel.value) || document.model
    return results.value ? asRun(checked, results.value) : checked
  })
  const speed = computed(() => chosenSpeed.value ?? watchableSpeed(model.value))
  const units = computed(() => (startedModel.value ? unitsOf(model.value) : []))
  const showsResults = computed(() => results.value !== undefined && !isWatching.value)
  /** The figures that the panels show. */
  const summary = computed(() => {
    if (showsResults.value) return results.value?.summary
    return frame.value && summarise([frame.value.figures])
  })

  function isHeld(): boolean {
    return stage.value === 'running' || stage.value === 'replay'
  }

  function hear(reply: Reply): void {
    if (reply.session !== session) return
    if (reply.type === 'frame') {
      frame.value = reply.frame
      pace.value = reply.frame.pace
      engine.askForNextFrame()
    } else if (reply.type === 'finished') {
      results.value = reply.results
      stage.value = 'replay'
    } else if (reply.type === 'recorded') {
      recording.value = reply.recording
      suggestedWarmUp.value = reply.suggestedWarmUp
    } else if (reply.type === 'explaining') explaining.value = reply.progress
    else if (reply.type === 'explained') explanation.value = reply.explanation
    else if (reply.type === 'failed') {
      fail(reply.problems)
      messages.alert(`The run could not go on. ${reply.problems[0].message}`)
    }
  }

  function fail(problems: readonly Problem[]): void {
    frame.value = undefined
    failure.value = problems
    letGo()
  }

  function onLost(): void {
    loseEngine()
    messages.alert(ENGINE_LOST)
  }

  function loseEngine(): void {
    engine.lose()
    const shown = recording.value ?? frame.value
    if (stage.value === 'replay' && shown) frame.value = restingFrame(shown)
    if (stage.value === 'running') fail([error('The run was cut short when the engine stopped.')])
    else letGo()
  }

  /** Whatever the engine still says of this session goes unheard. */
  function letGo(): void {
    session++
    pace.value = 'paused'
    isWatching.value = false
    if (stage.value !== 'none') stage.value = 'over'
  }

  function clear(): void {
    if (isHeld()) send({ type: 'stop' })
    letGo()
    stage.value = 'none'
    frame.value = results.value = undefined
    suggestedWarmUp.value = recording.value = explanation.value = followed.value = undefined
    explaining.value = 0
    failure.value = []
    forgetModel()
  }

  function start(startingPace: Pace): void {
    const { errors, project } = document
    if (project.beans.length === 0) return messages.tell('Draw a model first: drag in some beans.')
    if (errors.length > 0) {
      workspace.show('problems')
      return messages.tell(`The model has ${counted(errors.length, 'error')} to mend first.`)
    }
    clear()
    messages.dismiss()
    workspace.show('counters')
    startedModel.value = document.model
    stage.value = 'running'
    pace.value = startingPace
    send(engine.watchRequest())
    // A bean that has been deleted shows no pause sign, but would still slow the run down.
    setPauseAt(pauseAt.value.filter((id) => project.beans.some((bean) => bean.id === id)))
    const cores = coresToUse(preferences.cores)
    send({ type: 'start', session, project, pace: startingPace, speed: speed.value, cores })
  }

  /** Goes on with the run that is under way or animates its replay, unless the model has changed since it began. */
  function go(newPace: Pace): void {
    const isReplayed = stage.value === 'replay' && newPace === 'animate'
    if ((stage.value === 'running' || isReplayed) && !isStale.value)
      steer({ type: 'pace', pace: newPace })
    else start(newPace)
  }

  /** Steers the run or its replay, where there is one. */
  function steer(request: Request): void {
    if (!isHeld()) return
    if (stage.value === 'replay') isWatching.value = true
    send(request)
  }

  function step(): void {
    if (!isHeld() || isStale.value) return start('paused')
    const isAtEnd = stage.value === 'replay' && Boolean(frame.value?.figures.stopReason)
    steer(isAtEnd ? { type: 'seek', time: 0 } : { type: 'step' })
  }

  function pause(): void {
    if (pace.value !== 'paused') steer({ type: 'pace', pace: 'paused' })
  }

  /** Ends a run. In a replay, goes back to the results. */
  function stop(): void {
    if (stage.value === 'running') {
      send({ type: 'stop' })
      letGo()
    } else if (isWatching.value) {
      send({ type: 'rest' })
      isWatching.value = false
    }
  }

  function setSpeed(chosen: number): void {
    chosenSpeed.value = chosen
    engine.sendIfConnected({ type: 'speed', speed: chosen })
  }

  function setPauseAt(beans: readonly string[]): void {
    pauseAt.value = beans
    if (isHeld()) send({ type: 'pauseAt', beans: [...beans] })
  }

  function forget(): void {
    clear()
    setPauseAt([])
    chosenSpeed.value = undefined
  }
  watch(() => document.loads, forget, { flush: 'sync' })
  // The diagram no longer shows the replay, and its bar cannot pause it.
  watch(isStale, (hasChanged) => hasChanged && stage.value === 'replay' && pause())

  return {
    stage,
    frame,
    results,
    suggestedWarmUp,
    recording,
    explanation,
    explaining,
    units,
    followed,
    pauseAt,
    failure,
    pace,
    isWatching,
    isStale,
    model,
    speed,
    showsResults,
    summary,
    go,
    steer,
    step,
    pause,
    stop,
    setSpeed,
    watchTopic: engine.watchTopic.bind(engine),
    setPauseAt,
    editHarmlessly,
    clear,
    loseEngine,
    send,
    listen: engine.listen.bind(engine),
  }
})
