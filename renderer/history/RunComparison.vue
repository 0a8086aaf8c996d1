<script setup lang="ts">
import { computed } from 'vue'
import { parameterLabel } from '../../engine/formula/parameter-words'
import { NO_FIGURE } from '../../engine/results/format'
import { compareRuns } from '../../engine/store/compare-runs'
import type { PastRun } from '../../engine/store/past-run'
import { valueText, varyingIn, whenOf } from './listing'

const { runs } = defineProps<{ runs: readonly PastRun[] }>()
const figures = computed(() => compareRuns(runs))

/** Only what differs, and how many replications each had. */
const inputs = computed(() => {
  const [first] = runs
  const row = (
    label: string,
    textOf: (run: PastRun) => string,
  ): { label: string; texts: string[] } => ({ label, texts: runs.map(textOf) })
  const modelOf = (run: PastRun): string => {
    if (run === first) return NO_FIGURE
    return run.design === first.design ? 'the same' : 'changed'
  }
  return [
    ...varyingIn(runs).map((name) =>
      row(parameterLabel(name), (run) => valueText(run, name) ?? NO_FIGURE),
    ),
    ...(runs.some(({ design }) => design !== first.design)
      ? [row('The rest of the model', modelOf)]
      : []),
    ...(runs.some(({ seed }) => seed !== first.seed)
      ? [row('Seed', ({ seed }) => String(seed))]
      : []),
    row('Replications', ({ replications }) => replications.toLocaleString('en-US')),
  ]
})
</script>

<template>
  <table>
    <thead>
      <tr>
        <td />
        <th v-for="(run, at) in runs" :key="at" scope="col" class="number">
          <div class="title" dir="auto">{{ run.title }}</div>
          {{ whenOf(run) }}
          <div v-if="run.unfinished > 0" class="caution">
            Unfinished in {{ run.unfinished }} of {{ run.replications }}
          </div>
        </th>
      </tr>
    </thead>
    <tbody class="inputs">
      <tr v-for="({ label, texts }, row) in inputs" :key="row">
        <th scope="row">{{ label }}</th>
        <td v-for="(text, at) in texts" :key="at" class="number">{{ text }}</td>
      </tr>
    </tbody>
    <tbody>
      <tr v-for="({ label, cells }, row) in figures" :key="row">
        <th scope="row">{{ label }}</th>
        <td v-for="({ figure, difference }, at) in cells" :key="at" class="number">
          {{ figure?.value ?? NO_FIGURE }} <small>{{ figure?.interval }}</small>
          <div v-if="difference">
            <small :class="{ clear: !difference.isTooClose }">
              {{ difference.text }}{{ difference.isTooClose ? ', too close to call' : '' }}
            </small>
          </div>
        </td>
      </tr>
    </tbody>
  </table>
  <p class="hint">
    Differences are from the run that you ticked first, with 95% intervals. A run of one replication
    has no interval, and one that left its job unfinished is not compared.
  </p>
</template>

<style scoped>
thead td {
  position: sticky;
  top: 0;
  background: var(--paper);
}

td.number {
  min-width: 170px;
}

.title {
  color: var(--ink);
  font-weight: 600;
  white-space: normal;
  overflow-wrap: anywhere;
}

.inputs {
  background: var(--ground);
}

table small.clear {
  color: var(--accent);
}

.hint {
  margin: 10px;
}
</style>
