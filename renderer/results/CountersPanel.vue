<script setup lang="ts">
import type { IDockviewPanelProps } from 'dockview-vue'
import { computed } from 'vue'
import { endingOf } from '../../engine/explain/ending'
import { limitedCounters } from '../../engine/model/model'
import { finishDates } from '../../engine/results/finish-dates'
import { headlines, unitCostNote } from '../../engine/results/headlines'
import { useChartSources } from '../charts/sources'
import { useWatching } from '../replay/watching'
import { useRun } from '../stores/run'
import FiguresPanel from './FiguresPanel.vue'
import RunAdvice from './RunAdvice.vue'
import SpreadLink from './SpreadLink.vue'

/** More figures than this go on one line each, where the panel is too small for large type. */
const MOST_IN_LARGE_TYPE = 3

const { params } = defineProps<{ params: IDockviewPanelProps }>()
const run = useRun()
const sources = useChartSources()
const isVisible = useWatching(params)

const rows = computed(() => {
  const { model, summary, results, showsResults } = run
  if (!summary) return []
  // Unless the run simply lasts until its stop time, how long it took is the answer that was wanted.
  const isEndNews = summary.stopReason !== 'time' || limitedCounters(model).length > 0
  if (!results || !showsResults || !isEndNews) return headlines(model, summary)
  const dates = finishDates(model, results)
  return [dates.length > 0 ? dates : [endingOf(model, results)], ...headlines(model, summary)]
})

const costNote = computed(() => unitCostNote(rows.value))

const lack = computed(() =>
  run.summary && rows.value.length === 0 ? 'Add a counter to measure production.' : undefined,
)
</script>

<template>
  <FiguresPanel v-if="isVisible" :lack="lack" :caption="sources.figures?.scope">
    <div :class="{ many: rows.flat().length > MOST_IN_LARGE_TYPE }">
      <dl v-for="row in rows" :key="row[0].key">
        <div v-for="{ key, spreadOf, label, value, interval } in row" :key="key">
          <dt>
            <bdi>{{ label }}</bdi>
          </dt>
          <dd :data-figure="key" :class="{ date: spreadOf }">
            <SpreadLink :path="spreadOf ?? key"
              ><bdi dir="ltr">{{ value }}</bdi></SpreadLink
            >
            <wbr />
            <span v-if="interval" title="95% confidence interval">{{ interval }}</span>
          </dd>
        </div>
      </dl>
    </div>
    <p v-if="costNote" class="hint">{{ costNote }}</p>
    <RunAdvice />
  </FiguresPanel>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(180px, 100%), 1fr));
  gap: 4px 12px;
  margin: 0;
  user-select: text;
}

dl + dl {
  margin-top: 6px;
  padding-top: 6px;
  border-top: 1px solid var(--rule);
}

dt {
  color: var(--muted);
  font-size: 12px;
}

dd {
  margin: 0;
  font-size: clamp(17px, 2.45vh, 22px);
  font-weight: 700;
  font-variant-numeric: tabular-nums;
  line-height: 1.25;
}

dd.date {
  font-size: 15px;
}

dd span {
  color: var(--muted);
  font-size: 12px;
  font-weight: 400;
  margin-left: 6px;
  white-space: nowrap;
}

.many {
  container-type: inline-size;
}

@container (max-width: 371px) {
  .many dl > div {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 8px;
    padding-block: 2px;
  }

  .many dd {
    margin-left: auto;
    font-size: clamp(14px, 1.9vh, 19px);
  }

  .many dd.date {
    font-size: 12px;
  }

  .many dd span {
    margin-left: 4px;
    font-size: 11px;
  }
}
</style>
