<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { factorsIn, figureIn, studyCharts, type StudyView } from '../../engine/charts/study-charts'
import { hasFigure } from '../../engine/charts/study-spots'
import { parameterLabel } from '../../engine/formula/parameter-words'
import type { WallClock } from '../../engine/site/site-plan'
import { tradeOffs } from '../../engine/study/pareto'
import type { StudyResults } from '../../engine/study/study-results'
import StudyFigure from './StudyFigure.vue'

/** A running study is drawn again after a millisecond for each scenario, so a large one stays quick. */
const MS_FOR_A_SCENARIO = 1

const { results, clock } = defineProps<{ results: StudyResults; clock?: WallClock }>()
defineEmits<{ pick: [place: number] }>()
const view = ref<StudyView>({})
const drawn = shallowRef(results)
let drawnAt = performance.now()

watch(
  () => results,
  () => {
    const isDue = performance.now() - drawnAt >= results.scenarios.length * MS_FOR_A_SCENARIO
    if (results.status === 'running' && !isDue) return
    drawn.value = results
    drawnAt = performance.now()
  },
)

const charts = computed(() => studyCharts(drawn.value, { ...view.value, clock }))

interface Chooser {
  readonly label: string
  readonly value: string | undefined
  readonly options: readonly { readonly value: string; readonly text: string }[]
  choose(value: string): StudyView
}

const choosers = computed((): Chooser[] => {
  const study = drawn.value
  const labelOf = (path: string): string => study.headings[path].label
  const [across, by] = factorsIn(study, view.value)
  const factors = (study.search ? [] : study.factors)
    .filter(({ values }) => values.length > 1)
    .map(({ name }) => ({ value: name, text: parameterLabel(name) }))
  const paths = tradeOffs(study).map(({ of }) => of)
  const pairs = paths.flatMap((up, at) => paths.slice(at + 1).map((along) => [up, along]))
  const all: Chooser[] = [
    {
      label: 'Show',
      value: figureIn(study, view.value),
      options: study.figures
        .filter((path) => hasFigure(study, path))
        .map((value) => ({ value, text: labelOf(value) })),
      choose: (figure) => ({ figure }),
    },
    { label: 'Along', value: across?.name, options: factors, choose: (name) => ({ across: name }) },
    {
      label: 'For each',
      value: by?.name,
      options: factors.filter(({ value }) => value !== across?.name),
      choose: (name) => ({ by: name }),
    },
    {
      label: 'Front',
      value: JSON.stringify(view.value.front ?? pairs.at(0)),
      options: pairs.map((pair) => {
        return { value: JSON.stringify(pair), text: pair.map(labelOf).join(' and ') }
      }),
      choose: (pair) => ({ front: JSON.parse(pair) as string[] }),
    },
  ]
  return all.filter(({ options }) => options.length > 1)
})

function choose(chooser: Chooser, { target }: Event): void {
  view.value = { ...view.value, ...chooser.choose((target as HTMLSelectElement).value) }
}
</script>

<template>
  <section v-if="charts.length > 0" aria-label="Charts of the study">
    <div v-if="choosers.length > 0" class="choosers">
      <label v-for="chooser in choosers" :key="chooser.label">
        {{ chooser.label }}
        <select :value="chooser.value" @change="choose(chooser, $event)">
          <option v-for="{ value, text } in chooser.options" :key="value" :value="value">
            {{ text }}
          </option>
        </select>
      </label>
    </div>
    <div class="charts">
      <StudyFigure
        v-for="chart in charts"
        :key="chart.kind"
        :chart="chart"
        @pick="$emit('pick', $event)"
      />
    </div>
  </section>
</template>

<style scoped>
.choosers {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 16px;
  margin-bottom: 12px;
}

label {
  display: flex;
  align-items: center;
  gap: 6px;
  color: var(--muted);
  font-size: 12px;
  white-space: nowrap;
}

select {
  width: auto;
  max-width: 260px;
  height: 26px;
  color: var(--ink);
}

.charts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr));
  gap: 22px 32px;
}
</style>
