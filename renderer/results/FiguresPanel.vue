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

const scope = computed(() => {
  const { frame, model, showsResults } = run
  const { replications } = model.run
  if (showsResults && !followsReplay) {
    return replications > 1 ? `mean of ${counted(replications, 'replication')}` : 'whole run'
  }
  if (!frame) return ''
  const which = replications > 1 ? `replication ${frame.replication}, ` : ''
  if (frame.warmingUp) return `${which}warming up`
  const isCutShort = run.stage === 'over' && !run.results
  return `${which}${isCutShort ? 'stopped at' : 'up to'} ${formatClock(frame.figures.endTime, model)}`
})

const caption = computed(() => {
  const isAfterWarmUp = run.model.run.warmUp > 0 && (run.showsResults || !run.frame?.warmingUp)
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
      <p v-if="run.isStale" class="hint stale">Out of date: the model has changed.</p>
      <p v-else class="hint scope" :title="caption">{{ caption }}</p>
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

.scope,
.stale {
  flex: none;
  overflow: hidden;
  font-size: 11px;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.scope::first-letter {
  text-transform: uppercase;
}

.stale {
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
