<script setup lang="ts">
import type { Properties } from '../../bean-library/descriptor'
import { HOURS_PER_DAY, RUN_PROPERTIES, TIME_UNITS } from '../../engine/project/project'
import { setProjectProperty, setRunProperty } from '../document/edits'
import { useProject } from '../stores/project'
import PropertyField from './PropertyField.vue'

const PROJECT_PROPERTIES = {
  name: { kind: 'text', label: 'Project name', help: 'The title of the report.' },
  currency: { kind: 'text', label: 'Currency', help: 'The sign put before costs, such as $ or €.' },
  timeUnit: {
    kind: 'choice',
    label: 'Time unit',
    help: 'What every time in the model is measured in.',
    default: 'min',
    choices: TIME_UNITS,
  },
} as const satisfies Properties

defineOptions({ inheritAttrs: false })
const document = useProject()
</script>

<template>
  <div class="panel">
    <h2>Each run</h2>
    <PropertyField
      v-for="(property, key) in RUN_PROPERTIES"
      :key="key"
      :property="property"
      :value="document.project.run[key]"
      :place="{ property: `run.${key}` }"
      @set="document.edit(setRunProperty(key, $event))"
    />
    <h2>Project</h2>
    <PropertyField
      v-for="(property, key) in PROJECT_PROPERTIES"
      :key="key"
      :property="property"
      :value="document.project[key]"
      :place="{ property: key }"
      @set="document.edit(setProjectProperty(key, $event))"
    />
    <p class="hint">Another unit leaves the numbers as they are: 5 minutes become 5 hours.</p>
    <PropertyField
      v-if="document.project.timeUnit === 'd' || document.project.hoursPerDay !== undefined"
      :property="HOURS_PER_DAY"
      :value="document.project.hoursPerDay"
      :place="{ property: 'hoursPerDay' }"
      @set="document.edit(setProjectProperty('hoursPerDay', $event))"
    />
  </div>
</template>
