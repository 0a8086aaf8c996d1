<script setup lang="ts">
import { computed } from 'vue'
import { borderPath } from '../../bean-library/symbols'
import type { DrawnBean } from '../../engine/diagram/diagram'
import { useProject } from '../stores/project'
import { useSelection } from '../stores/selection'
import BeanLevel from './BeanLevel.vue'
import BeanPort from './BeanPort.vue'
import type { Canvas } from './canvas'
import { nameBean, refuseWire } from './drawing'
import { endsOf, type Port } from './wiring'

const { drawn, canvas } = defineProps<{ drawn: DrawnBean; canvas: Canvas }>()
const document = useProject()
const selection = useSelection()

const id = computed(() => drawn.bean.id)
const size = computed(() => ({
  width: `${drawn.symbol.width}px`,
  height: `${drawn.symbol.height}px`,
}))
const wireStart = computed(() => canvas.wiring.start.value)
const hasError = computed(() =>
  document.errors.some(({ beans, link }) => link === undefined && beans?.includes(id.value)),
)

/** While a link is being drawn: whether it may end here. */
const isTarget = computed(() => {
  const start = wireStart.value
  if (!start || start.bean === id.value) return undefined
  return refuseWire(document.model, ...endsOf(start, id.value)) === undefined
})

const ports = computed(() => {
  const { descriptor, settings } = drawn.bean
  const port = (side: Port['side'], name: Port['name']): Port => ({ bean: id.value, side, name })
  // Nothing overflows a queue that has no capacity.
  const outputs = descriptor.outputs.filter((name) => name === 'out' || settings.has('capacity'))
  return [
    ...(wireStart.value ? [port('input', 'body')] : []),
    ...(descriptor.role === 'source' ? [] : [port('input', 'in')]),
    ...outputs.map((name) => port('output', name)),
  ]
})

function onFocus(): void {
  selection.selectBean(id.value)
  canvas.reveal(drawn)
}
</script>

<template>
  <div
    class="bean"
    :class="{
      selected: selection.beanId === id,
      faulty: hasError,
      wiring: wireStart,
      target: isTarget,
      barred: isTarget === false,
    }"
    :style="size"
    :data-bean-id="id"
    :aria-label="`${drawn.bean.name}, ${drawn.bean.descriptor.type}`"
    :title="drawn.bean.name"
    role="group"
    tabindex="0"
    @focus="onFocus"
    @dblclick="nameBean(id)"
  >
    <svg>
      <path class="border" :d="borderPath(drawn.symbol)" />
      <path v-if="drawn.symbol.mark" class="mark" :d="drawn.symbol.mark" />
      <text v-for="(line, at) in drawn.text" :key="at" :class="line.kind" :y="line.y">
        {{ line.text }}
      </text>
      <BeanLevel :drawn="drawn" />
    </svg>
    <BeanPort v-for="port in ports" :key="port.name" :port="port" :canvas="canvas" />
  </div>
</template>

<style scoped>
.bean {
  position: absolute;
  outline: none;
  transform: translate(-50%, -50%);
  cursor: grab;
}

svg {
  position: absolute;
  top: 50%;
  left: 50%;
  width: 1px;
  height: 1px;
  overflow: visible;
}

.bean:hover,
.bean.selected {
  --port-opacity: 1;
}

.bean.faulty .border {
  fill: var(--fault-ground);
  stroke: var(--fault);
}

.bean.selected :is(.border, .mark) {
  stroke: var(--accent);
  stroke-width: 2.5;
}

.bean.target :is(.border, .mark) {
  stroke: var(--accent);
}

.bean.target:hover .border {
  fill: var(--accent-ground);
}

.bean.barred {
  opacity: 0.45;
}
</style>
