<script setup lang="ts">
// Where everything is now, and what has been achieved so far.
import { computed } from 'vue'
import type { LiveView } from '../../engine/live/view'
import type { Model } from '../../engine/model/model'
import { formatClock, showEstimate } from '../../engine/results/format'
import { headlines, unitCostNote } from '../../engine/results/headlines'
import { summarise } from '../../engine/results/summary'
import { formatInstant, wallClockOf } from '../../engine/results/wall-clock'
import StateDiagram from './StateDiagram.vue'
import { downSentence, whereaboutsIn } from './whereabouts'

/** A larger model is listed, as its diagram could not be taken in. */
const MOST_DRAWN = 150

const { model, view } = defineProps<{ model: Model; view: LiveView }>()

const clock = computed(() =>
  wallClockOf(model) ? formatInstant(view.time, model) : `${formatClock(view.time, model)} in`,
)
const places = computed(() => whereaboutsIn(model, view.state))
const down = computed(() => downSentence(model, view.state))
const isDrawn = computed(() => model.beans.length <= MOST_DRAWN)

const rows = computed(() => {
  const summary = summarise([view.performance])
  const atWork = model.resources.flatMap(({ id, name }) => {
    const { utilization } = summary.resources[id] ?? {}
    if (!utilization) return []
    return { key: id, label: `${name} at work`, ...showEstimate(utilization, 'share') }
  })
  return [...headlines(model, summary), atWork].filter((row) => row.length > 0)
})
const costNote = computed(() => unitCostNote(rows.value))
</script>

<template>
  <section>
    <h2>
      Now<template v-if="view.time > 0"
        >: <span class="clock">{{ clock }}</span></template
      >
    </h2>
    <p v-if="view.time === 0" class="hint">
      Nothing has happened yet, so the trials start from the beginning of the job.
    </p>
    <div v-else class="figures" data-so-far>
      <dl v-for="row in rows" :key="row[0].key">
        <div v-for="{ key, label, value } in row" :key="key">
          <dt>
            <bdi>{{ label }}</bdi>
          </dt>
          <dd>
            <bdi dir="ltr">{{ value }}</bdi>
          </dd>
        </div>
      </dl>
    </div>
    <p v-if="view.time > 0 && costNote" class="hint">{{ costNote }}</p>
    <p v-if="down" class="callout">{{ down }}</p>
    <StateDiagram v-if="isDrawn" :model="model" :places="places" />
    <details :open="!isDrawn">
      <summary>Where everything is, as a list</summary>
      <ul>
        <li v-for="{ id, name, text } in places" :key="id">
          <bdi>{{ name }}</bdi>: {{ text }}
        </li>
      </ul>
    </details>
  </section>
</template>

<style scoped>
.clock {
  color: var(--ink);
  font-size: 13px;
  letter-spacing: 0;
  text-transform: none;
}

.figures {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 36px;
  margin-bottom: 10px;
}

dl {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 20px;
  margin: 0;
}

dt,
summary {
  color: var(--muted);
  font-size: 12px;
}

dd {
  margin: 0;
  font-size: 17px;
  font-weight: 700;
  font-variant-numeric: tabular-nums;
}

summary {
  padding: 6px 0;
  cursor: pointer;
}

ul {
  margin: 0;
  padding: 0;
  columns: 240px;
  list-style: none;
}
</style>
