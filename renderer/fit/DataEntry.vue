<script setup lang="ts">
// Where the data come in: typed, pasted or as a file.
import { computed, nextTick, useTemplateRef } from 'vue'

/** A text box takes seconds to lay out much more than this. */
const MOST_SHOWN = 20_000

const { data } = defineProps<{ data: File | string | undefined }>()
const emit = defineEmits<{ take: [data: File | string | undefined] }>()
const picker = useTemplateRef<HTMLInputElement>('picker')
const box = useTemplateRef<HTMLTextAreaElement>('box')
const opener = useTemplateRef<HTMLButtonElement>('opener')

/** What stands in the place of the box. */
const held = computed(() => {
  if (typeof data === 'object') return data.name
  return data && data.length > MOST_SHOWN ? 'Pasted values, too many to show' : undefined
})

function type(): void {
  emit('take', box.value?.value || undefined)
}

function paste(event: ClipboardEvent): void {
  if (!box.value) return
  const { value, selectionStart, selectionEnd } = box.value
  const pasted = event.clipboardData?.getData('text/plain') ?? ''
  const text = value.slice(0, selectionStart) + pasted + value.slice(selectionEnd)
  if (text.length <= MOST_SHOWN) return
  event.preventDefault()
  opener.value?.focus()
  emit('take', text)
}

function pick(): void {
  const file = picker.value?.files?.[0]
  if (!picker.value || !file) return
  emit('take', file)
  // Or the same file could not be opened again once it is mended.
  picker.value.value = ''
}

async function clear(): Promise<void> {
  emit('take', undefined)
  await nextTick()
  box.value?.focus()
}
</script>

<template>
  <p v-if="held" class="held">{{ held }}</p>
  <div v-else class="field">
    <label for="fit-values">Paste times, one to a line, or a table</label>
    <textarea
      id="fit-values"
      ref="box"
      :value="data as string | undefined"
      :rows="data ? 4 : 12"
      wrap="off"
      :placeholder="'2.8\n3.1\n4.05\n…'"
      @input="type"
      @paste="paste"
    />
  </div>
  <div class="field ways">
    <button ref="opener" @click="picker?.click()">Open a file…</button>
    <button v-if="held" @click="clear">Paste instead</button>
    <input ref="picker" type="file" accept=".csv,.tsv,.txt,.xlsx,.xlsm" hidden @change="pick" />
  </div>
</template>

<style scoped>
textarea {
  resize: none;
}

.held {
  margin: 0 0 8px;
  font-weight: 600;
}

.ways {
  display: flex;
  gap: 8px;
}
</style>
