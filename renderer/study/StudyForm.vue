<script setup lang="ts">
// The question: what to vary, what counts as best, and how to look for it.
import { Play } from '@lucide/vue'
import { computed, useId } from 'vue'
import { counted } from '../../engine/project/wording'
import type { StudySpec } from '../../engine/study/spec'
import { studyTitle } from '../../engine/study/title'
import TypedInput from '../inspector/TypedInput.vue'
import { useProject } from '../stores/project'
import { useWorkspace } from '../stores/workspace'
import FactorFields from './FactorFields.vue'
import GoalFields from './GoalFields.vue'
import { useReadiness } from './readiness'
import ScenarioFields from './ScenarioFields.vue'
import { useStudies } from './study-store'

const { spec } = defineProps<{ spec: StudySpec }>()
const document = useProject()
const studies = useStudies()
const workspace = useWorkspace()
const id = useId()

const { size, obstacles, canStart, startLabel } = useReadiness(() => spec)
const isOversized = computed(() => obstacles.value.some((text) => text.includes('--optimize')))

function readCount(typed: string): number | undefined {
  const count = Number(typed.replaceAll(',', ''))
  if (typed.trim() === '') return undefined
  // What is no number is kept as 0, which the study refuses in words.
  return Number.isFinite(count) ? count : 0
}

function act(): void {
  if (studies.isRunning) studies.cancel()
  else if (canStart.value) studies.start()
}
</script>

<template>
  <div class="study-form" role="group" aria-label="The study’s question">
    <div class="panel">
      <h2>Vary</h2>
      <FactorFields :spec="spec" />
      <div><ScenarioFields :spec="spec" /></div>

      <h2>Find the</h2>
      <GoalFields :spec="spec" />

      <h2 :id="`${id}-how`">How</h2>
      <div role="radiogroup" :aria-labelledby="`${id}-how`">
        <label class="tick">
          <input
            type="radio"
            :name="id"
            :checked="!spec.optimize"
            @change="studies.change({ optimize: undefined })"
          />
          Try every combination
        </label>
        <label class="tick">
          <input
            type="radio"
            :name="id"
            :checked="spec.optimize"
            @change="studies.change({ optimize: true })"
          />
          Optimise: search for the best
        </label>
      </div>
      <p v-if="spec.optimize" class="hint">
        It spends its runs on the likely winners of {{ counted(size, 'scenario') }}, and checks the
        best on fresh random numbers.
      </p>
      <div class="pair">
        <label :for="`${id}-count`">Replications</label>
        <TypedInput
          :id="`${id}-count`"
          :value="spec.replications"
          :read="readCount"
          inputmode="numeric"
          aria-label="Replications of each scenario"
          :placeholder="`${document.model.run.replications}, as in the run`"
          @set="studies.change({ replications: $event }, 'replications')"
        />
        <label :for="`${id}-name`">Name</label>
        <TypedInput
          :id="`${id}-name`"
          :value="spec.name"
          :read="(typed) => typed || undefined"
          aria-label="Name of the study"
          :placeholder="studyTitle({ ...spec, name: undefined })"
          @set="studies.change({ name: $event }, 'name')"
        />
      </div>
    </div>
    <div class="foot">
      <div :id="`${id}-obstacles`" aria-live="polite">
        <p v-if="document.errors.length > 0" class="fault">
          The model has {{ counted(document.errors.length, 'error') }} to mend first.
          <button class="link" @click="workspace.show('problems')">Show the problems</button>
        </p>
        <p v-for="text in obstacles.slice(0, 3)" :key="text" class="fault">
          {{ text.replace(/: Optimise in the studio.*/, '.') }}
        </p>
      </div>
      <button v-if="isOversized" @click="studies.change({ optimize: true })">
        Optimise instead
      </button>
      <!-- One button that is never disabled, so that the keyboard keeps its place. -->
      <button
        :class="{ primary: !studies.isRunning && canStart }"
        :aria-disabled="!studies.isRunning && !canStart"
        :aria-describedby="`${id}-obstacles`"
        data-start
        @click="act"
      >
        <Play v-if="!studies.isRunning" :size="13" fill="currentColor" aria-hidden="true" />
        {{ studies.isRunning ? 'Cancel' : startLabel }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.study-form {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  min-height: 0;
}

.foot {
  position: sticky;
  bottom: 0;
  background: var(--paper);
  display: grid;
  gap: 6px;
  padding: 4px 14px 10px;
  border-top: 1px solid var(--rule);
  overflow-wrap: anywhere;
}

.foot .fault {
  margin: 4px 0 0;
}

[aria-disabled='true'] {
  color: var(--muted);
  cursor: default;
}

.pair {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  gap: 6px 8px;
  color: var(--muted);
  font-size: 12px;
}

.pair input {
  color: var(--ink);
  font-size: 13px;
}

input[type='radio'] {
  flex: none;
  width: 15px;
  height: 15px;
  margin: 0;
  accent-color: var(--accent);
}

.study-form :deep(:is(.line, .row-heading)) {
  display: flex;
  align-items: center;
  gap: 4px;
}

.study-form :deep(.row-heading label) {
  margin-right: 4px;
  font-weight: 600;
}

.study-form :deep(.aside) {
  color: var(--muted);
  font-size: 12px;
}

.study-form :deep(button.icon) {
  width: 24px;
  height: 24px;
  margin-left: auto;
  color: var(--muted);
}

.panel :deep(button.link) {
  min-height: 24px;
}

.study-form :deep(.card) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 5px;
  margin: 6px 0;
  padding: 7px;
  border: 1px solid var(--rule);
  border-radius: 8px;
}

.study-form :deep(.card > button.link) {
  justify-self: start;
}
</style>
