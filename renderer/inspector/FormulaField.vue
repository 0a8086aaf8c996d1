<script setup lang="ts">
import { computed, useId } from 'vue'
import type { Place } from '../../engine/project/problem'
import type { Formula } from '../../engine/project/project'
import { formatNumber } from '../../engine/results/format'
import { formulaFrom } from '../document/typed-value'
import { useProject } from '../stores/project'
import TypedInput from './TypedInput.vue'

const { value, place } = defineProps<{
  label: string
  value: Formula | undefined
  place: Place
  help?: string
  placeholder?: string
  /** Set where a row of fields has too little room, and shows its faults beneath. */
  isNarrow?: boolean
}>()
defineEmits<{ set: [value: Formula | undefined] }>()
const document = useProject()
const id = useId()

const fault = computed(() => document.errorAt(place))
const worth = computed(() => {
  if (typeof value !== 'string') return undefined
  try {
    return formatNumber(document.model.parameters.evaluate(value), 6)
  } catch {
    // The model's check says what is wrong with it.
    return undefined
  }
})
</script>

<template>
  <div class="field" :title="help">
    <label :for="id">{{ label }}</label>
    <div class="entry">
      <TypedInput
        :id="id"
        :value="value"
        :read="formulaFrom"
        :placeholder="placeholder"
        :aria-invalid="fault !== undefined"
        @set="$emit('set', $event)"
      />
      <span v-if="worth" class="worth">= {{ worth }}</span>
    </div>
    <p v-if="fault && !isNarrow" class="fault">{{ fault.message }}</p>
  </div>
</template>

<style scoped>
.entry {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px 8px;
}

.entry input {
  flex: 1 1 120px;
  width: 0;
}

.worth {
  color: var(--muted);
  font-size: 12px;
}
</style>
