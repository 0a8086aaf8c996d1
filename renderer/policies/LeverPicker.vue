<script setup lang="ts">
// Offers what a policy could set as well.
import { computed } from 'vue'
import { labelOf, type Lever } from '../../engine/policies/settings'

const HEADINGS = ['Queue order', 'Priorities', 'Fleet sizes', 'Parameters'] as const

const { levers, taken } = defineProps<{
  levers: ReadonlyMap<string, Lever>
  taken: readonly string[]
}>()
const emit = defineEmits<{ pick: [lever: Lever] }>()

/** A queue that starts empty is no fleet. */
function headingOf({ bean, name, value }: Lever): (typeof HEADINGS)[number] | undefined {
  if (bean === undefined) return 'Parameters'
  if (name === 'discipline') return 'Queue order'
  if (name === 'priority') return 'Priorities'
  return value === 0 ? undefined : 'Fleet sizes'
}

const groups = computed(() => {
  const free = [...levers].filter(([key]) => !taken.includes(key))
  return HEADINGS.map((heading) => ({
    heading,
    entries: free.filter(([, lever]) => headingOf(lever) === heading),
  })).filter(({ entries }) => entries.length > 0)
})

function pick(event: Event): void {
  const select = event.target as HTMLSelectElement
  const lever = levers.get(select.value)
  select.value = ''
  if (lever) emit('pick', lever)
}
</script>

<template>
  <select v-if="groups.length > 0" aria-label="Change a value" @change="pick">
    <option value="">Change a value…</option>
    <optgroup v-for="{ heading, entries } in groups" :key="heading" :label="heading">
      <option v-for="[key, lever] in entries" :key="key" :value="key">
        {{ labelOf(lever, levers) }}
      </option>
    </optgroup>
  </select>
</template>
