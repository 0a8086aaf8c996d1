<script setup lang="ts">
import { ArrowLeft, List, Maximize2, PanelRight, X } from '@lucide/vue'
import { computed, nextTick, onUnmounted, useTemplateRef, watch } from 'vue'
import { useWorkspace } from '../stores/workspace'
import { useHelp } from './help-store'
import HelpContents from './HelpContents.vue'
import HelpHits from './HelpHits.vue'
import HelpPage from './HelpPage.vue'
import { CONTENTS } from './manual'

const help = useHelp()
const workspace = useWorkspace()
const frame = useTemplateRef<HTMLElement>('frame')
const field = useTemplateRef<HTMLInputElement>('field')
const isSearching = computed(() => help.visit.query.trim() !== '')
const sizing = computed(() => (help.isBeside ? 'Widen Help' : 'Show beside the studio'))
const opener = document.activeElement

watch([frame, () => help.requests, () => help.visit], async () => {
  await nextTick()
  if (frame.value instanceof HTMLDialogElement && !frame.value.open) frame.value.showModal()
  const reader = isSearching.value ? field.value : frame.value?.querySelector('article')
  reader?.focus({ preventScroll: true })
})
onUnmounted(() => {
  if (opener instanceof HTMLElement) opener.focus()
  // What opened Help may be gone, as the welcome screen is after the tutorial's first step.
  if (document.activeElement === document.body) workspace.canvas?.focus()
})

function escape(): void {
  if (help.visit.query) help.visit.query = ''
  else help.isOpen = false
}

function actionOf({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): (() => void) | undefined {
  if (key === 'Escape') return escape
  if (key === 'ArrowLeft' && altKey) return help.back
  if (key === 'f' && (ctrlKey || metaKey)) return focusField
  return undefined
}

function onKey(event: KeyboardEvent): void {
  const action = actionOf(event)
  if (!action) return
  event.preventDefault()
  event.stopPropagation()
  action()
}

function focusField(): void {
  field.value?.focus()
  field.value?.select()
}

function firstHit(): HTMLElement | null | undefined {
  return frame.value?.querySelector<HTMLElement>('.hits button')
}
</script>

<template>
  <component
    :is="help.isBeside ? 'aside' : 'dialog'"
    ref="frame"
    class="help"
    aria-label="Help"
    tabindex="-1"
    data-own-undo
    @keydown="onKey"
    @close="help.isOpen = false"
  >
    <header>
      <button
        class="icon"
        aria-label="Back"
        title="Back (Alt+Left)"
        :disabled="help.earlier.length === 0"
        @click="help.back()"
      >
        <ArrowLeft :size="17" aria-hidden="true" />
      </button>
      <button class="icon" aria-label="Contents" title="Contents" @click="help.go(CONTENTS)">
        <List :size="17" aria-hidden="true" />
      </button>
      <input
        ref="field"
        v-model="help.visit.query"
        type="search"
        aria-label="Search the manual"
        placeholder="Search the manual"
        @keydown.enter.prevent="firstHit()?.click()"
        @keydown.down.prevent="firstHit()?.focus()"
      />
      <button
        class="icon sizing"
        :aria-label="sizing"
        :title="sizing"
        :disabled="help.isOverDialog"
        @click="help.isBeside = !help.isBeside"
      >
        <component :is="help.isBeside ? Maximize2 : PanelRight" :size="16" aria-hidden="true" />
      </button>
      <button class="icon" aria-label="Close Help" title="Close (Esc)" @click="help.isOpen = false">
        <X :size="18" aria-hidden="true" />
      </button>
    </header>
    <div class="body">
      <HelpContents v-if="!help.isBeside" />
      <HelpHits v-if="isSearching" @leave="focusField" />
      <HelpPage v-else />
    </div>
  </component>
</template>

<style scoped>
aside,
dialog[open] {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  outline: 0;
  background: var(--paper);
  color: inherit;
}

aside {
  position: fixed;
  z-index: 1000;
  inset: 0 0 0 auto;
  width: var(--help-width);
  border-left: 1px solid var(--edge);
}

dialog {
  width: 1120px;
  height: 100%;
  padding: 0;
}

header {
  display: flex;
  align-items: center;
  gap: 2px;
  height: 47px;
  padding: 0 10px;
  border-bottom: 1px solid var(--rule);
}

input {
  max-width: 420px;
  margin: 0 6px;
  text-overflow: ellipsis;
}

.sizing {
  margin-left: auto;
}

.body {
  display: flex;
}
</style>
