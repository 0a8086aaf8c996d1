<script setup lang="ts">
// How one scenario stands: the best, how far behind, or why it is out. It opens the details.
import { computed } from 'vue'
import { scenarioName } from '../../engine/study/scenario'
import type { StudyResults } from '../../engine/study/study-results'
import { gapBetween, mishapOf } from './rows'
import { comparedFigure } from './scenario-columns'

const { results, place, reference } = defineProps<{
  results: StudyResults
  place: number
  reference: number | null
  isInModel: boolean
}>()

const scenario = computed(() => results.scenarios[place])
const mishap = computed(() => mishapOf(results, place))
const gap = computed(() => {
  const compared = comparedFigure(results)
  if (reference === null || reference === place || compared === undefined) return undefined
  return gapBetween(results, place, reference, compared)
})
const isClose = computed(() => gap.value?.verdict === 'too close to call')
</script>

<template>
  <button class="standing" title="Show details">
    <span class="unseen">{{ scenarioName(scenario) }}: </span>
    <b v-if="place === results.best" class="tag winner">
      {{ results.status === 'done' ? 'Best' : 'Best so far' }}
    </b>
    <span v-if="mishap" :class="scenario.status">{{ mishap }}</span>
    <template v-else-if="gap">
      <span class="amount" :class="{ spare: isClose }">{{ gap.amount }}</span>
      <span :class="{ close: isClose }">{{ gap.verdict }}</span>
    </template>
    <span v-else-if="place !== results.best">Details</span>
    <span v-if="isInModel" class="tag">In the model</span>
  </button>
</template>

<style scoped>
.standing,
.standing:hover:enabled {
  height: auto;
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
  text-align: inherit;
}

.standing span {
  color: var(--muted);
  font-size: 11px;
  font-weight: 400;
}

.standing .amount {
  color: inherit;
  font-size: inherit;
}

.standing :is(.close, .done) {
  color: var(--caution);
}

.standing .failed {
  color: var(--fault);
}

.tag {
  padding: 0 6px;
  border: 1px solid var(--edge);
  border-radius: 9px;
  font-size: 11px;
}

.winner {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--paper);
}

@container results (max-width: 900px) {
  .spare {
    display: none;
  }

  .standing {
    gap: 4px;
  }
}
</style>
