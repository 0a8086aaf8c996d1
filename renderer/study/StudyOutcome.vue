<script setup lang="ts">
// The answer as a sentence, and then the table and the charts that it rests on.
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { searchWording } from '../../engine/optimise/wording'
import { counted } from '../../engine/project/wording'
import { inReadingOrder } from '../../engine/report/markup'
import { wallClockOf } from '../../engine/results/wall-clock'
import { questionOf } from '../../engine/study/question'
import type { StudyResults } from '../../engine/study/study-results'
import { wordingOf } from '../../engine/study/wording'
import { useProject } from '../stores/project'
import { applyScenario, hasValues, replayScenario, valuesOf } from './applying'
import ScenarioDetails from './ScenarioDetails.vue'
import ScenarioTable from './ScenarioTable.vue'
import { useStudies, type Answer } from './study-store'
import StudyCharts from './StudyCharts.vue'

const { answer, results } = defineProps<{ answer: Answer; results: StudyResults }>()
const document = useProject()
const studies = useStudies()
const details = useTemplateRef<HTMLElement>('details')
const selected = ref<number | null>(null)
const chosenReference = ref<number | null>(null)

const reference = computed(() => chosenReference.value ?? results.best)
const best = computed(() => (results.best === null ? undefined : results.scenarios[results.best]))
const wording = computed(() => wordingOf(results, answer.model))
const question = computed(() =>
  results.spec.constraints ? questionOf(results.spec, answer.model) : undefined,
)
const isApplied = computed(
  () => best.value !== undefined && hasValues(document.project, valuesOf(answer, best.value)),
)
const effort = computed(() => {
  const { simulated, reused } = results.progress
  const recalled = reused > 0 ? `, and ${reused.toLocaleString('en-US')} reused from before` : ''
  const counts = `${counted(simulated, 'replication')} simulated${recalled}.`
  if (!results.search || results.status === 'running') return counts
  const { method } = searchWording(results)
  return reused > 0 ? `${method} ${counts}` : method
})

// A search lists its scenarios anew as it goes, so a place no longer means the same one.
watch(
  () => results,
  () => results.search && (selected.value = chosenReference.value = null),
)

/** No line breaks between a ± and its number. */
function asShown(sentence: string): string {
  return inReadingOrder(sentence).replaceAll('± ', '±\u00a0')
}

async function select(place: number | null): Promise<void> {
  selected.value = place
  await nextTick()
  details.value?.scrollIntoView({ block: 'nearest' })
}

function closeDetails(): void {
  details.value?.previousElementSibling?.querySelector<HTMLElement>('.selected button')?.focus()
  selected.value = null
}
</script>

<template>
  <section
    class="answer"
    :class="{ stale: studies.changed, lacking: !best && results.objective && !studies.isRunning }"
    aria-label="Answer"
  >
    <p v-if="studies.changed" class="caution">
      <b>Out of date:</b> the {{ studies.changed }} has changed since this was run.
    </p>
    <p v-if="question" class="asked">{{ inReadingOrder(question) }}</p>
    <!-- While it changes five times a second, a screen reader is spared it. -->
    <p class="verdict" :aria-live="studies.isRunning ? 'off' : 'polite'">
      {{ asShown(wording.verdict) }}
    </p>
    <p v-for="text in wording.cautions" :key="text" class="caution">{{ asShown(text) }}</p>
    <p v-for="text in wording.evidence" :key="text">{{ asShown(text) }}</p>
    <div v-if="best && !studies.isRunning" class="buttons">
      <button :aria-disabled="isApplied" @click="applyScenario(answer, best)">
        {{ isApplied ? 'It is in the model' : 'Apply the best' }}
      </button>
      <button title="Apply to the model, and watch it run" @click="replayScenario(answer, best)">
        Replay the best
      </button>
    </div>
  </section>
  <ScenarioTable
    :answer="answer"
    :results="results"
    :reference="reference"
    :selected="selected"
    @update:selected="select"
  />
  <div v-if="selected !== null" ref="details">
    <ScenarioDetails
      :answer="answer"
      :results="results"
      :place="selected"
      :reference="reference"
      @refer="chosenReference = chosenReference === selected ? null : selected"
      @close="closeDetails"
    />
  </div>
  <StudyCharts :results="results" :clock="wallClockOf(answer.model)" @pick="select" />
  <p class="hint">
    ± is a 95% interval. Every scenario has the same random numbers, so differences are surer than
    the figures themselves. {{ effort }}
  </p>
</template>

<style scoped>
.answer {
  display: grid;
  gap: 5px;
  padding: 12px 14px;
  border-radius: 8px;
  background: var(--accent-ground);
}

.answer.lacking {
  background: var(--caution-ground);
}

.answer.stale {
  background: var(--ground);
  color: var(--muted);
}

.answer p {
  max-width: 130ch;
  margin: 0;
}

.verdict {
  font-size: 16px;
  font-weight: 600;
}

.asked {
  color: var(--muted);
}

.caution {
  color: var(--caution);
}

.buttons {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  margin-top: 4px;
}

[aria-disabled='true'] {
  color: var(--muted);
  cursor: default;
}
</style>
