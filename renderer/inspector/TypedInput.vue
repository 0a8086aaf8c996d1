<script setup lang="ts" generic="Value extends Formula | undefined">
// Each keystroke is an edit, so what is run or saved is always what the field shows.
import { ref, watch } from 'vue'
import type { Formula } from '../../engine/project/project'

const { value, read } = defineProps<{ value: Value; read: (typed: string) => Value }>()
const emit = defineEmits<{ set: [value: Value] }>()
const typed = ref(String(value ?? ''))

// "2." on its way to "2.5" already means 2, and must not be rewritten under the caret.
watch(
  () => value,
  () => {
    if (read(typed.value) !== value) typed.value = String(value ?? '')
  },
)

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
  <input
    :value="typed"
    type="text"
    dir="auto"
    autocomplete="off"
    @beforeinput="refuseHistory"
    @input="onInput"
  />
</template>
