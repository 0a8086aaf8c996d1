<script setup lang="ts">
import { computed } from 'vue'
import { borderPath, type BeanSymbol } from '../../bean-library/symbols'

const { symbol, scale } = defineProps<{ symbol: BeanSymbol; scale: number }>()
const lowered = computed(() => (symbol.hasFlag && scale < 1 ? 14 : 0))
</script>

<template>
  <svg class="diagram" aria-hidden="true">
    <g :transform="`scale(${scale}) translate(0 ${lowered})`">
      <path class="border" :d="borderPath(symbol)" />
      <path v-if="symbol.mark" class="mark" :d="symbol.mark" />
    </g>
  </svg>
</template>

<style scoped>
svg {
  width: 1px;
  height: 1px;
  overflow: visible;
}

svg.diagram path {
  stroke-width: 1.2;
  vector-effect: non-scaling-stroke;
}
</style>
