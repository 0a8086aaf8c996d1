<script setup lang="ts">
import { provide } from 'vue'
import { useProject } from '../stores/project'
import { SHEET, useSheets } from '../stores/sheets'
import ParameterList from './ParameterList.vue'

defineOptions({ inheritAttrs: false })
const document = useProject()
// These are the project's, whichever sheet is in front.
provide(SHEET, useSheets().top)
</script>

<template>
  <div class="panel">
    <p class="hint">
      Name a number once, and type its name in any field: <code>trucks</code>, or
      <code>distance / speed * 60</code>.
    </p>
    <ParameterList :key="document.loads" />
  </div>
</template>

<style scoped>
code {
  color: var(--ink);
  font: inherit;
  white-space: nowrap;
}
</style>
