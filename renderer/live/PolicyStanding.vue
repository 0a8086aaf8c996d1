<script setup lang="ts">
// Which policy is ahead, in words and in figures, and the way to switch to it.
import { computed } from 'vue'
import { seriesColour } from '../../engine/diagram/colours'
import { ageSentence } from '../../engine/live/forecast/age'
import { chances } from '../../engine/live/forecast/chance'
import { verdictOn } from '../../engine/live/forecast/verdict'
import type { Criterion, CriterionId, LiveView } from '../../engine/live/view'
import { inReadingOrder } from '../../engine/report/markup'
import { NO_FIGURE } from '../../engine/results/format'
import CriterionSelect from './CriterionSelect.vue'
import { headlineOf } from './headline'
import { useSteering, type Steer } from './steering'

const MEAN_EXPLAINED = 'Mean of the trials, with its 95% confidence interval'

const { view, criterion, steer } = defineProps<{
  view: LiveView
  criterion: Criterion
  steer?: Steer
}>()
const emit = defineEmits<{ judge: [id: CriterionId] }>()
const { fault, ask } = useSteering(() => steer)

const verdict = computed(() => verdictOn(view, criterion.id))
const isDated = computed(() => verdict.value.rows.some(({ halfEndBy }) => halfEndBy))
const odds = computed(() => (view.target ? chances(view) : []))
const presentOdds = computed(() => odds.value.find(({ policy }) => policy === view.policy))

/** In the project's order, so that a button does not move from under the pointer. */
const rows = computed(() =>
  view.trials.policies.map(({ name }, at) => ({
    name,
    colour: seriesColour(at),
    mean: verdict.value.rows.find(({ policy }) => policy === name)?.shown ?? NO_FIGURE,
    chance: odds.value.find(({ policy }) => policy === name)?.shown ?? NO_FIGURE,
  })),
)
</script>

<template>
  <section aria-label="Policies">
    <div class="verdict">
      <div class="words" data-verdict>
        <p>{{ inReadingOrder(headlineOf(view, criterion, verdict)) }}</p>
        <p v-if="presentOdds">{{ inReadingOrder(presentOdds.sentence) }}</p>
      </div>
      <CriterionSelect
        label="Judged by"
        :criteria="view.criteria"
        :model-value="criterion.id"
        @update:model-value="emit('judge', $event)"
      />
    </div>
    <table>
      <thead>
        <tr>
          <th>Policy</th>
          <th :title="isDated ? undefined : MEAN_EXPLAINED">
            {{ criterion.label }}
          </th>
          <th v-if="view.target">Meets the target</th>
          <td class="use" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, colour, mean, chance } in rows" :key="name">
          <th scope="row">
            <svg viewBox="0 0 10 10" aria-hidden="true">
              <circle cx="5" cy="5" r="5" :fill="colour" />
            </svg>
            <bdi>{{ name }}</bdi>
          </th>
          <td>{{ mean }}</td>
          <td v-if="view.target">{{ chance }}</td>
          <td class="use">
            <b v-if="name === view.policy">In use</b>
            <button
              v-else-if="steer"
              :aria-label="`Switch to ${name}`"
              @click="ask({ kind: 'policy', policy: name })"
            >
              Switch
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="fault" class="fault" role="alert">{{ fault }}</p>
    <!-- Below the buttons, which must not move as these grow and shrink. -->
    <div class="hint reasons">
      <p v-for="(sentence, at) in verdict.sentences" :key="at">{{ inReadingOrder(sentence) }}</p>
      <p>{{ ageSentence(view) }}</p>
    </div>
  </section>
</template>

<style scoped>
.verdict {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 20px;
  margin-bottom: 6px;
  padding: 12px 14px 4px;
  border-radius: 8px;
  background: var(--accent-ground);
}

.words {
  flex: 1 1 300px;
  align-self: center;
  margin-bottom: 4px;
}

.words p {
  margin: 0 0 4px;
}

.words p:first-child {
  font-size: 17px;
  font-weight: 600;
}

.verdict .field {
  flex: 0 1 170px;
}

tbody tr {
  height: 39px;
}

tbody th {
  min-width: 7.5em;
}

svg {
  width: 10px;
  margin-right: 7px;
}

.use {
  width: 1px;
  white-space: nowrap;
}

.reasons p {
  margin: 6px 0 0;
}
</style>
