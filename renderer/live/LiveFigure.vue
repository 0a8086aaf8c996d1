<script setup lang="ts" generic="Chart extends Pick<LineChart, 'title' | 'description'>">
// A chart drawn with the report's axes and marks, as wide as its place.
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import type { LineChart } from '../../engine/charts/chart'
import type { DrawnChart } from '../../engine/report/chart-frame'
import '../../engine/report/drawing.css'
import { legendList } from '../../engine/report/legend'
import { html } from '../../engine/report/markup'

/** In a narrower place the drawing is scaled down. */
const LEAST_WIDTH = 320

const { chart, draw } = defineProps<{
  chart: Chart
  draw: (chart: Chart, width: number) => DrawnChart
}>()
const size = useElementSize(useTemplateRef<HTMLElement>('holder'))

const markup = computed(() => {
  const width = Math.max(LEAST_WIDTH, Math.round(size.width.value))
  const { height, shapes, legend = [] } = draw(chart, width)
  return html`<svg
      class="chart drawing"
      viewBox="0 0 ${width} ${height}"
      role="img"
      aria-label="${chart.title}: ${chart.description}"
    >
      ${shapes}
    </svg>
    ${legendList(legend)}`.text
})
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- The chart's markup escapes all that users type. -->
  <div ref="holder" class="live-figure" v-html="markup" />
</template>

<style>
.live-figure {
  --hairline: var(--rule);

  margin-bottom: 8px;
}

.live-figure .chart {
  display: block;
  overflow: visible;
}

.live-figure .trials {
  fill: none;
}

.live-figure .band {
  fill: var(--accent-ground);
}

.live-figure .expected {
  stroke: var(--accent);
  stroke-width: 1.5;
}

.live-figure .actual {
  stroke-width: 4;
}

.live-figure .outside {
  fill: var(--fault);
  stroke: var(--fault);
  stroke-width: 4;
}

.live-figure .key {
  display: flex;
  flex-wrap: wrap;
  gap: 0 12px;
  margin: 6px 0 0;
  padding: 0;
  color: var(--muted);
  font-size: 12px;
  list-style: none;
}

.live-figure .key svg {
  width: 36px;
  vertical-align: -2px;
}
</style>
