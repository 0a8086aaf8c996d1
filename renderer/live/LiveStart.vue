<script setup lang="ts">
import { Play } from '@lucide/vue'
import { ref, useId } from 'vue'
import { formatNumber } from '../../engine/results/format'
import { SPEEDS, watchableSpeed } from '../replay/speeds'
import { useProject } from '../stores/project'
import { useLive } from './live-store'

const HIGHEST_PORT = 65_535

const live = useLive()
const id = useId()
const source = ref<'emulator' | 'site'>('emulator')
const speed = ref(watchableSpeed(useProject().model))
const isShared = ref(false)
const typedPort = ref('')

function start(): void {
  const isEmulated = source.value === 'emulator'
  const port = isEmulated ? '' : typedPort.value.trim()
  if (!/^\d*$/.test(port) || Number(port) > HIGHEST_PORT) {
    live.fault = `A port is a whole number up to ${HIGHEST_PORT}. Leave it empty for any free one.`
    return
  }
  const choices = { isShared: isShared.value, port: Number(port) }
  live.start(isEmulated ? { ...choices, speed: speed.value } : choices)
}
</script>

<template>
  <form @submit.prevent="start">
    <div class="pair">
      <div class="field">
        <label :for="`${id}-source`">Events come from</label>
        <select :id="`${id}-source`" v-model="source">
          <option value="emulator">The emulator, which acts out this model</option>
          <option value="site">The site, which posts them</option>
        </select>
      </div>
      <div v-if="source === 'emulator'" class="field">
        <label :for="`${id}-speed`">Speed</label>
        <select :id="`${id}-speed`" v-model="speed">
          <option v-for="one in SPEEDS" :key="one" :value="one">{{ formatNumber(one) }}×</option>
        </select>
      </div>
      <div v-else class="field">
        <label :for="`${id}-port`">Port</label>
        <input :id="`${id}-port`" v-model="typedPort" inputmode="numeric" placeholder="Any free" />
      </div>
    </div>
    <p v-if="source === 'site'" class="hint">
      The app keeps what the site posts only until the session stops. For a job that must outlast
      that, use <code>sitecycle live</code>, which keeps it on the disk.
    </p>
    <label class="tick">
      <input v-model="isShared" type="checkbox" /> Let other computers on this network connect
    </label>
    <p v-if="isShared" class="hint">
      They need the link or the token. Nothing is encrypted, so use a network that you trust.
    </p>
    <button class="primary">
      <Play :size="13" fill="currentColor" aria-hidden="true" /> Start live session
    </button>
    <p v-if="live.fault" class="fault" role="alert">{{ live.fault }}</p>
  </form>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 110px;
  gap: 8px;
}

button {
  margin-top: 6px;
}
</style>
