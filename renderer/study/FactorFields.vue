<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, useId } from 'vue'
import { settingText } from '../../engine/charts/study-spots'
import { parameterLabel, parameterWords } from '../../engine/formula/parameter-words'
import type { StudySpec } from '../../engine/study/spec'
import { shownValues } from '../../engine/study/values'
import { withField } from '../document/edits'
import TypedInput from '../inspector/TypedInput.vue'
import { useProject } from '../stores/project'
import { asParameter, proposedValues } from './proposal'
import { useStudies } from './study-store'
import { storedValues, valuesNote } from './typed-values'
import VariablePicker from './VariablePicker.vue'
import type { Variable } from './variables'

const { spec } = defineProps<{ spec: StudySpec }>()
const document = useProject()
const studies = useStudies()
const id = useId()

const rows = computed(() =>
  Object.entries(spec.vary ?? {}).map(([name, text]) => {
    const own = document.model.parameters.valueOf(name)
    const now = Number.isNaN(own) ? '' : `now ${settingText(own)}`
    const [label, words] = [parameterLabel(name), parameterWords(name)]
    return { name, label, words, now, shown: shownValues(text), note: valuesNote(name, text) }
  }),
)

function read(typed: string): string {
  return shownValues(storedValues(typed))
}

function set(name: string, typed: string): void {
  studies.change({ vary: { ...spec.vary, [name]: storedValues(typed) } }, `vary ${name}`)
}

function add(variable: Variable): void {
  const { name, edits } = asParameter(document.project, variable)
  studies.change({ vary: { ...spec.vary, [name]: proposedValues(variable) } }, undefined, edits)
}
</script>

<template>
  <div v-for="({ name, label, words, now, shown, note }, at) in rows" :key="name" class="factor">
    <div class="row-heading">
      <label :for="`${id}-${at}`" :title="`In a formula: ${name}`">{{ label }}</label>
      <span class="aside">{{ now }}</span>
      <button
        class="icon"
        :aria-label="`Do not vary ${words}`"
        title="Do not vary this"
        @click="studies.change({ vary: withField(spec.vary ?? {}, name, undefined) })"
      >
        <X :size="14" aria-hidden="true" />
      </button>
    </div>
    <TypedInput
      :id="`${id}-${at}`"
      :value="shown"
      :read="read"
      spellcheck="false"
      placeholder="6 to 20, or 1, 2, 4"
      title="Such as 6 to 20, or 1, 2, 4, or 0.5 to 2 by 0.25"
      :aria-label="`Values of ${words}`"
      :aria-invalid="note.count === 0"
      :aria-describedby="`${id}-${at}-note`"
      @set="set(name, $event)"
    />
    <p :id="`${id}-${at}-note`" :class="note.count === 0 ? 'fault' : 'hint'">{{ note.text }}</p>
  </div>
  <VariablePicker
    :label="rows.length > 0 ? 'Vary something else' : 'Choose what to vary'"
    :taken="rows.map(({ name }) => name)"
    @pick="add"
  />
</template>

<style scoped>
.hint {
  margin: 3px 0 6px;
}
</style>
