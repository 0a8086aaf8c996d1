<script setup lang="ts">
import { computed } from 'vue'
import { formatInstant, wallClockOf } from '../../engine/results/wall-clock'
import { useRun } from '../stores/run'

const LEAST_CLOCK_WIDTH = 9
const LEAST_DATE_WIDTH = 15
const LONGEST_WITHOUT_YEAR = 'Wed 30 Dec 11:02'.length

const { now, end } = defineProps<{ now: number; end: number | undefined }>()
const run = useRun()

/** Room for the longest reading, or the slider would change its length as it is dragged. */
const clockWidth = computed(() => {
  const last = formatInstant(end ?? now, run.model)
  if (wallClockOf(run.model)) return `${Math.max(LEAST_DATE_WIDTH, last.length - 1)}ch`
  const hours = last.split(' ')[0]
  return `${Math.max(LEAST_CLOCK_WIDTH, hours.length + 6.5)}ch`
})

/** The longer the end's reading, the sooner it gives way to the slider. */
const endKind = computed(() => {
  if (end === undefined || !wallClockOf(run.model)) return undefined
  return formatInstant(end, run.model).length > LONGEST_WITHOUT_YEAR ? 'year' : 'date'
})
</script>

<template>
  <span class="clock" role="timer" aria-label="Clock">
    <strong :style="{ minWidth: clockWidth }">{{
      run.frame && formatInstant(now, run.model)
    }}</strong>
    <span v-if="end !== undefined" class="end" :class="endKind">
      of {{ formatInstant(end, run.model) }}</span
    >
  </span>
</template>

<style scoped>
.clock {
  color: var(--muted);
  font-variant-numeric: tabular-nums;
  flex: none;
}

.clock strong {
  display: inline-block;
  text-align: right;
  color: var(--ink);
}

@container (max-width: 1000px) {
  .end.year {
    display: none;
  }
}

@container (max-width: 800px) {
  .end.date {
    display: none;
  }
}

@container (max-width: 680px) {
  .end {
    display: none;
  }
}
</style>
