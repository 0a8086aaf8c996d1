<script setup lang="ts">
// The frame of a panel of figures. It says what they are of, and when they no longer hold.
import { computed } from 'vue'
import { counted } from '../../engine/project/wording'
import { formatClock } from '../../engine/results/format'
import { useRun } from '../stores/run'

const { followsReplay, subject } = defineProps<{
  /** Why there is nothing to show for this model, if that is so. */
  lack?: string
  /** Set for figures that are always of the one replication in the replay bar. */
  followsReplay?: boolean
  subject?: string
}>()
const run = useRun()

const isOfResults = computed(() => run.showsResults && !followsReplay)

const scope = computed(() => {
  const { frame, model } = run
  const { replications } = model.run
  if (isOfResults.value) {
    return replications > 1 ? `mean of ${counted(replications, 'replication')}` : 'whole run'
  }
  if (!frame) return ''
  const which = replications > 1 ? `replication ${frame.replication}, ` : ''
  if (frame.warmingUp) return `${which}warming up`
  const isCutShort = run.stage === 'over' && !run.results
  return `${which}${isCutShort ? 'stopped at' : 'up to'} ${formatClock(frame.figures.endTime, model)}`
})

const caption = computed(() => {
  const isAfterWarmUp = run.model.run.warmUp > 0 && (isOfResults.value || !run.frame?.warmingUp)
  return [subject, scope.value, isAfterWarmUp && 'after warm-up'].filter(Boolean).join(' · ')
})
</script>

<template>
  <div class="panel figures">
    <p v-if="!run.summary" class="hint">
      {{ run.stage === 'running' ? 'Starting…' : (lack ?? 'Press Run to see figures here.') }}
    </p>
    <p v-else-if="lack" class="hint">{{ lack }}</p>
    <template v-else>
      <p class="hint scope" :title="caption">
        <strong v-if="run.isStale" title="The model has changed since this run"
          >Out of date · </strong
        >{{ caption }}
      </p>
      <div class="body" :class="{ faded: run.isStale }"><slot /></div>
    </template>
  </div>
</template>

<style scoped>
.figures {
  display: flex;
  flex-direction: column;
  padding-block: 9px 8px;
}

.hint {
  margin-bottom: 5px;
}

.scope {
  flex: none;
  overflow: hidden;
  font-size: 11px;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.scope::first-letter {
  text-transform: uppercase;
}

strong {
  color: var(--caution);
  font-weight: 600;
}

.body {
  flex: 1 0 auto;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}

.faded {
  opacity: 0.5;
}
</style>
