<script setup lang="ts">
import { computed } from 'vue'
import { LINK_PROPERTIES, linkProperties, type LinkProperty } from '../../bean-library/link-rules'
import { initialUnits } from '../../engine/model/model'
import { joined } from '../../engine/project/wording'
import { setLinkProperty } from '../document/edits'
import { useProject } from '../stores/project'
import { useSelection } from '../stores/selection'
import PropertyField from './PropertyField.vue'

const { index } = defineProps<{ index: number }>()
const document = useProject()
const selection = useSelection()

const spec = computed(() => document.project.links[index])
const link = computed(() => document.model.links.find((known) => known.index === index))
const ends = computed(() => [spec.value.from, spec.value.to].map(nameOf))
const refusal = computed(() => !link.value && document.errors.find((known) => known.link === index))

/** One that does not belong here is shown too while it has a value, so that it can be emptied. */
const properties = computed(() => {
  const meant = link.value
    ? linkProperties(link.value.from.descriptor, link.value.to.descriptor)
    : []
  const all = Object.keys(LINK_PROPERTIES) as LinkProperty[]
  return all.filter((key) => meant.includes(key) || spec.value[key] !== undefined)
})

const carried = computed(() =>
  document.model.resources.filter(({ links }) => link.value && links.has(link.value)),
)
const homes = computed(() => {
  const stocked = document.model.beans.filter((bean) => initialUnits(bean) > 0)
  return [...new Set([...stocked.map(({ id }) => id), ...(spec.value.carries ?? [])])]
})

function nameOf(id: string): string {
  return document.model.beans.find((bean) => bean.id === id)?.name ?? id
}

function setCarries(carries: readonly string[] | undefined): void {
  document.endGesture()
  document.edit(setLinkProperty(index, 'carries', carries))
}

function toggle(home: string): void {
  const { carries = [] } = spec.value
  setCarries(carries.includes(home) ? carries.filter((id) => id !== home) : [...carries, home])
}

function toggleInference(): void {
  const inferred = carried.value.map(({ id }) => id)
  setCarries(spec.value.carries ? undefined : inferred)
}
</script>

<template>
  <h2>{{ spec.port === 'overflow' ? 'Overflow link' : 'Link' }}</h2>
  <p class="ends">
    From <bdi>{{ ends[0] }}</bdi> to <bdi>{{ ends[1] }}</bdi>
  </p>
  <p v-if="refusal" class="fault">{{ refusal.message }}</p>
  <PropertyField
    v-for="key in properties"
    :key="key"
    :property="LINK_PROPERTIES[key]"
    :value="spec[key]"
    :place="{ link: index, property: key }"
    @set="document.edit(setLinkProperty(index, key, $event))"
  />
  <template v-if="link">
    <h2>Carries</h2>
    <p class="ends">{{ joined(carried.map(({ name }) => name)) || 'No resource' }}</p>
    <label class="tick">
      <input type="checkbox" :checked="!spec.carries" @change="toggleInference" />
      Work this out from the diagram
    </label>
    <template v-if="spec.carries">
      <label v-for="home in homes" :key="home" class="tick home">
        <input type="checkbox" :checked="spec.carries.includes(home)" @change="toggle(home)" />
        <bdi>{{ nameOf(home) }}</bdi>
      </label>
    </template>
  </template>
  <button class="danger" @click="selection.remove()">Delete link</button>
</template>

<style scoped>
.ends {
  margin: 0 0 10px;
}

.ends bdi {
  font-weight: 600;
}

.home {
  margin-left: 22px;
}

.danger {
  margin-top: 10px;
}
</style>
