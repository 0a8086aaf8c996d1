<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue'
import type { Column } from './scenario-columns'

defineProps<{ column: Column; order?: 'ascending' | 'descending' }>()
defineEmits<{ sort: [] }>()
</script>

<template>
  <th scope="col" :class="{ text: column.isText }" :aria-sort="order">
    <button :title="column.hint" @click="$emit('sort')">
      <span>
        <bdi>{{ column.label }}</bdi>
        <small v-if="column.unit">{{ ' ' }}{{ column.unit }}</small>
      </span>
      <component
        :is="order === 'descending' ? ArrowDown : ArrowUp"
        v-if="order"
        :size="12"
        aria-hidden="true"
      />
    </button>
  </th>
</template>

<style scoped>
th button {
  gap: 2px;
  height: auto;
  min-height: 24px;
  padding: 3px 0;
  border: 0;
  background: none;
  font-weight: 600;
  line-height: 1.25;
  text-align: inherit;
}

th bdi {
  display: block;
  width: max-content;
  max-width: 10em;
  margin-left: auto;
}

th.text bdi {
  max-width: 16em;
  margin-left: 0;
}

th small {
  display: block;
  color: var(--muted);
  font-size: 11px;
  font-weight: 400;
}
</style>
