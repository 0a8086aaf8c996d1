<script setup lang="ts">
import { CalendarClock, CloudRain, Plus, Redo2, Undo2 } from '@lucide/vue'
import { nextTick, useTemplateRef, watch } from 'vue'
import { isError } from '../../engine/project/problem'
import type { SiteList } from '../document/site-names'
import IconButton from '../shell/IconButton.vue'
import { useProject } from '../stores/project'
import CalendarEditor from './CalendarEditor.vue'
import EntryName from './EntryName.vue'
import EntryUsers from './EntryUsers.vue'
import { useSiteEditor, type Entry } from './site-editor'
import StartField from './StartField.vue'
import WeatherEditor from './WeatherEditor.vue'

const ICONS = { calendars: CalendarClock, weather: CloudRain }

const document = useProject()
const editor = useSiteEditor()
const dialog = useTemplateRef<HTMLDialogElement>('dialog')

watch(dialog, (element) => {
  element?.showModal()
  focusShown()
})

function focusShown(): void {
  dialog.value?.querySelector<HTMLElement>('nav [aria-current="true"], nav .add')?.focus()
}

function isFaulty({ list, name }: Entry): boolean {
  return document.problems.some(
    (one) => isError(one) && one.property?.startsWith(`${list}.${name}.`),
  )
}

async function add(list: SiteList): Promise<void> {
  editor.add(list)
  await nextTick()
  focusShown()
}

async function remove(entry: Entry): Promise<void> {
  editor.remove(entry)
  await nextTick()
  focusShown()
}
</script>

<template>
  <dialog
    v-if="editor.isOpen"
    ref="dialog"
    aria-labelledby="site-title"
    @close="editor.isOpen = false"
    @focusin="document.endGesture()"
  >
    <header>
      <h2 id="site-title">Calendars and weather</h2>
      <IconButton label="Undo" :icon="Undo2" command="undo" :disabled="!document.nextUndo" />
      <IconButton label="Redo" :icon="Redo2" command="redo" :disabled="!document.nextRedo" />
    </header>
    <nav aria-label="Calendars and weather">
      <button
        v-for="entry in editor.entries"
        :key="`${entry.list} ${entry.name}`"
        :class="{ faulty: isFaulty(entry) }"
        :aria-current="entry === editor.shown"
        @click="editor.choose(entry)"
      >
        <component :is="ICONS[entry.list]" :size="15" aria-hidden="true" />
        <span>{{ entry.name }}</span>
      </button>
      <button class="add" @click="add('calendars')">
        <Plus :size="14" aria-hidden="true" /> New calendar
      </button>
      <button class="add" @click="add('weather')">
        <Plus :size="14" aria-hidden="true" /> New weather
      </button>
    </nav>
    <div v-if="editor.shown" class="entry">
      <div class="heading">
        <EntryName :entry="editor.shown" />
        <button class="danger" @click="$event.detail > 1 || remove(editor.shown)">Delete</button>
      </div>
      <CalendarEditor v-if="editor.shown.list === 'calendars'" :name="editor.shown.name" />
      <WeatherEditor v-else :name="editor.shown.name" />
      <EntryUsers :entry="editor.shown" />
    </div>
    <div v-else class="entry">
      <p>A calendar gives the shifts that a resource works, and gives the job a finish date.</p>
      <p>Weather takes whole days at random from the tasks that you choose.</p>
    </div>
    <p class="word" role="status">{{ editor.word }}</p>
    <footer>
      <StartField v-if="editor.shown" class="start" />
      <button class="primary" @click="dialog?.close()">Done</button>
    </footer>
  </dialog>
</template>

<style scoped>
dialog {
  width: 1000px;
  height: 720px;
  padding: 0;
  overflow-wrap: anywhere;
}

dialog[open] {
  display: flex;
  flex-direction: column;
}

header {
  display: flex;
  align-items: center;
  padding: 14px 22px 6px;
}

h2 {
  flex: 1;
  margin: 0;
  font-size: 15px;
}

nav {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 6px;
  max-height: 96px;
  padding: 2px 22px 12px;
  border-bottom: 1px solid var(--rule);
  overflow: auto;
}

nav span {
  max-width: 200px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

nav [aria-current='true'],
nav [aria-current='true']:hover:enabled {
  border-color: var(--accent);
  background: var(--accent-ground);
}

nav .faulty {
  color: var(--fault);
}

nav .add {
  border-color: transparent;
  color: var(--accent);
}

.entry {
  flex: 1;
  padding: 14px 22px;
  overflow: hidden auto;
}

.entry :deep(h3) {
  margin: 0;
  font-size: 13px;
}

.entry :deep(.bar) {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 6px 10px;
  margin: 16px 0 8px;
}

.heading {
  display: flex;
  justify-content: space-between;
  gap: 12px;
}

footer {
  display: flex;
  align-items: center;
  gap: 20px;
  padding: 10px 22px;
  border-top: 1px solid var(--rule);
}

.start {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px 10px;
  margin: 0;
}

.start :deep(:is(label, .hint)) {
  margin: 0;
}

.word {
  margin: 0;
  font-size: 12px;
}

.word:not(:empty) {
  padding: 6px 22px;
  background: var(--caution-ground);
}

footer > button {
  margin-left: auto;
}
</style>
