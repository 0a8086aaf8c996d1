<script setup lang="ts">
import { watchEffect } from 'vue'
import SiteDialog from '../calendars/SiteDialog.vue'
import FileDrop from '../files/FileDrop.vue'
import { useHelp } from '../help/help-store'
import HelpWindow from '../help/HelpWindow.vue'
import { useHistory } from '../history/history-store'
import { host } from '../host/host'
import NowDialog from '../now/NowDialog.vue'
import { useOwnBeans } from '../own-beans/own-beans'
import ReportSheet from '../report/ReportSheet.vue'
import { usePrinting } from '../report/printing'
import SpreadDialog from '../results/SpreadDialog.vue'
import PageGreeting from '../share/PageGreeting.vue'
import { isSharedPage } from '../share/this-page'
import { useFiles } from '../stores/files'
import { useProject } from '../stores/project'
import { useWorkspace } from '../stores/workspace'
import WelcomeScreen from '../welcome/WelcomeScreen.vue'
import { commandStates } from './command-states'
import { perform } from './commands'
import NoticeBanner from './NoticeBanner.vue'
import QuestionDialog from './QuestionDialog.vue'
import StatusBar from './StatusBar.vue'
import StudioDock from './StudioDock.vue'
import StudioToolbar from './StudioToolbar.vue'

const files = useFiles()
const help = useHelp()
const project = useProject()
const printing = usePrinting()
const workspace = useWorkspace()

watchEffect(() => {
  const name = isSharedPage ? files.title : (files.file?.name ?? files.title)
  document.title = `${project.isEdited ? '• ' : ''}${name} – SiteCycle`
})
watchEffect(() => document.body.classList.toggle('has-help-beside', help.isOpen && help.isBeside))
watchEffect(() => host.setCommandStates(commandStates()))
host.onCommand((command) => void perform(command))
useOwnBeans()
// A store's warnings are told whether or not the history is on show.
useHistory()
void files.start()
</script>

<template>
  <div class="studio" :inert="workspace.isWelcoming" @focusin="project.endGesture()">
    <div class="top">
      <StudioToolbar />
      <PageGreeting v-if="isSharedPage" />
    </div>
    <StudioDock />
    <StatusBar />
  </div>
  <WelcomeScreen v-if="workspace.isWelcoming" />
  <HelpWindow v-if="help.isOpen" />
  <NoticeBanner />
  <SpreadDialog />
  <SiteDialog />
  <NowDialog />
  <QuestionDialog />
  <FileDrop v-if="!isSharedPage" />
  <Teleport v-if="printing.isUnderWay" to="#printed">
    <ReportSheet />
  </Teleport>
</template>

<style scoped>
.studio {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  height: 100vh;
  margin-right: var(--beside-studio);
}

.top {
  container-type: inline-size;
}

/* The toolbar needs the whole width of a narrow window, so there Help begins under it. */
@media (max-width: 1259px) {
  .top {
    margin-right: calc(-1 * var(--beside-studio));
  }

  .studio:not([inert]) ~ aside.help {
    top: 47px;
  }
}

/* It keeps its size behind the welcome screen, so that panels and the view stay as they were. */
.studio[inert] {
  visibility: hidden;
  opacity: 0;
}
</style>
