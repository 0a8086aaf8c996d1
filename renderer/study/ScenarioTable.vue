<script setup lang="ts">
// Of thousands of scenarios, only the rows in view are drawn.
import { computed, ref, useTemplateRef, watch } from 'vue'
import { isMoreBetter } from '../../engine/charts/study-spots'
import type { Shown } from '../../engine/results/format'
import { finishDateOf } from '../../engine/study/finish-dates'
import type { StudyResults } from '../../engine/study/study-results'
import { useProject } from '../stores/project'
import { hasValues, valuesOf } from './applying'
import ColumnHeading from './ColumnHeading.vue'
import { sortedPlaces, type Sorting } from './rows'
import { columnsOf, figureCell, type Column } from './scenario-columns'
import ScenarioActions from './ScenarioActions.vue'
import ScenarioStanding from './ScenarioStanding.vue'
import type { Answer } from './study-store'

const ROW = 28
const ROWS_DRAWN = 30
/** Rows above the view are drawn too, so that Shift+Tab has somewhere to go. */
const ROWS_ABOVE = 8

const { answer, results, reference } = defineProps<{
  answer: Answer
  results: StudyResults
  /** The place of the scenario that the others are compared with. */
  reference: number | null
}>()
const selected = defineModel<number | null>('selected', { required: true })
const document = useProject()
const scroller = useTemplateRef<HTMLElement>('scroller')
const sorting = ref<Sorting>({ by: 'rank', isDescending: false })
const scrolled = ref(0)

const columns = computed(() => columnsOf(results, answer.model, reference))
const firstFigure = computed(() => columns.value.findIndex(({ by }) => by === 'figure'))
const places = computed(() => sortedPlaces(results, sorting.value))
const first = computed(() => Math.max(0, Math.floor(scrolled.value / ROW) - ROWS_ABOVE))
const rows = computed(() =>
  places.value.slice(first.value, first.value + ROWS_DRAWN).map((place) => {
    const scenario = results.scenarios[place]
    const values = valuesOf(answer, scenario)
    const cells = columns.value.map(({ by, key = '' }): Shown & Pick<Column, 'by'> => {
      if (by === 'figure') return { by, ...figureCell(results, scenario, key) }
      if (by === 'date') return { by, value: finishDateOf(scenario, answer.model) ?? '' }
      return { by, value: by === 'factor' ? String(values[key]) : (scenario.name ?? '') }
    })
    return { place, scenario, cells, isInModel: hasValues(document.project, values) }
  }),
)
const rowsBelow = computed(() => places.value.length - first.value - rows.value.length)

function orderOf({ by, key }: Column): 'ascending' | 'descending' | undefined {
  if (by !== sorting.value.by || key !== sorting.value.key) return undefined
  return sorting.value.isDescending ? 'descending' : 'ascending'
}

/** A figure's first click puts its best value on top. */
function sortBy(column: Column): void {
  const { by, key = '' } = column
  const order = orderOf(column)
  const isDescending = order ? order === 'ascending' : by === 'figure' && isMoreBetter(results, key)
  sorting.value = { by, key: column.key, isDescending }
  scroller.value?.scrollTo({ top: 0 })
}

/** One that was picked in a chart is brought into view. */
watch(selected, (place) => {
  const box = scroller.value
  if (place === null || !box) return
  const top = places.value.indexOf(place) * ROW
  const room = box.clientHeight - (box.querySelector('thead')?.offsetHeight ?? 0) - ROW
  if (top < box.scrollTop - ROW || top > box.scrollTop + room + ROW) box.scrollTop = top - room / 2
})
</script>

<template>
  <div
    ref="scroller"
    class="scroller"
    role="region"
    aria-label="Table of scenarios"
    tabindex="0"
    @scroll="scrolled = scroller?.scrollTop ?? 0"
  >
    <table aria-label="Scenarios" :aria-rowcount="places.length + 1">
      <thead>
        <tr aria-rowindex="1">
          <ColumnHeading
            v-for="(column, at) in columns"
            :key="at"
            :column="column"
            :order="orderOf(column)"
            @sort="sortBy(column)"
          />
          <th scope="col" class="actions"><span class="unseen">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-if="first > 0" aria-hidden="true" :style="{ height: `${first * ROW}px` }" />
        <tr
          v-for="({ place, scenario, cells, isInModel }, at) in rows"
          :key="place"
          class="row"
          :class="{ selected: place === selected, best: place === results.best }"
          :aria-rowindex="first + at + 2"
          @click="selected = place"
        >
          <template v-for="({ by, value, interval }, column) in cells" :key="column">
            <td v-if="by === 'name'" class="text name" :title="value">
              <bdi>{{ value }}</bdi>
            </td>
            <td v-else-if="by === 'rank'" class="text">
              <ScenarioStanding
                v-bind="{ results, place, reference, isInModel }"
                :aria-expanded="place === selected"
              />
            </td>
            <td v-else :class="{ name: by === 'factor' }">
              {{ value }}
              <small v-if="interval" :class="{ spare: column > firstFigure }">{{ interval }}</small>
            </td>
          </template>
          <td class="actions">
            <ScenarioActions v-if="scenario.status === 'done'" v-bind="{ answer, scenario }" />
          </td>
        </tr>
        <tr v-if="rowsBelow > 0" aria-hidden="true" :style="{ height: `${rowsBelow * ROW}px` }" />
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  position: relative;
  max-height: 276px;
  overflow: auto;
  overflow-anchor: none;
  border: 1px solid var(--rule);
  border-radius: 8px;
  scroll-padding-top: 44px;
}

table {
  width: 100%;
  border-spacing: 0;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  overflow-wrap: normal;
}

th,
td {
  padding: 0 7px;
  text-align: right;
}

td {
  height: 28px;
  background: var(--paper);
  box-shadow: inset 0 -1px var(--rule);
  white-space: nowrap;
  cursor: pointer;
}

.text {
  padding-left: 14px;
  text-align: left;
}

.name {
  max-width: 180px;
  overflow: hidden;
  text-overflow: ellipsis;
}

th {
  position: sticky;
  z-index: 1;
  top: 0;
  background: var(--ground);
}

small {
  color: var(--muted);
  font-size: 11px;
  font-weight: 400;
}

.best td {
  font-weight: 600;
}

.row:hover td {
  background: var(--ground);
}

.row.selected td {
  background: var(--accent-ground);
}

.actions {
  position: sticky;
  right: 0;
  width: 56px;
  min-width: 56px;
  padding: 0 4px;
}

/* A scenario's details still have every interval. */
@container results (max-width: 900px) {
  .spare {
    display: none;
  }

  th,
  td {
    padding: 0 5px;
  }
}
</style>
