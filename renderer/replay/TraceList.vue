<script setup lang="ts">
// The rows of the trace. Only those in view have elements.
import { useResizeObserver, useVirtualList } from '@vueuse/core'
import { computed, ref, useId, watch } from 'vue'
import type { TraceRow } from '../../engine/replay/view'
import { useRun } from '../stores/run'
import { phrasesOf, sentenceOf, stopwatch, type Cast } from './trace'

/** A narrow list gives the words two lines, and a narrower one puts the time above them. */
const LAYOUTS = [
  { leastWidth: 380, name: 'one-line', rowHeight: 24 },
  { leastWidth: 250, name: 'two-lines', rowHeight: 32 },
  { leastWidth: 0, name: 'stacked', rowHeight: 48 },
] as const
const PAGE = 8

const { rows, cast } = defineProps<{ rows: readonly TraceRow[]; cast: Cast; canGo: boolean }>()
const emit = defineEmits<{ go: [row: TraceRow] }>()
const run = useRun()
const id = useId()
/** The row that the keyboard is at. */
const active = ref(0)
const width = ref<number>(LAYOUTS[1].leastWidth)
const layout = computed(() => LAYOUTS.find((one) => width.value >= one.leastWidth) ?? LAYOUTS[2])
const rowHeight = computed(() => layout.value.rowHeight)

const { list, containerProps, wrapperProps } = useVirtualList(
  computed(() => rows),
  { itemHeight: () => rowHeight.value, overscan: 4 },
)
useResizeObserver(containerProps.ref, ([{ contentRect }]) => {
  width.value = contentRect.width
})
const isActiveDrawn = computed(() => list.value.some(({ index }) => index === active.value))

function moveTo(index: number): void {
  const element = containerProps.ref.value
  active.value = Math.max(0, Math.min(rows.length - 1, index))
  if (!element) return
  const top = active.value * rowHeight.value
  const least = top + rowHeight.value - element.clientHeight
  element.scrollTop = Math.max(least, Math.min(top, element.scrollTop))
}

function onKeyDown(event: KeyboardEvent): void {
  const places: Partial<Record<string, number>> = {
    ArrowUp: active.value - 1,
    ArrowDown: active.value + 1,
    PageUp: active.value - PAGE,
    PageDown: active.value + PAGE,
    Home: 0,
    End: rows.length - 1,
  }
  const place = places[event.key]
  if (place !== undefined) moveTo(place)
  else if (event.key === 'Enter') emit('go', rows[active.value])
  else return
  event.preventDefault()
}

// The instant shown is at the top, and a new one is what the user wants to see.
watch([() => rows.length, () => rows[0].time], () => moveTo(0))
</script>

<template>
  <div
    v-bind="containerProps"
    class="rows"
    :class="[layout.name, { live: canGo }]"
    role="listbox"
    aria-label="Events, latest first"
    tabindex="0"
    :aria-activedescendant="isActiveDrawn ? `${id}-${active}` : undefined"
    @keydown="onKeyDown"
  >
    <div v-bind="wrapperProps">
      <div
        v-for="{ index, data: row } in list"
        :id="`${id}-${index}`"
        :key="index"
        class="row"
        :class="{ now: row.time === run.frame?.figures.endTime }"
        :style="{ height: `${rowHeight}px` }"
        role="option"
        :aria-selected="index === active"
        :aria-posinset="index + 1"
        :aria-setsize="rows.length"
        :title="sentenceOf(row, cast)"
        @click="$event.detail < 2 && emit('go', row)"
      >
        <span class="time">{{ stopwatch(row.time, run.model) }}</span>
        <span class="words">
          <component
            :is="isName ? 'bdi' : 'span'"
            v-for="({ text, isName }, at) in phrasesOf(row, cast)"
            :key="at"
            >{{ text }}</component
          >
        </span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.rows {
  min-height: 0;
  border-top: 1px solid var(--rule);
  font-size: 12px;
  line-height: 14px;
  overflow-anchor: none;
}

.row {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 0 4px 0 10px;
}

.live .row {
  cursor: pointer;
}

.now {
  box-shadow: inset 3px 0 var(--accent);
}

.live .row:hover {
  background: var(--ground);
}

.rows:focus-visible .row[aria-selected='true'] {
  background: var(--accent-ground);
}

.time {
  flex: none;
  color: var(--muted);
  font-size: 11px;
  font-variant-numeric: tabular-nums;
}

.words {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.one-line .words {
  -webkit-line-clamp: 1;
}

.stacked .row {
  flex-direction: column;
  align-items: stretch;
  justify-content: center;
  gap: 0;
}
</style>
