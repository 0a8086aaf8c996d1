<script setup lang="ts">
// Named scenarios, each with the values in which it differs from the model.
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { parameterLabel, parameterWords } from '../../engine/formula/parameter-words'
import { parameterHolds } from '../../engine/formula/uses'
import type { Formula } from '../../engine/project/project'
import type { ScenarioSpec, StudySpec } from '../../engine/study/spec'
import { withField, type Edit } from '../document/edits'
import { formulaFrom } from '../document/typed-value'
import TypedInput from '../inspector/TypedInput.vue'
import { useProject } from '../stores/project'
import { asParameter } from './proposal'
import { replacedAt, withoutItem } from './study-edits'
import { useStudies } from './study-store'
import VariablePicker from './VariablePicker.vue'
import type { Variable } from './variables'

const { spec } = defineProps<{ spec: StudySpec }>()
const document = useProject()
const studies = useStudies()

const scenarios = computed(() => spec.scenarios ?? [])
/** By parameter, so that one that holds a time takes "90 s". */
const readers = computed(() => {
  const { project, model } = document
  const { timeUnit, parameters } = project
  const readers = [...parameterHolds(project)].map(([name, holds]) => {
    const context = { holds, timeUnit, parameters, hoursPerDay: model.hoursPerDay }
    return [name, (typed: string): Formula => formulaFrom(typed, context) ?? ''] as const
  })
  return new Map(readers)
})

function change(at: number, changes: Partial<ScenarioSpec>, field?: string, before?: Edit[]): void {
  const changed = replacedAt(scenarios.value, at, { ...scenarios.value[at], ...changes })
  studies.change({ scenarios: changed }, field && `scenario ${at} ${field}`, before)
}

function setValue(at: number, name: string, value: Formula | undefined): void {
  const parameters = withField(scenarios.value[at].parameters, name, value)
  change(at, { parameters }, value === undefined ? undefined : `value ${name}`)
}

function addValue(at: number, variable: Variable): void {
  const { name, edits } = asParameter(document.project, variable)
  const value = Number.isFinite(variable.value) ? variable.value : ''
  change(at, { parameters: { ...scenarios.value[at].parameters, [name]: value } }, undefined, edits)
}

/** It starts as a copy of the last, as scenarios mostly differ in the same things. */
function add(): void {
  const names = new Set(scenarios.value.map(({ name }) => name))
  let number = scenarios.value.length + 1
  while (names.has(`Scenario ${number}`)) number++
  const parameters = scenarios.value.at(-1)?.parameters ?? {}
  studies.change({ scenarios: [...scenarios.value, { name: `Scenario ${number}`, parameters }] })
}
</script>

<template>
  <div
    v-for="({ name, parameters }, at) in scenarios"
    :key="at"
    class="card"
    role="group"
    :aria-label="`Scenario ${at + 1}`"
  >
    <div class="line">
      <TypedInput
        :value="name"
        :read="String"
        aria-label="Name of the scenario"
        @set="change(at, { name: $event }, 'name')"
      />
      <button
        class="icon"
        aria-label="Delete this scenario"
        title="Delete this scenario"
        @click="studies.change({ scenarios: withoutItem(scenarios, at) })"
      >
        <X :size="14" aria-hidden="true" />
      </button>
    </div>
    <div v-for="(value, parameter) in parameters" :key="parameter" class="line">
      <label class="value">
        <bdi :title="`In a formula: ${parameter}`">{{ parameterLabel(parameter) }}</bdi>
        <TypedInput
          :value="value"
          :read="readers.get(parameter) ?? String"
          spellcheck="false"
          :aria-invalid="value === ''"
          @set="setValue(at, parameter, $event)"
        />
      </label>
      <button
        class="icon"
        :aria-label="`Leave ${parameterWords(parameter)} as in the model`"
        title="Leave this as in the model"
        @click="setValue(at, parameter, undefined)"
      >
        <X :size="14" aria-hidden="true" />
      </button>
    </div>
    <p v-if="Object.keys(parameters).length === 0" class="hint">So far, the model as it is.</p>
    <VariablePicker
      label="Change a value"
      :taken="Object.keys(parameters)"
      @pick="addValue(at, $event)"
    />
  </div>
  <button class="link" @click="add">+ Add a named scenario</button>
</template>

<style scoped>
.value {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr) 96px;
  align-items: center;
  gap: 6px;
}

.hint {
  margin: 0;
}
</style>
