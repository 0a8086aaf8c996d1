<script setup lang="ts">
import { FileDown, Printer } from '@lucide/vue'
import type { IDockviewPanelProps } from 'dockview-vue'
import { computed, onBeforeUnmount, ref } from 'vue'
import { PAPERS } from '../../engine/report/paper'
import { perform } from '../shell/commands'
import { useRun } from '../stores/run'
import ExportMenu from './ExportMenu.vue'
import { useReport } from './report-store'
import ReportSheet from './ReportSheet.vue'

const { params } = defineProps<{ params: IDockviewPanelProps }>()
const run = useRun()
const report = useReport()
const canPrint = computed(() => run.results !== undefined && !run.isStale)

// A hidden report would be made again at every edit, for nobody.
const isVisible = ref(params.api.isVisible)
const watcher = params.api.onDidVisibilityChange((event) => (isVisible.value = event.isVisible))
onBeforeUnmount(() => watcher.dispose())
</script>

<template>
  <div class="preview">
    <div class="bar">
      <button :disabled="!canPrint" @click="perform('print')">
        <Printer :size="15" aria-hidden="true" /> Print
      </button>
      <button :disabled="!canPrint" @click="perform('savePdf')">
        <FileDown :size="15" aria-hidden="true" /> PDF
      </button>
      <ExportMenu :has-results="canPrint" />
      <select v-model="report.paper" aria-label="Paper size">
        <option v-for="paper in PAPERS" :key="paper">{{ paper }}</option>
      </select>
      <template v-if="run.results && run.isStale">
        <span class="stale">Out of date: the model has changed.</span>
        <button class="primary" @click="perform('run')">Run for a new report</button>
      </template>
      <span v-else-if="report.isPending" class="pending">
        Finishing the report… {{ Math.floor(run.explaining * 100) }}%
      </span>
    </div>
    <div class="desk" tabindex="0" role="region" aria-label="Report preview">
      <div v-if="run.results && isVisible" class="sheet" :class="report.paper"><ReportSheet /></div>
      <p v-else class="hint">
        {{
          run.stage === 'running'
            ? 'The report follows when the run ends.'
            : 'Press Run to make the report.'
        }}
      </p>
    </div>
  </div>
</template>

<style scoped>
.preview {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}

.bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
  padding: 8px 14px;
  border-bottom: 1px solid var(--rule);
}

.bar select {
  width: auto;
}

.pending {
  color: var(--muted);
}

.stale {
  color: var(--caution);
  font-weight: 600;
}

.desk {
  padding: 16px;
  overflow: auto;
  background: var(--ground);
}

/* As wide as the paper, with the PDF's margins, and as white in either theme. */
.sheet {
  max-width: 210mm;
  margin: auto;
  padding: 0.5in clamp(16px, 25% - 130px, 0.65in);
  background: white;
  box-shadow: 0 1px 4px #1b243329;
  user-select: text;
}

.sheet.Letter {
  max-width: 8.5in;
}

.hint {
  margin-top: 20%;
  text-align: center;
}
</style>
