<script setup lang="ts">
import ReplayBar from '../replay/ReplayBar.vue'
import ModelCanvas from './ModelCanvas.vue'

defineOptions({ inheritAttrs: false })
</script>

<template>
  <div class="model">
    <ModelCanvas />
    <ReplayBar />
  </div>
</template>

<style scoped>
.model {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  height: 100%;
}
</style>
