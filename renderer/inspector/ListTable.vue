<script setup lang="ts">
// A distribution whose parameters are lists, as a table with a column for each.
import { X } from '@lucide/vue'
import { computed } from 'vue'
import type { DistributionKind } from '../../bean-library/distributions/distribution'
import type { DistributionSpec, Formula } from '../../engine/project/project'
import { formulaFrom } from '../document/typed-value'
import TypedInput from './TypedInput.vue'

const { kind, spec } = defineProps<{ kind: DistributionKind; spec: DistributionSpec }>()
const emit = defineEmits<{ set: [value: DistributionSpec] }>()

const names = computed(() => Object.keys(kind.parameters))
const rows = computed(() => Math.max(...names.value.map((name) => listOf(name).length)))

function listOf(name: string): Formula[] {
  return [spec[name] ?? []].flat()
}

/** An empty cell is an empty formula, which the model's check asks to have filled in. */
function cellFrom(typed: string): Formula {
  return formulaFrom(typed) ?? ''
}

function change(changed: (list: Formula[], name: string) => Formula[]): void {
  const padded = (name: string): Formula[] =>
    Array.from({ length: rows.value }, (_, row) => listOf(name)[row] ?? '')
  const lists = names.value.map((name) => [name, changed(padded(name), name)] as const)
  emit('set', { ...spec, ...Object.fromEntries(lists) })
}

function setCell(column: string, row: number, value: Formula): void {
  change((list, name) => list.map((cell, at) => (name === column && at === row ? value : cell)))
}

function removeRow(row: number): void {
  change((list) => list.filter((_, at) => at !== row))
}
</script>

<template>
  <div class="field">
    <div class="row">
      <span v-for="name in names" :key="name" class="field-label">
        {{ kind.parameters[name].label }}
      </span>
    </div>
    <div v-for="row in rows" :key="row" class="row">
      <TypedInput
        v-for="name in names"
        :key="name"
        :value="listOf(name)[row - 1] ?? ''"
        :read="cellFrom"
        :aria-label="`${kind.parameters[name].label}, row ${row}`"
        @set="setCell(name, row - 1, $event)"
      />
      <button class="icon" :aria-label="`Delete row ${row}`" @click="removeRow(row - 1)">
        <X :size="14" aria-hidden="true" />
      </button>
    </div>
    <button class="link" @click="change((list) => [...list, ''])">Add a row</button>
  </div>
</template>

<style scoped>
.row {
  display: grid;
  grid-template-columns: 1fr 1fr 30px;
  gap: 6px;
}

.row:has(input) {
  margin-bottom: 4px;
}
</style>
