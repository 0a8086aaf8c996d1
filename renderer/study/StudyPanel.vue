<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import type { IDockviewPanelProps } from 'dockview-vue'
import { useTemplateRef, watch } from 'vue'
import { questionOf } from '../../engine/study/question'
import { studyTitle, studyTitles } from '../../engine/study/title'
import { useWatching } from '../replay/watching'
import { perform } from '../shell/commands'
import EnlargeButton from '../shell/EnlargeButton.vue'
import { useMessages } from '../stores/messages'
import { useProject } from '../stores/project'
import { addProposal, focusStart } from './compare-fleets'
import { useReadiness } from './readiness'
import { removeStudy } from './study-edits'
import { useStudies } from './study-store'
import StudyForm from './StudyForm.vue'
import StudyOutcome from './StudyOutcome.vue'
import StudyProgress from './StudyProgress.vue'

const { params } = defineProps<{ params: IDockviewPanelProps }>()
const document = useProject()
const messages = useMessages()
const studies = useStudies()
const isVisible = useWatching(params)

const { canStart } = useReadiness(() => studies.spec ?? {})

// In a narrow panel the results lie below the question.
const results = useTemplateRef<HTMLElement>('results')
watch(
  () => studies.answer?.results && studies.answer.number,
  (run) => run && results.value?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)

/** Its button goes as the study starts, so the keyboard moves on to Cancel. */
function startFromHere(): void {
  studies.start()
  focusStart()
}

function remove(): void {
  const title = studies.spec && studyTitle(studies.spec)
  document.edit(removeStudy(studies.index))
  messages.tell(`Deleted the study "${title}". Undo brings it back.`)
}
</script>

<template>
  <div v-if="isVisible && studies.spec" class="study">
    <div class="bar">
      <select v-model="studies.index" aria-label="Study">
        <option v-for="(title, at) in studyTitles(studies.specs)" :key="at" :value="at">
          {{ title }}
        </option>
      </select>
      <button class="icon" aria-label="New study" title="New study" @click="addProposal()">
        <Plus :size="16" aria-hidden="true" />
      </button>
      <button class="icon" aria-label="Delete study" title="Delete this study" @click="remove">
        <Trash2 :size="15" aria-hidden="true" />
      </button>
      <StudyProgress v-if="studies.isRunning" :results="studies.answer?.results" />
      <EnlargeButton class="size" :params="params" label="Enlarge the study" />
    </div>
    <div class="body">
      <StudyForm :key="studies.index" class="question" :spec="studies.spec" />
      <div
        ref="results"
        class="results"
        role="region"
        aria-label="Results of the study"
        tabindex="0"
      >
        <div v-if="studies.answer?.failure.length" class="failure" role="alert">
          <b>The study could not go on.</b>
          <p v-for="({ message }, at) in studies.answer.failure.slice(0, 3)" :key="at">
            {{ message }}
          </p>
        </div>
        <StudyOutcome
          v-if="studies.answer?.results"
          :key="studies.answer.number"
          :answer="studies.answer"
          :results="studies.answer.results"
        />
        <div v-else-if="!studies.answer?.failure.length" class="empty">
          <h2>{{ questionOf(studies.spec, document.model) ?? studyTitle(studies.spec) }}</h2>
          <p>
            Each scenario is simulated with the same random numbers, so that the comparison is fair.
            The model stays as it is until you apply one.
          </p>
          <button v-if="canStart && !studies.isRunning" class="primary" @click="startFromHere">
            Find out
          </button>
        </div>
      </div>
    </div>
  </div>
  <div v-else-if="isVisible" class="panel">
    <div class="empty">
      <h2>Which fleet, at what cost, by when?</h2>
      <p>
        A study runs the model with other numbers of trucks, crews or anything else, and says which
        is best.
      </p>
      <button class="primary" @click="perform('compareFleets')">Start a study</button>
    </div>
  </div>
</template>

<style scoped>
.study {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
  container: study / inline-size;
}

.bar {
  display: flex;
  align-items: center;
  gap: 2px;
  padding: 6px 8px 6px 14px;
  border-bottom: 1px solid var(--rule);
}

.bar select {
  flex: 0 1 auto;
  width: auto;
  max-width: 300px;
  margin-right: 4px;
  font-weight: 600;
  text-overflow: ellipsis;
}

.bar .progress {
  margin: 0 10px;
}

.size {
  margin-left: auto;
}

.body {
  display: grid;
  grid-template: minmax(0, 1fr) / 280px minmax(0, 1fr);
}

.question {
  border-right: 1px solid var(--rule);
}

.results {
  position: relative;
  display: grid;
  grid-auto-rows: max-content;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px;
  padding: 14px;
  overflow: auto;
  overflow-wrap: anywhere;
  user-select: text;
  container: results / inline-size;
}

.empty {
  max-width: 420px;
  margin: 12vh auto 0;
  color: var(--muted);
  text-align: center;
}

.empty h2 {
  color: var(--ink);
  font-size: 16px;
  letter-spacing: 0;
  text-transform: none;
}

.failure {
  padding: 12px 14px;
  border-radius: 8px;
  background: var(--fault-ground);
  color: var(--fault);
}

.failure p {
  margin: 4px 0 0;
}

/* With no room side by side, the results follow the question. */
@container study (max-width: 620px) {
  .body {
    display: block;
    overflow: auto;
  }

  .question {
    border-right: 0;
  }
}
</style>
