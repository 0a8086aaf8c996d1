<script setup lang="ts">
import { Check, Play } from '@lucide/vue'
import { scenarioName } from '../../engine/study/scenario'
import type { ScenarioResult } from '../../engine/study/study-results'
import { applyScenario, replayScenario } from './applying'
import type { Answer } from './study-store'

defineProps<{ answer: Answer; scenario: ScenarioResult }>()
</script>

<template>
  <button
    class="icon"
    :aria-label="`Apply ${scenarioName(scenario)}`"
    title="Apply to the model"
    @click.stop="applyScenario(answer, scenario)"
  >
    <Check :size="15" aria-hidden="true" />
  </button>
  <button
    class="icon"
    :aria-label="`Replay ${scenarioName(scenario)}`"
    title="Apply to the model, and watch it run"
    @click.stop="replayScenario(answer, scenario)"
  >
    <Play :size="13" aria-hidden="true" />
  </button>
</template>

<style scoped>
button.icon {
  width: 24px;
  height: 24px;
  color: var(--accent);
  vertical-align: middle;
}
</style>
