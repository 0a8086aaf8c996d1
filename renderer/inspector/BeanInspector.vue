<script setup lang="ts">
import { computed } from 'vue'
import type { Property, TextProperty } from '../../bean-library/descriptor'
import type { Bean } from '../../engine/model/model'
import type { PropertyValue } from '../../engine/project/project'
import { setBeanProperty } from '../document/edits'
import { renameBean } from '../document/wiring-edits'
import { useLevel } from '../stores/level'
import { useSelection } from '../stores/selection'
import BeanFacts from './BeanFacts.vue'
import BranchShares from './BranchShares.vue'
import { useHireRate } from './hire-rate'
import { useOpenedSections } from './opened-sections'
import PropertyField from './PropertyField.vue'

const NAME: TextProperty = {
  kind: 'text',
  label: 'Name',
  help: 'What the diagram and the report call this bean.',
}

const HIRE_HELP = 'As with hired plant: what you type at work is also put in for idle time.'

const { bean } = defineProps<{ bean: Bean }>()
const document = useLevel()
const selection = useSelection()
const opened = useOpenedSections()

const spec = computed(() => document.project.beans[bean.index])
const hire = useHireRate(spec, (edit) => document.edit(edit))

/** Properties under their headings. Those with none come first, and are never folded away. */
const sections = computed(() => {
  const properties: [string, Property][] = [
    ['name', NAME],
    ...Object.entries(bean.descriptor.properties),
  ]
  return [...new Set(properties.map(([, { section }]) => section))].map((heading) => ({
    heading,
    fields: properties.filter(([, { section }]) => section === heading),
  }))
})

// Worked out once, or a section would fold up as soon as its last field was emptied.
const inUse = new Set(
  sections.value
    .filter(
      ({ heading, fields }) =>
        opened.has(spec.value.type, heading) ||
        fields.some(([key]) => spec.value[key] !== undefined),
    )
    .map(({ heading }) => heading),
)

function onFold(heading: string, { currentTarget }: MouseEvent): void {
  const wasOpen = (currentTarget as HTMLElement).closest('details')?.open
  opened.note(spec.value.type, heading, !wasOpen)
}

function set(key: string, value: PropertyValue | undefined): void {
  if (key === 'name') document.edit(renameBean(bean.id, value as string | undefined))
  else if (key === 'costBusy' || key === 'costIdle') hire.set(key, value)
  else document.edit(setBeanProperty(bean.id, key, value))
}
</script>

<template>
  <div>
    <h2 :title="`Its id in the file is ${bean.id}`">{{ bean.descriptor.label }}</h2>
    <component
      :is="heading ? 'details' : 'div'"
      v-for="{ heading, fields } in sections"
      :key="heading ?? ''"
      :open="heading && inUse.has(heading) ? true : undefined"
    >
      <summary v-if="heading" @click="onFold(heading, $event)">{{ heading }}</summary>
      <template v-for="[key, property] in fields" :key="key">
        <PropertyField
          :property="property"
          :value="spec[key]"
          :place="{ beans: [bean.id], property: key }"
          @set="set(key, $event)"
        />
        <label v-if="key === 'costBusy'" class="tick" :title="HIRE_HELP">
          <input v-model="hire.isSameWhenIdle.value" type="checkbox" />
          Paid the same while it waits
        </label>
        <p v-if="key === 'costIdle' && hire.isWaitingFree.value" class="hint free">
          Waiting costs nothing.
        </p>
      </template>
    </component>
    <BranchShares :bean="bean" />
    <BeanFacts :bean="bean" />
    <button class="danger" @click="selection.remove()">Delete bean</button>
  </div>
</template>

<style scoped>
summary {
  margin: 12px 0 8px;
  font-weight: 600;
  cursor: pointer;
}

.free {
  margin: -4px 0 10px;
}

.danger {
  margin-top: 16px;
}
</style>
