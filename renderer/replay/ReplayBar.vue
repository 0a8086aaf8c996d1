<script setup lang="ts">
import { Ellipsis } from '@lucide/vue'
import { computed, ref } from 'vue'
import { formatInstant } from '../../engine/results/wall-clock'
import { perform } from '../shell/commands'
import { useRun } from '../stores/run'
import GoToTime from './GoToTime.vue'
import PauseChoice from './PauseChoice.vue'
import ReplayClock from './ReplayClock.vue'
import ReplayPopover from './ReplayPopover.vue'
import ReplicationChoice from './ReplicationChoice.vue'
import SiteState from './SiteState.vue'
import { SPEEDS } from './speeds'
import UnitSelect from './UnitSelect.vue'

const SCRUB_STEPS = 1000

const run = useRun()
/** Where the thumb is held. The engine's answers must not pull it from under the pointer. */
const heldAt = ref<number>()
const showsMore = ref(false)
let wasPlaying = false

const isReplay = computed(() => run.stage === 'replay' && !run.isStale)
const isPlaying = computed(() => isReplay.value && run.pace !== 'paused')
const replication = computed(() => run.frame?.replication ?? 1)
const replications = computed(() => run.model.run.replications)
const now = computed(() => run.frame?.figures.endTime ?? 0)
const end = computed(() => run.results?.replications[replication.value - 1].endTime)
const position = computed(() => {
  const share = end.value ? now.value / end.value : (run.frame?.progress ?? 0)
  return heldAt.value ?? Math.round(share * SCRUB_STEPS)
})

const whyNoUnits = computed(() => {
  if (run.stage === 'none' || run.isStale) return 'Run or animate the model first.'
  return run.units.length === 0 ? 'This model’s units are only counted.' : undefined
})

function numberIn(event: Event): number {
  return Number((event.target as HTMLInputElement).value)
}

function scrub(event: Event): void {
  heldAt.value = numberIn(event)
  run.steer({ type: 'seek', time: (heldAt.value / SCRUB_STEPS) * (end.value ?? 0) })
}

/** A replay that plays waits under the thumb, and goes on from where that is let go. */
function grab(): void {
  wasPlaying = isPlaying.value
  run.pause()
}

function release(): void {
  if (wasPlaying && position.value < SCRUB_STEPS) run.steer({ type: 'pace', pace: 'animate' })
  wasPlaying = false
  heldAt.value = undefined
}

function playOrPause(): void {
  run.steer({ type: 'pace', pace: isPlaying.value ? 'paused' : 'animate' })
}

function forecast(): void {
  showsMore.value = false
  void perform('forecast')
}
</script>

<template>
  <div class="replay" role="group" aria-label="Replay">
    <button
      aria-label="Previous event"
      title="Back to the last time at which something happened"
      :disabled="!isReplay"
      @click="run.steer({ type: 'stepBack' })"
    >
      ‹ <span class="word">Event</span>
    </button>
    <button class="play" :disabled="!isReplay" @click="playOrPause">
      {{ isPlaying ? 'Pause' : 'Play' }}
    </button>
    <button
      aria-label="Next event"
      title="On to the next time at which something happens"
      :disabled="!isReplay"
      @click="run.steer({ type: 'step' })"
    >
      <span class="word">Event</span> ›
    </button>
    <input
      type="range"
      aria-label="Time in the replay"
      :aria-valuetext="formatInstant(now, run.model)"
      :aria-busy="run.frame?.isSeeking"
      :max="SCRUB_STEPS"
      :value="position"
      :style="{ '--done': `${(100 * position) / SCRUB_STEPS}%` }"
      :disabled="!isReplay"
      @input="scrub"
      @change="heldAt = undefined"
      @pointerdown="isReplay && grab()"
      @pointerup="release"
      @pointercancel="release"
    />
    <ReplayClock :now="now" :end="end" />
    <ReplicationChoice v-if="replications > 1" :disabled="!isReplay" />
    <select
      aria-label="Speed"
      title="How many times faster than life"
      :value="run.speed"
      @change="run.setSpeed(numberIn($event))"
    >
      <option v-for="speed in SPEEDS" :key="speed" :value="speed">
        {{ speed.toLocaleString('en-US') }}×
      </option>
    </select>
    <ReplayPopover
      v-model:open="showsMore"
      class="icon"
      label="More ways to replay"
      title="Go to a time, follow a unit, pause when a bean acts, or forecast from now"
    >
      <template #button><Ellipsis :size="17" aria-hidden="true" /></template>
      <GoToTime :end="isReplay ? end : undefined" />
      <UnitSelect
        v-model="run.followed"
        label="Follow a unit"
        none="None"
        :disabled="whyNoUnits !== undefined"
        :hint="whyNoUnits"
      />
      <PauseChoice />
      <div class="field"><button @click="forecast">Forecast from now…</button></div>
    </ReplayPopover>
    <SiteState />
    <p v-if="isReplay && run.frame?.isSeeking" class="seeking" role="status">
      Simulating up to that time…
    </p>
  </div>
</template>

<style scoped>
.replay {
  position: relative;
  display: flex;
  align-items: center;
  flex-wrap: wrap;
  gap: 4px 8px;
  padding: 8px 14px;
  border-top: 1px solid var(--rule);
  white-space: nowrap;
  container-type: inline-size;
}

@container (max-width: 800px) {
  .word {
    display: none;
  }
}

.seeking {
  position: absolute;
  bottom: 100%;
  left: 50%;
  margin: 0 0 36px;
  padding: 3px 12px;
  border-radius: 12px;
  background: var(--ink);
  color: var(--paper);
  font-size: 12px;
  transform: translateX(-50%);
  pointer-events: none;
}

.play {
  width: 64px;
}

select {
  flex: none;
  width: auto;
}

input[type='range'] {
  flex: 1 1 110px;
  margin: 0 4px;
  padding: 0;
  border: 0;
  opacity: 1;
  appearance: none;
  background: linear-gradient(to right, var(--accent) var(--done), var(--rule) var(--done)) center /
    100% 5px no-repeat;
}

/* The bar keeps to one line in the smallest window. */
@container (max-width: 680px) {
  .replay > :deep(*) {
    margin-inline: -2px;
  }

  button {
    padding-inline: 8px;
  }

  select {
    width: 70px;
    padding-inline: 2px 0;
  }

  .play {
    width: 54px;
  }

  input[type='range'] {
    flex-basis: 50px;
    min-width: 0;
    margin: 0;
  }
}

input[type='range']::-webkit-slider-thumb {
  width: 14px;
  height: 14px;
  border-radius: 50%;
  appearance: none;
  background: var(--accent);
  cursor: grab;
}

input[type='range']:disabled::-webkit-slider-thumb {
  visibility: hidden;
}
</style>
