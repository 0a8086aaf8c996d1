<script setup lang="ts">
// A closed sub-model: its name, and the values that this one bean gives its parameters.
import { computed } from 'vue'
import { parameterLabel } from '../../engine/formula/parameter-words'
import type { Bean } from '../../engine/model/model'
import { labelWithUnit } from '../../engine/results/format'
import { definitionOf, type InstanceSpec } from '../../engine/submodels/definitions'
import { setInstanceParameter } from '../document/definition-edits'
import { parametersOf } from '../document/level-parameters'
import { renameBean } from '../document/wiring-edits'
import { isPossible } from '../editor/editor-commands'
import FormulaField from '../inspector/FormulaField.vue'
import PropertyField from '../inspector/PropertyField.vue'
import { perform } from '../shell/commands'
import { useLevel } from '../stores/level'
import { useProject } from '../stores/project'
import SharedNote from './SharedNote.vue'

const NAME = {
  kind: 'text',
  label: 'Name',
  help: 'What the diagram and the report call this bean.',
} as const

const { bean } = defineProps<{ bean: Bean }>()
const document = useProject()
const level = useLevel()

const spec = computed(() => level.project.beans[bean.index] as InstanceSpec)
const definition = computed(() => definitionOf(document.project, spec.value.of))

/** One that the sub-model lacks is shown too while it has a value, so that it can be emptied. */
const fields = computed(() => {
  if (!definition.value) return []
  const parameters = parametersOf(document.project, spec.value.of)
  const defaults = new Map(Object.entries(definition.value.parameters))
  const given = new Map(Object.entries(spec.value.parameters ?? {}))
  return [...new Set([...defaults.keys(), ...given.keys()])].map((name) => ({
    name,
    field: {
      label: labelWithUnit(
        parameterLabel(name),
        parameters.get(name)?.holds === 'time' ? document.project.timeUnit : '',
      ),
      help: `In a formula: ${name}`,
      value: given.get(name),
      holds: parameters.get(name)?.holds,
      placeholder: String(defaults.get(name) ?? ''),
      place: { beans: [bean.id], property: `parameters.${name}` },
    },
  }))
})
</script>

<template>
  <div>
    <h2 :title="`Its id in the file is ${bean.id}`">Sub-model</h2>
    <PropertyField
      :property="NAME"
      :value="spec.name"
      :place="{ beans: [bean.id], property: 'name' }"
      @set="level.edit(renameBean(bean.id, $event as string | undefined))"
    />
    <p v-if="definition?.description" class="hint about" dir="auto">{{ definition.description }}</p>
    <div class="actions">
      <button @click="perform('openSubmodel')">Open</button>
      <button @click="perform('openBeside')">Open beside</button>
      <button @click="perform('ungroup')">Ungroup</button>
    </div>
    <SharedNote :instance="level.flatId(bean.id)" />
    <h2>Parameters of this bean</h2>
    <FormulaField
      v-for="{ name, field } in fields"
      :key="name"
      v-bind="field"
      @set="level.edit(setInstanceParameter(bean.id, name, $event))"
    />
    <p class="hint">
      {{ fields.length > 0 ? 'An empty field keeps the value shown.' : 'None yet.' }}
      Parameters and ports are added in its tab.
    </p>
    <div class="actions">
      <button v-if="isPossible('saveToLibrary')" @click="perform('saveToLibrary')">
        Save to library
      </button>
      <button class="danger" @click="perform('delete')">Delete bean</button>
    </div>
  </div>
</template>

<style scoped>
.about {
  white-space: pre-line;
}
</style>
