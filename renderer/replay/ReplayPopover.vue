<script setup lang="ts">
// A button, and the small form that it opens.
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'

defineOptions({ inheritAttrs: false })
defineProps<{ label: string }>()
const isOpen = defineModel<boolean>('open')
</script>

<template>
  <PopoverRoot v-model:open="isOpen">
    <PopoverTrigger v-bind="$attrs" :aria-label="label"><slot name="button" /></PopoverTrigger>
    <PopoverPortal to="#studio">
      <PopoverContent
        class="replay-popover"
        side="top"
        align="end"
        :side-offset="6"
        :collision-padding="8"
      >
        <slot />
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style>
.replay-popover {
  z-index: 1500;
  width: 320px;
  max-height: var(--reka-popover-content-available-height);
  padding: 12px 12px 2px;
  overflow-y: auto;
  border: 1px solid var(--rule);
  border-radius: 8px;
  background: var(--paper);
  box-shadow: var(--lift);
  outline: none;
  overflow-wrap: anywhere;
}

.replay-popover .field .hint {
  margin: 4px 0 0;
}
</style>
