<script setup lang="ts">
import type { ChartConfiguration } from 'chart.js'
import { computed } from 'vue'
import { seriesColour } from '../../engine/diagram/colours'
import { showEstimate, shownAsText } from '../../engine/results/format'
import FiguresPanel from '../results/FiguresPanel.vue'
import { useRun } from '../stores/run'
import LiveChart from './LiveChart.vue'

const ROW_HEIGHT = 26
const LONGEST_NAME = 16

defineOptions({ inheritAttrs: false })
const run = useRun()

const bars = computed(() =>
  run.model.resources.flatMap(({ id, name }, at) => {
    const estimate = run.summary?.resources[id].utilization
    if (!estimate) return []
    const shown = showEstimate(estimate, 'share')
    return { name, share: estimate.mean, shown, colour: seriesColour(at) }
  }),
)

const lack = computed(() =>
  run.summary && bars.value.length === 0
    ? 'No resource was found. A resource is a queue whose units go out and come back to it.'
    : undefined,
)
const description = computed(() =>
  bars.value.map(({ name, shown }) => `${name} ${shownAsText(shown)}`).join(', '),
)

function shortened(name: string): string {
  const letters = [...name]
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : name
}

const config = computed((): ChartConfiguration => {
  const rows = bars.value
  const bar = {
    grouped: false,
    maxBarThickness: 24,
    borderRadius: 3,
    borderSkipped: false,
  } as const
  const axis = {
    type: 'category',
    offset: true,
    grid: { display: false },
    border: { display: false },
  } as const
  const ticks = { color: '#1b2433', autoSkip: false, crossAlign: 'far' } as const
  return {
    type: 'bar',
    data: {
      // Rows go by number, as two resources may have the same name.
      labels: rows.map((_, at) => String(at)),
      datasets: [
        {
          ...bar,
          data: rows.map(({ share }) => share),
          backgroundColor: rows.map(({ colour }) => colour),
        },
        {
          ...bar,
          data: rows.map(() => 1),
          backgroundColor: '#e9ecf2',
          hoverBackgroundColor: '#e9ecf2',
        },
      ],
    },
    options: {
      indexAxis: 'y',
      scales: {
        x: { display: false, min: 0, max: 1 },
        y: {
          ...axis,
          ticks: { ...ticks, font: { size: 12 }, callback: (_, at) => shortened(rows[at].name) },
        },
        share: {
          ...axis,
          axis: 'y',
          position: 'right',
          ticks: {
            ...ticks,
            font: { size: 12, weight: 600 },
            callback: (_, at) => rows[at].shown.value,
          },
        },
      },
      plugins: {
        legend: { display: false },
        tooltip: {
          displayColors: false,
          filter: ({ datasetIndex }) => datasetIndex === 1,
          callbacks: {
            title: (items) => items.map(({ dataIndex }) => rows[dataIndex].name),
            label: ({ dataIndex }) => shownAsText(rows[dataIndex].shown),
          },
        },
      },
    },
  }
})
</script>

<template>
  <FiguresPanel :lack="lack" subject="Share of time at work">
    <LiveChart
      :config="config"
      :description="`Utilization: ${description}`"
      :style="{ minHeight: `${bars.length * ROW_HEIGHT}px` }"
    />
  </FiguresPanel>
</template>
