<script setup lang="ts" generic="Value extends Formula | undefined">
// Each keystroke is an edit, so what is run or saved is always what the field shows.
import { ref, watch } from 'vue'
import type { Formula } from '../../engine/project/project'
import { useProject } from '../stores/project'

const { value, read } = defineProps<{
  value: Value
  read: (typed: string) => Value
  isMultiline?: boolean
}>()
const emit = defineEmits<{ set: [value: Value]; text: [typed: string] }>()
const document = useProject()
const typed = ref(String(value ?? ''))

// "2." on its way to "2.5" already means 2, and must not be rewritten under the caret. "90 s" is
// rewritten once it no longer means the value, as after a change of the time unit, or a refused edit.
watch([() => value, () => read, () => document.refusals], () => {
  if (read(typed.value) !== value) typed.value = String(value ?? '')
})
watch(typed, () => emit('text', typed.value), { immediate: true })

function onInput(event: Event): void {
  typed.value = (event.target as HTMLInputElement).value
  const meant = read(typed.value)
  if (meant !== value) emit('set', meant)
}

/** The project's Undo covers typing. The browser's own would count as a new edit. */
function refuseHistory(event: InputEvent): void {
  if (event.inputType.startsWith('history')) event.preventDefault()
}
</script>

<template>
  <textarea
    v-if="isMultiline"
    :value="typed"
    rows="5"
    dir="auto"
    @beforeinput="refuseHistory"
    @input="onInput"
  />
  <input
    v-else
    :value="typed"
    type="text"
    dir="auto"
    autocomplete="off"
    @beforeinput="refuseHistory"
    @input="onInput"
  />
</template>
