<script setup lang="ts">
import { useEventListener, useMediaQuery } from '@vueuse/core'
import { DockviewVue, type DockviewReadyEvent, type VueComponent } from 'dockview-vue'
import { computed, ref, useTemplateRef, watch, type Component } from 'vue'
import ProductionPanel from '../charts/ProductionPanel.vue'
import QueuesPanel from '../charts/QueuesPanel.vue'
import TimelinePanel from '../charts/TimelinePanel.vue'
import UtilizationPanel from '../charts/UtilizationPanel.vue'
import { onCopy, onPaste } from '../editor/clipboard'
import ModelPanel from '../editor/ModelPanel.vue'
import { useHelp } from '../help/help-store'
import HistoryPanel from '../history/HistoryPanel.vue'
import InspectorPanel from '../inspector/InspectorPanel.vue'
import ParametersPanel from '../inspector/ParametersPanel.vue'
import SettingsPanel from '../inspector/SettingsPanel.vue'
import LivePanel from '../live/LivePanel.vue'
import PalettePanel from '../palette/PalettePanel.vue'
import TracePanel from '../replay/TracePanel.vue'
import ReportPanel from '../report/ReportPanel.vue'
import CountersPanel from '../results/CountersPanel.vue'
import ProblemsPanel from '../results/ProblemsPanel.vue'
import { useProject } from '../stores/project'
import { useWorkspace } from '../stores/workspace'
import StudyPanel from '../study/StudyPanel.vue'
import type { PanelId } from './panel-layout'
import { keepPanelShares } from './panel-shares'
import PanelTab from './PanelTab.vue'
import { closeUpPanels } from './room-for-help'
import { followSheetTabs } from './sheet-tabs'
import { restoreLayout, storeLayout } from './stored-layout'

const PANELS: Record<PanelId, Component> = {
  beans: PalettePanel,
  parameters: ParametersPanel,
  model: ModelPanel,
  study: StudyPanel,
  report: ReportPanel,
  history: HistoryPanel,
  inspector: InspectorPanel,
  settings: SettingsPanel,
  counters: CountersPanel,
  problems: ProblemsPanel,
  utilization: UtilizationPanel,
  timeline: TimelinePanel,
  queues: QueuesPanel,
  production: ProductionPanel,
  trace: TracePanel,
  live: LivePanel,
}
const TAB: Component = PanelTab
const THEME = { name: 'sitecycle', className: 'dockview-theme-light' }

const workspace = useWorkspace()
const project = useProject()
const help = useHelp()
const frame = useTemplateRef<HTMLElement>('frame')

/** The same width as in the studio's own styles. */
const isNarrow = useMediaQuery('(max-width: 1259px)')
const isCramped = computed(() => isNarrow.value && help.isOpen && help.isBeside)
const isEnlarged = ref(false)
let spreadPanels: (() => void) | undefined

/** Moving a panel would end an enlarged view, so it waits for that. */
function fitBesideHelp(): void {
  const { dock } = workspace
  if (!dock || !frame.value || isEnlarged.value || isCramped.value === Boolean(spreadPanels)) return
  spreadPanels?.()
  spreadPanels = isCramped.value ? closeUpPanels(dock, frame.value) : undefined
}
watch([isCramped, isEnlarged], fitBesideHelp, { flush: 'post' })

function arrange({ api }: DockviewReadyEvent): void {
  workspace.dock = api
  restoreLayout(api)
  api.onDidLayoutChange(() => {
    if (!spreadPanels) storeLayout(api)
  })
  api.onDidMaximizedGroupChange(({ isMaximized }) => (isEnlarged.value = isMaximized))
  followSheetTabs(api)
  keepPanelShares(api)
}

function showAllPanels(): void {
  if (workspace.dock?.hasMaximizedGroup()) workspace.dock.exitMaximizedGroup()
}

// Captured, so that it is still known whether the key was meant for a menu or a question.
useEventListener(
  'keydown',
  ({ key }) => {
    const taker = '[role="menu"], dialog[open], .help:focus-within'
    if (key === 'Escape' && !document.querySelector(taker)) showAllPanels()
  },
  { capture: true },
)
useEventListener(document, ['copy', 'cut'], onCopy)
useEventListener(document, 'paste', onPaste)
// Another project must not open behind an enlarged chart.
watch(() => project.loads, showAllPanels, { flush: 'sync' })
// Nor behind the last one's study, report or live session.
watch(
  () => project.loads,
  () => {
    const covers = (['study', 'report', 'live'] as const).map(workspace.panelOf)
    if (covers.some((panel) => panel?.api.isVisible)) workspace.show('model')
  },
)
</script>

<template>
  <!-- The library's floating panels have faults that a screen reader trips over. -->
  <main ref="frame">
    <DockviewVue
      class="dock"
      :components="PANELS as Record<string, VueComponent>"
      :default-tab-component="TAB as VueComponent"
      :theme="THEME"
      disable-floating-groups
      @ready="arrange"
    />
  </main>
</template>
