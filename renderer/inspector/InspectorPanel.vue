<script setup lang="ts">
import { useProject } from '../stores/project'
import { useSelection } from '../stores/selection'
import { useWorkspace } from '../stores/workspace'
import BeanInspector from './BeanInspector.vue'
import LinkInspector from './LinkInspector.vue'

defineOptions({ inheritAttrs: false })
const document = useProject()
const selection = useSelection()
const workspace = useWorkspace()

function leaveField({ target, isComposing }: KeyboardEvent): void {
  if (target instanceof HTMLInputElement && !isComposing) workspace.canvas?.focus()
}
</script>

<template>
  <div class="panel" @keydown.esc="leaveField" @keydown.enter="leaveField">
    <BeanInspector v-if="selection.bean" :key="selection.bean.id" :bean="selection.bean" />
    <LinkInspector
      v-else-if="selection.linkIndex !== undefined && document.project.links[selection.linkIndex]"
      :key="selection.linkIndex"
      :index="selection.linkIndex"
    />
    <template v-else>
      <h2>Nothing selected</h2>
      <p class="hint">Click a bean or a link in the model to see and change it here.</p>
      <p class="hint">
        Units wait in <strong>queues</strong>. A <strong>combi</strong> starts once every queue
        before it holds a unit, and a <strong>normal</strong> as soon as one arrives. Lead each
        truck or crew back to its queue, and put a <strong>counter</strong> where work is done.
      </p>
    </template>
  </div>
</template>
