<script setup lang="ts">
import { computed, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue'
import type { DistributionSpec } from '../../engine/project/project'
import type { Choices } from '../../engine/time-study/types'
import { useLevel } from '../stores/level'
import DataChoices from './DataChoices.vue'
import DataEntry from './DataEntry.vue'
import DataQuestion from './DataQuestion.vue'
import FitResult from './FitResult.vue'
import { fittedSpec } from './fitted-spec'
import RowNotes from './RowNotes.vue'
import { useFitter } from './use-fitter'

defineProps<{ subject: string }>()
const emit = defineEmits<{ apply: [spec: DistributionSpec]; close: [] }>()
const document = useLevel()
const dialog = useTemplateRef<HTMLDialogElement>('dialog')
const findings = useTemplateRef<HTMLElement>('findings')
onMounted(() => dialog.value?.showModal())

const data = shallowRef<File | string>()
const choices = shallowRef<Choices>({})
const picked = ref(0)
const refusal = ref('')
const unit = computed(() => document.project.timeUnit)
const hoursPerDay = computed(() => document.model.hoursPerDay)
const clock = computed(() => ({ timeUnit: unit.value, hoursPerDay: hoursPerDay.value }))
const progress = useFitter(() => ({ data: data.value, choices: choices.value, clock: clock.value }))

const reading = computed(() => progress.examined?.reading)
const sample = computed(() => (reading.value?.kind === 'sample' ? reading.value.sample : undefined))
const fit = computed(() => progress.fitted?.fitting.fits[picked.value])
const failure = computed(
  () => progress.failure ?? (reading.value?.kind === 'problem' ? reading.value.message : undefined),
)
const action = computed(() => {
  if (!fit.value) return 'Use the fit'
  return fit.value.duration.type === 'empirical'
    ? 'Use the data as they are'
    : `Use ${fit.value.label}`
})

watch(
  () => progress.fitted,
  () => (picked.value = 0),
)
watch(fit, () => (refusal.value = ''))

/** What was said of other data does not hold for these. */
function take(given: File | string | undefined): void {
  const isStillText = typeof given === 'string' && typeof data.value === 'string'
  choices.value = isStillText ? { numbersIn: choices.value.numbersIn } : {}
  data.value = given
}

function answer(more: Choices): void {
  choices.value = { ...choices.value, ...more }
  // The button is about to go, and the keyboard must not be left nowhere.
  findings.value?.focus()
}

function onFileDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  const { files } = event.dataTransfer
  if (event.type !== 'drop' || files.length === 0) return
  if (files.length > 1) refusal.value = 'Drop one file at a time.'
  else take(files[0])
}

function apply(): void {
  if (!fit.value || !sample.value) return
  const origin = {
    file: typeof data.value === 'object' ? data.value.name : undefined,
    sheet: reading.value?.chosen.sheet,
    // A lone pasted column has only a letter for a name.
    column:
      typeof data.value === 'string' && sample.value.name === 'Column A'
        ? undefined
        : sample.value.name,
    count: sample.value.values.length,
  }
  const spec = fittedSpec(fit.value.duration, origin, clock.value, new Date())
  if (typeof spec === 'string') return void (refusal.value = spec)
  emit('apply', spec)
  dialog.value?.close()
}
</script>

<template>
  <dialog
    ref="dialog"
    aria-labelledby="fit-title"
    data-takes-files
    data-own-undo
    @close="emit('close')"
    @dragenter="onFileDrag"
    @dragover="onFileDrag"
    @drop="onFileDrag"
  >
    <h2 id="fit-title">
      Fit to field data <span>{{ subject }}</span>
    </h2>
    <section class="data" aria-label="Data">
      <DataEntry :data="data" @take="take" />
      <DataChoices
        v-if="progress.examined"
        v-model="choices"
        :examined="progress.examined"
        :unit="unit"
      />
      <RowNotes v-if="sample && !progress.isBusy" :sample="sample" />
    </section>
    <section
      ref="findings"
      class="findings"
      aria-label="Fits"
      tabindex="-1"
      :aria-busy="progress.isBusy"
    >
      <p v-if="data === undefined" class="waiting">
        Paste the times that you took on site, or open or drop a CSV or Excel file. The
        distributions that fit them best will be shown here.
      </p>
      <p v-else-if="progress.isBusy" class="waiting" role="status">
        <progress aria-label="Working" />
        {{ sample ? 'Fitting the distributions…' : 'Reading the data…' }}
      </p>
      <p v-else-if="failure" class="failure" role="alert">{{ failure }}</p>
      <DataQuestion
        v-else-if="reading?.kind === 'question'"
        :question="reading.question"
        :outlooks="progress.examined?.outlooks ?? []"
        @answer="answer"
      />
      <FitResult
        v-else-if="progress.fitted && sample"
        v-model="picked"
        :fitted="progress.fitted"
        :unused="sample.notes.filter(({ isUsed }) => !isUsed).length"
        :unit="unit"
      />
    </section>
    <div class="choices">
      <p class="fault" role="alert">{{ refusal }}</p>
      <button class="primary" :disabled="!fit" @click="apply">{{ action }}</button>
      <button @click="dialog?.close()">Cancel</button>
    </div>
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / 280px minmax(0, 1fr);
  gap: 10px 16px;
  width: 1040px;
  max-width: calc(100vw - 24px);
  height: 700px;
  max-height: calc(100vh - 24px);
  padding: 16px 20px;
  overflow-wrap: anywhere;
}

h2 {
  grid-column: 1 / -1;
  margin: 0;
  overflow: hidden;
  font-size: 15px;
  text-overflow: ellipsis;
  white-space: nowrap;
}

h2 span {
  margin-left: 8px;
  color: var(--muted);
  font-size: 13px;
  font-weight: 400;
}

section {
  overflow: auto;
}

.data {
  padding-right: 14px;
  border-right: 1px solid var(--rule);
}

.findings {
  outline: 0;
}

.waiting {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 10px;
  max-width: 340px;
  height: 100%;
  margin: 0 auto;
  color: var(--muted);
  text-align: center;
}

progress {
  accent-color: var(--accent);
}

.failure {
  margin: 0;
  padding: 10px 12px;
  border-radius: 6px;
  background: var(--fault-ground);
  color: var(--fault);
  white-space: pre-line;
}

.choices {
  display: flex;
  grid-column: 1 / -1;
  align-items: center;
  gap: 8px;
}

.choices p {
  flex: 1;
  margin: 0;
}
</style>
