<script setup lang="ts">
import { X } from '@lucide/vue'
import { ref } from 'vue'
import { refuseParameterName } from '../../engine/formula/parameters'
import { setParameter } from '../document/edits'
import { useProject } from '../stores/project'
import FormulaField from './FormulaField.vue'

defineOptions({ inheritAttrs: false })
const document = useProject()
const newName = ref('')
const refusal = ref<string>()

function add(): void {
  const name = newName.value.trim()
  if (name === '') return
  const isTaken = Object.hasOwn(document.project.parameters, name)
  refusal.value = isTaken ? `There is already a parameter "${name}".` : refuseParameterName(name)
  if (refusal.value) return
  document.edit(setParameter(name, 1))
  newName.value = ''
}
</script>

<template>
  <div class="panel">
    <p class="hint">
      Name a number once, and type its name in any field: <code>trucks</code>, or
      <code>distance / speed * 60</code>.
    </p>
    <div v-for="(formula, name) in document.project.parameters" :key="name" class="parameter">
      <FormulaField
        :label="name"
        :value="formula === '' ? undefined : formula"
        :place="{ property: `parameters.${name}` }"
        @set="document.edit(setParameter(name, $event ?? ''))"
      />
      <button
        class="icon"
        :aria-label="`Delete ${name}`"
        @click="document.edit(setParameter(name, undefined))"
      >
        <X :size="14" aria-hidden="true" />
      </button>
    </div>
    <div class="new">
      <input
        v-model="newName"
        aria-label="New parameter"
        placeholder="New parameter"
        @input="refusal = undefined"
        @keydown.enter="add"
      />
      <button :disabled="newName.trim() === ''" @click="add">Add</button>
    </div>
    <p v-if="refusal" class="fault" role="alert">{{ refusal }}</p>
  </div>
</template>

<style scoped>
.parameter,
.new {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 4px;
}

.parameter button {
  margin-top: 20px;
}

.new {
  margin-top: 6px;
}

code {
  color: var(--ink);
  font: inherit;
}
</style>
