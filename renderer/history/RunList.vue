<script setup lang="ts">
import { computed } from 'vue'
import { parameterWords } from '../../engine/formula/parameter-words'
import { NO_FIGURE } from '../../engine/results/format'
import type { PastRun } from '../../engine/store/past-run'
import { MAIN_FIGURES, valueText, varyingByTitle, whenOf } from './listing'

const { runs, all } = defineProps<{
  runs: readonly PastRun[]
  /** Whatever the filter, so that a row's words stay the same. */
  all: readonly PastRun[]
  ticked: readonly PastRun[]
  /** Whether no more may be ticked. */
  isFull: boolean
}>()
defineEmits<{ toggle: [run: PastRun] }>()

const varying = computed(() => varyingByTitle(all))
const columns = computed(() =>
  Object.entries(MAIN_FIGURES).filter(([, isIt]) => runs.some(({ figures }) => figures.some(isIt))),
)

const rows = computed(() =>
  runs.map((run) => {
    const names = varying.value.get(run.title) ?? []
    const values = names.flatMap((name) => {
      const value = valueText(run, name)
      return value === undefined ? [] : `${parameterWords(name)} = ${value}`
    })
    const isReseeded = all.some(({ title, seed }) => title === run.title && seed !== run.seed)
    return {
      run,
      when: whenOf(run),
      settings: [...values, ...(isReseeded ? [`seed = ${run.seed}`] : [])].join(', '),
      figures: columns.value.map(([, isIt]) => run.figures.find(isIt)),
    }
  }),
)
</script>

<template>
  <table>
    <thead>
      <tr>
        <td />
        <th scope="col" class="when">When</th>
        <th scope="col">What was run</th>
        <th scope="col" class="number count">Replications</th>
        <th v-for="[heading] in columns" :key="heading" scope="col" class="number">
          {{ heading }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ run, when, settings, figures }, at) in rows" :key="at">
        <td class="tick-cell">
          <input
            type="checkbox"
            :aria-label="`Compare ${run.title}, ${settings || when}`"
            :checked="ticked.includes(run)"
            :disabled="isFull && !ticked.includes(run)"
            @change="$emit('toggle', run)"
          />
        </td>
        <td class="when">{{ when }}</td>
        <th scope="row" class="what">
          <bdi>{{ run.title }}</bdi>
          <small v-if="run.study">
            · <bdi>{{ run.study }}</bdi></small
          >
          <div v-if="settings">
            <small>{{ settings }}</small>
          </div>
          <div v-if="run.unfinished > 0" class="narrow">
            <small class="caution">{{ run.unfinished }} unfinished</small>
          </div>
        </th>
        <td class="number count">
          {{ run.replications.toLocaleString('en-US') }}
          <div v-if="run.unfinished > 0">
            <small class="caution">{{ run.unfinished }} unfinished</small>
          </div>
          <div v-else-if="run.reused">
            <small>{{ run.reused.toLocaleString('en-US') }} reused</small>
          </div>
        </td>
        <td v-for="(figure, column) in figures" :key="column" class="number" :title="figure?.label">
          {{ figure?.value ?? NO_FIGURE }}
          <div v-if="figure?.interval">
            <small>{{ figure.interval }}</small>
          </div>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
}

thead td {
  position: sticky;
  top: 0;
  background: var(--paper);
}

.tick-cell,
.when {
  width: 1%;
  white-space: nowrap;
}

.tick-cell input {
  vertical-align: middle;
}

.what {
  min-width: 140px;
  overflow-wrap: anywhere;
}

.narrow {
  display: none;
}

/* The figures matter most. Enlarging the panel brings these columns back. */
@container history (max-width: 560px) {
  .when,
  .count {
    display: none;
  }

  .narrow {
    display: block;
  }
}
</style>
