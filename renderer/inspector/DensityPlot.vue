<script setup lang="ts">
import { computed } from 'vue'
import type { Duration } from '../../bean-library/distributions/duration'
import { formatNumber } from '../../engine/results/format'

const PLOT = { left: 8, width: 248, floor: 72, height: 64 }
const STEPS = 124
/** Keeps the mean's label clear of the labels at the two ends. */
const LABEL_ROOM = 66

const { duration } = defineProps<{ duration: Duration }>()

const low = computed(() => Math.max(0, duration.distribution.low))
const high = computed(() => duration.distribution.high)
const mean = computed(() => duration.mean())
const meanLabelX = computed(() =>
  Math.min(Math.max(xOf(mean.value), PLOT.left + LABEL_ROOM), PLOT.left + PLOT.width - LABEL_ROOM),
)

function xOf(time: number): number {
  const span = high.value - low.value
  return PLOT.left + PLOT.width * (span > 0 ? (time - low.value) / span : 0.5)
}

function yOf(value: number, peak: number): number {
  return PLOT.floor - (PLOT.height * value) / peak
}

const curve = computed(() => {
  const { distribution } = duration
  if (!distribution.density) return undefined
  // Sampled just inside the ends, where some densities are infinite.
  const times = Array.from({ length: STEPS + 1 }, (_, step) => {
    const share = Math.min(Math.max(step, 0.2), STEPS - 0.2) / STEPS
    return low.value + share * (high.value - low.value)
  })
  const densities = times.map((time) => distribution.density?.(time) ?? 0)
  const peak = Math.max(...densities) || 1
  const points = times.map((time, at) => `${xOf(time)} ${yOf(densities[at], peak)}`)
  return `M${xOf(low.value)} ${PLOT.floor}L${points.join('L')}L${xOf(high.value)} ${PLOT.floor}Z`
})

const spikes = computed(() => {
  const kept = (duration.distribution.outcomes ?? []).filter(({ value }) => value >= 0)
  const peak = kept.reduce((most, { probability }) => Math.max(most, probability), 0) || 1
  return kept
    .map(({ value, probability }) => `M${xOf(value)} ${PLOT.floor}V${yOf(probability, peak)}`)
    .join('')
})
</script>

<template>
  <svg
    viewBox="0 0 264 94"
    role="img"
    :aria-label="`How the times spread. Mean ${formatNumber(mean)}`"
  >
    <path v-if="curve" class="curve" :d="curve" />
    <path class="curve" :d="`M${PLOT.left} ${PLOT.floor}h${PLOT.width}`" />
    <path class="spikes" :d="spikes" />
    <path class="mean" :d="`M${xOf(mean)} ${PLOT.floor}v${-PLOT.height}`" />
    <text :x="PLOT.left - 4" y="88">{{ formatNumber(low, 3) }}</text>
    <text :x="meanLabelX" y="88" text-anchor="middle">mean {{ formatNumber(mean, 3) }}</text>
    <text :x="PLOT.left + PLOT.width + 4" y="88" text-anchor="end">
      {{ formatNumber(high, 3) }}
    </text>
  </svg>
</template>

<style scoped>
svg {
  display: block;
  max-width: 320px;
  margin-bottom: 10px;
}

.curve {
  fill: var(--accent-ground);
  stroke: var(--accent);
  stroke-width: 1.3;
  stroke-linejoin: round;
}

.spikes {
  stroke: var(--accent);
  stroke-width: 5;
}

.mean {
  stroke: var(--ink);
  stroke-dasharray: 3 3;
}

text {
  fill: var(--muted);
  font-size: 11px;
}
</style>
