<script setup lang="ts">
import { computed } from 'vue'
import { reportMarkup } from '../../engine/report/report'
import { useFiles } from '../stores/files'
import { useRun } from '../stores/run'

const files = useFiles()
const run = useRun()
const markup = computed(() => run.results && reportMarkup(run.model, run.results, files.title).text)
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- The report's markup escapes all that users type. -->
  <div v-if="markup" v-html="markup" />
</template>
