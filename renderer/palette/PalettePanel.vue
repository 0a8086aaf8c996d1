<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import type { BeanSymbol } from '../../bean-library/symbols'
import { distance, type Point } from '../../engine/diagram/geometry'
import { useSheets } from '../stores/sheets'
import { useWorkspace } from '../stores/workspace'
import { useLibrary } from '../submodels/library'
import BeanIcon from './BeanIcon.vue'
import { paletteEntries, type PaletteEntry } from './entries'

/** A press that moves less than this is a click. */
const TREMOR = 5

defineOptions({ inheritAttrs: false })
const workspace = useWorkspace()
const sheets = useSheets()
const library = useLibrary()
const search = ref('')
const carried = shallowRef<{ symbol: BeanSymbol; at: Point }>()
let pressedAt: Point | undefined
let wasDragged = false

const groups = computed(() => {
  const wanted = search.value.trim().toLowerCase()
  const found = paletteEntries(library.entries).filter(({ label, summary }) =>
    `${label} ${summary}`.toLowerCase().includes(wanted),
  )
  const names = new Set(found.map(({ group }) => group))
  return [...names].map((name) => ({ name, beans: found.filter(({ group }) => group === name) }))
})

function iconScale({ width, height, hasFlag }: BeanSymbol): number {
  return Math.min(32 / width, hasFlag ? 0.32 : 23 / height)
}

function press(event: PointerEvent): void {
  if (event.button !== 0 || !(event.currentTarget instanceof Element)) return
  event.currentTarget.setPointerCapture(event.pointerId)
  pressedAt = { x: event.clientX, y: event.clientY }
  wasDragged = false
}

function carry({ clientX: x, clientY: y }: PointerEvent, { symbol }: PaletteEntry): void {
  if (!pressedAt) return
  wasDragged ||= distance(pressedAt, { x, y }) > TREMOR
  if (!wasDragged) return
  carried.value = { symbol, at: { x, y } }
  workspace.show('model')
}

function drop({ clientX, clientY }: PointerEvent, entry: PaletteEntry): void {
  const under = carried.value ? sheets.all : []
  letGo()
  for (const sheet of under) {
    const place = sheet.canvas.value?.placeUnder(clientX, clientY)
    if (!place) continue
    sheets.front = sheet
    return void entry.place(place)
  }
}

function letGo(): void {
  pressedAt = carried.value = undefined
}

/** The end of a drag is a click too. One made with the keyboard has a `detail` of 0. */
function click(event: MouseEvent, entry: PaletteEntry): void {
  if (!wasDragged || event.detail === 0) entry.place()
}
</script>

<template>
  <div class="panel">
    <input v-model="search" type="search" placeholder="Search beans" aria-label="Search beans" />
    <template v-for="{ name, beans } in groups" :key="name">
      <h2>{{ name }}</h2>
      <div v-for="bean in beans" :key="bean.label" class="entry" :class="{ saved: bean.saved }">
        <span class="symbol">
          <BeanIcon :symbol="bean.symbol" :scale="iconScale(bean.symbol)" />
        </span>
        <button
          class="covering"
          :title="`${bean.summary}. Drag it onto the model, or click.`"
          @pointerdown="press"
          @pointermove="carry($event, bean)"
          @pointerup="drop($event, bean)"
          @pointercancel="letGo"
          @click="click($event, bean)"
        >
          {{ bean.label }}
        </button>
        <small :class="{ damaged: bean.saved?.fault }">{{ bean.summary }}</small>
        <button
          v-if="bean.saved"
          class="icon remove"
          :aria-label="`Remove ${bean.label} from the library`"
          title="Remove from the library"
          @click="library.remove(bean.saved)"
        >
          <X :size="14" aria-hidden="true" />
        </button>
      </div>
    </template>
    <p v-if="groups.length === 0" class="hint none">No bean matches.</p>
    <p v-if="library.fault" class="hint none">
      Your library cannot be read, as {{ library.fault }}.
    </p>
    <Teleport v-if="carried" to="#studio">
      <div class="carried" :style="{ left: `${carried.at.x}px`, top: `${carried.at.y}px` }">
        <BeanIcon :symbol="carried.symbol" :scale="workspace.canvas?.view.value.k ?? 1" />
      </div>
    </Teleport>
  </div>
</template>

<style scoped>
.panel {
  padding-top: 9px;
  container-type: inline-size;
}

.panel h2 {
  margin: 14px 0 4px;
}

.entry {
  position: relative;
  display: grid;
  grid-template-columns: 34px minmax(0, 1fr);
  place-content: center;
  justify-items: start;
  column-gap: 9px;
  min-height: 43px;
  margin: 0 -6px;
  padding: 2px 0 2px 6px;
  border-radius: 6px;
  line-height: 1.25;
  cursor: grab;
  touch-action: none;
}

.entry:hover {
  background: var(--ground);
}

.symbol {
  display: flex;
  grid-row: span 2;
  place-self: center;
}

small {
  color: var(--muted);
  font-size: 11px;
}

/* Each summary is in a tooltip too. */
@container (max-width: 160px) {
  small:not(.damaged) {
    display: none;
  }

  .symbol {
    grid-row: auto;
  }

  .entry:not(.saved) {
    column-gap: 5px;
    white-space: nowrap;
  }
}

.saved {
  padding-right: 26px;
  overflow-wrap: anywhere;
}

.saved small {
  max-width: 100%;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.saved small.damaged {
  color: var(--fault);
  white-space: normal;
}

.entry .remove {
  position: absolute;
  top: calc(50% - 12px);
  right: 2px;
  width: 24px;
  height: 24px;
  color: var(--muted);
}

.none {
  margin-top: 12px;
}

.carried {
  position: fixed;
  z-index: 2000;
  display: flex;
  opacity: 0.75;
  pointer-events: none;
}
</style>
