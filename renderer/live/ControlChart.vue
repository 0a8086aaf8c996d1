<script setup lang="ts">
import { computed } from 'vue'
import type { LineChart } from '../../engine/charts/chart'
import { controlChart } from '../../engine/live/forecast/charts'
import type { LiveView } from '../../engine/live/view'
import type { DrawnChart } from '../../engine/report/chart-frame'
import { drawControl } from './control-drawing'
import LiveFigure from './LiveFigure.vue'

const { view } = defineProps<{ view: LiveView }>()
const chart = computed(() => controlChart(view))

function draw(axes: Pick<LineChart, 'x' | 'y'>, width: number): DrawnChart {
  return drawControl(axes, view.control.points, width)
}
</script>

<template>
  <section>
    <h2>What happened against the forecast</h2>
    <p v-if="chart.kind === 'lack'" class="hint">{{ chart.reason }}</p>
    <template v-else>
      <LiveFigure :chart="chart" :draw="draw" />
      <p class="hint">{{ chart.description }} {{ chart.note }}</p>
    </template>
  </section>
</template>
