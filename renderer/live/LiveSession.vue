<script setup lang="ts">
// A running session in the studio. It asks for views only while it is on show.
import { useTimeoutPoll } from '@vueuse/core'
import { computed, ref } from 'vue'
import { messageOf } from '../../engine/project/problem'
import { formatNumber } from '../../engine/results/format'
import { sourceOf } from '../../engine/submodels/grouping'
import { useProject } from '../stores/project'
import CopyField from './CopyField.vue'
import { useLive } from './live-store'
import LiveDisplay from './LiveDisplay.vue'

const REFRESH_MS = 1000

const live = useLive()
const document = useProject()
const silence = ref('')

async function refresh(): Promise<void> {
  try {
    await live.ask()
    silence.value = ''
  } catch (thrown) {
    silence.value = messageOf(thrown)
  }
}
useTimeoutPoll(refresh, REFRESH_MS, { immediate: true, immediateCallback: true })

const source = computed(() => {
  const { speed, isShared } = live.session ?? {}
  const from = speed === undefined ? 'Following the site' : `Emulated at ${formatNumber(speed)}×`
  return `${from} · ${isShared ? 'open to this network' : 'on this computer only'}`
})
const isBehindProject = computed(
  () => live.session && sourceOf(live.session.model) !== document.project,
)
</script>

<template>
  <template v-if="live.session && live.access">
    <div class="bar">
      <span class="source">{{ source }}</span>
      <button @click="live.stop()">Stop session</button>
      <slot />
    </div>
    <div class="access">
      <CopyField label="Viewing link" :text="live.access.viewingLink" />
      <CopyField label="Control token" :text="live.access.controlToken" is-secret />
      <CopyField
        v-if="live.session.speed === undefined"
        label="The site posts to"
        :text="live.access.address"
      />
    </div>
    <p v-if="isBehindProject" class="hint">
      The session follows <bdi>{{ live.session.model.project.name || 'the project' }}</bdi> as it
      was when the session began.
    </p>
    <p v-if="live.remark" class="hint" role="status">{{ live.remark }}</p>
    <p v-if="silence" class="fault" role="alert">
      The session does not answer, so this may be out of date. {{ silence }}
    </p>
    <LiveDisplay
      v-if="live.view"
      :model="live.session.model"
      :view="live.view"
      :steer="live.ask"
      @refitted="live.applyRefit"
    />
  </template>
</template>

<style scoped>
.bar {
  display: flex;
  align-items: center;
  gap: 8px;
  margin-bottom: 6px;
}

.source {
  flex: 1;
  font-weight: 600;
}

.access {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
  gap: 0 16px;
}
</style>
