<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { PERCENTS } from '../../engine/analysis/percentiles'
import { figureSpread } from '../../engine/charts/across-replications'
import { inUnit, listedFigures } from '../../engine/results/figure-list'
import { formatNumber, labelWithUnit, showEstimate, shownAsText } from '../../engine/results/format'
import ChartCanvas from '../charts/ChartCanvas.vue'
import { useRun } from '../stores/run'
import { useSpread } from './spread-store'

const run = useRun()
const spread = useSpread()
const dialog = useTemplateRef<HTMLDialogElement>('dialog')
watch(dialog, (element) => element?.showModal())

const isOpen = computed(() => spread.path !== undefined)
const figures = computed(() =>
  isOpen.value && run.results ? listedFigures(run.model, run.results) : [],
)
const figure = computed(() => figures.value.find(({ path }) => path === spread.path))
const siblings = computed(() => figures.value.filter(({ row }) => row === figure.value?.row))

/** The first figure of each bean or resource stands for it. */
const owners = computed(() => figures.value.filter(({ row }, at, all) => row !== all[at - 1]?.row))
const headings = computed(() => new Set(owners.value.map(({ heading }) => heading)))
const owner = computed({
  get: () => siblings.value[0].path,
  set(first) {
    const row = owners.value.find(({ path }) => path === first)?.row
    const alike = figures.value.find((one) => one.row === row && one.key === figure.value?.key)
    spread.path = alike?.path ?? first
  },
})

const chart = computed(
  () => figure.value && run.results && figureSpread(run.model, run.results, figure.value),
)

const facts = computed(() => {
  const shown = figure.value
  if (!shown?.estimate.percentiles) return []
  const { sd, min, max, percentiles } = shown.estimate
  const text = (value: number | null, digits?: number): string =>
    formatNumber(inUnit(value ?? 0, shown), digits)
  const moments = [
    [
      `${labelWithUnit('Mean', shown.unit)}, with its 95% interval`,
      shownAsText(showEstimate(shown.estimate, shown.measure)),
    ],
    ['Standard deviation', text(sd, 3)],
  ]
  const ranked = PERCENTS.map((percent) => [`P${percent}`, text(percentiles[`p${percent}`])])
  return [moments, [['Least', text(min)], ...ranked, ['Most', text(max)]]]
})
</script>

<template>
  <dialog
    v-if="figure && chart"
    ref="dialog"
    aria-labelledby="spread-title"
    @close="spread.path = undefined"
  >
    <h2 id="spread-title">Spread between replications</h2>
    <div class="choosers">
      <div class="field">
        <label for="spread-owner">Of</label>
        <select id="spread-owner" v-model="owner">
          <optgroup v-for="heading in headings" :key="heading" :label="heading">
            <option
              v-for="{ path, row } in owners.filter((one) => one.heading === heading)"
              :key="path"
              :value="path"
            >
              {{ row.name }}
            </option>
          </optgroup>
        </select>
      </div>
      <div class="field">
        <label for="spread-figure">Figure</label>
        <select id="spread-figure" v-model="spread.path">
          <option v-for="{ path, label, unit } in siblings" :key="path" :value="path">
            {{ labelWithUnit(label, unit) }}
          </option>
        </select>
      </div>
    </div>
    <div class="findings">
      <p v-if="chart.kind === 'lack'" class="hint">{{ chart.reason }}</p>
      <template v-else>
        <ChartCanvas :chart="chart" :first-row="0" />
        <dl v-for="(row, at) in facts" :key="at">
          <div v-for="[name, value] in row" :key="name">
            <dt>{{ name }}</dt>
            <dd>{{ value }}</dd>
          </div>
        </dl>
        <p class="hint">
          <strong v-if="run.isStale">Out of date · </strong>Of {{ chart.scope }}. {{ chart.note }}
        </p>
      </template>
    </div>
    <div class="choices"><button class="primary" @click="dialog?.close()">Close</button></div>
  </dialog>
</template>

<style scoped>
dialog {
  width: 660px;
  padding: 20px 22px;
  user-select: text;
}

h2 {
  margin: 0 0 10px;
  font-size: 15px;
}

.choosers {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 12px;
}

.findings {
  display: flex;
  flex-direction: column;
  min-height: 430px;
}

dl {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 24px;
  margin: 10px 0 0;
}

dt {
  color: var(--muted);
  font-size: 12px;
}

dd {
  margin: 0;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}

.hint {
  margin: 10px 0 0;
  font-size: 12px;
}

strong {
  color: var(--caution);
}

.choices {
  margin-top: 10px;
  text-align: right;
}
</style>
