<script setup lang="ts">
// A bean's name, typed where it stands. Each keystroke is an edit, and Escape takes them back.
import { computed, onMounted, useTemplateRef } from 'vue'
import type { DrawnBean } from '../../engine/diagram/diagram'
import { NAME_BAND } from '../../engine/submodels/symbol'
import { textFrom } from '../document/typed-value'
import { renameBean } from '../document/wiring-edits'
import { useEditor } from '../stores/editor'
import { useLevel } from '../stores/level'
import type { Canvas } from './canvas'

const { drawn, canvas } = defineProps<{ drawn: DrawnBean; canvas: Canvas }>()
const document = useLevel()
const editor = useEditor()
const input = useTemplateRef<HTMLInputElement>('input')

const { id } = drawn.bean
const { mergeKey = '' } = renameBean(id, '')
const name = computed(() => document.project.beans[drawn.bean.index]?.name ?? '')
const position = computed(() => {
  const { nameInside, ports, height } = drawn.symbol
  // A sub-model's name is in a band above its ports.
  const inside = ports ? (NAME_BAND - height) / 2 : 0
  const below = nameInside ? inside : height / 2 + 14
  const { x, y } = canvas.toCanvas({ x: drawn.x, y: drawn.y + below })
  return { left: `${x}px`, top: `${y}px` }
})

function onInput(): void {
  const field = input.value
  if (field && !document.edit(renameBean(id, textFrom(field.value)))) field.value = name.value
}

function onKey(event: KeyboardEvent): void {
  if (event.isComposing || !['Enter', 'Escape', 'Tab'].includes(event.key)) return
  event.preventDefault()
  if (event.key === 'Escape') document.abandon(mergeKey)
  canvas.focus()
}

/** Another bean's name may have been opened already. */
function finish(): void {
  if (editor.typing && 'bean' in editor.typing && editor.typing.bean === id)
    editor.typing = undefined
}

onMounted(() => {
  input.value?.focus({ preventScroll: true })
  input.value?.select()
})
</script>

<template>
  <input
    ref="input"
    :value="name"
    :placeholder="id"
    :style="position"
    aria-label="Name of the bean"
    dir="auto"
    autocomplete="off"
    @input="onInput"
    @keydown="onKey"
    @blur="finish"
  />
</template>

<style scoped>
input {
  position: absolute;
  z-index: 2;
  width: 156px;
  height: 28px;
  box-shadow: var(--lift);
  font-weight: 600;
  text-align: center;
  transform: translate(-50%, -50%);
}
</style>
