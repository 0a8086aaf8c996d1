<script setup lang="ts">
import { computed } from 'vue'
import type { Diagram, DrawnLink } from '../../engine/diagram/diagram'
import { borderPoint, contains } from '../../engine/diagram/geometry'
import { arrowhead } from '../../engine/diagram/link-lines'
import { useProject } from '../stores/project'
import { useSelection } from '../stores/selection'
import { useWorkspace } from '../stores/workspace'
import type { Canvas } from './canvas'

const { diagram, canvas } = defineProps<{ diagram: Diagram; canvas: Canvas }>()
const document = useProject()
const selection = useSelection()
const workspace = useWorkspace()

const faulty = computed(() => new Set(document.errors.map((problem) => problem.link)))

/** The link that is being drawn, between a bean and the pointer. */
const loose = computed(() => {
  const start = canvas.wiring.start.value
  const bean = start && diagram.beans.find((drawn) => drawn.bean.id === start.bean)
  if (!start || !bean) return undefined
  const pointer = canvas.pointer.value
  if (contains(bean, pointer)) return undefined
  const border = borderPoint(bean, bean, pointer)
  const [from, to] = start.side === 'output' ? [border, pointer] : [pointer, border]
  return { path: `M${from.x} ${from.y}L${to.x} ${to.y}`, arrowhead: arrowhead(from, to) }
})

function colourOf(link: DrawnLink): string {
  return faulty.value.has(link.index) ? 'var(--fault)' : link.colour
}

function pick(link: DrawnLink): void {
  selection.selectLink(link.index)
  workspace.show('inspector')
}
</script>

<template>
  <svg class="links">
    <g
      v-for="link in diagram.links"
      :key="link.index"
      class="link"
      :class="{ selected: selection.linkIndex === link.index }"
      :style="{ color: colourOf(link) }"
      :data-link-index="link.index"
      :aria-label="`Link from ${link.from.bean.name} to ${link.to.bean.name}`"
      role="img"
      tabindex="0"
      @pointerdown.stop="pick(link)"
      @focus="selection.selectLink(link.index)"
    >
      <path class="reach" :d="link.path" />
      <path
        class="line"
        :class="{ overflow: link.isOverflow }"
        :d="link.path"
        stroke="currentColor"
      />
      <path :d="link.arrowhead" fill="currentColor" />
      <text v-if="link.label" class="link-label" :x="link.middle.x" :y="link.middle.y">
        {{ link.label }}
      </text>
    </g>
    <g v-if="loose" class="loose">
      <path class="line overflow" :d="loose.path" stroke="currentColor" />
      <path :d="loose.arrowhead" fill="currentColor" />
    </g>
  </svg>
</template>

<style scoped>
.links {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: visible;
}

.link {
  outline: none;
  cursor: pointer;
}

/* A wider, unseen line makes a link easy to click. */
.reach {
  fill: none;
  stroke: transparent;
  stroke-width: 12;
}

.link:hover .reach {
  stroke: #1f62cc14;
}

.link.selected .reach {
  stroke: #1f62cc38;
}

.loose {
  color: var(--accent);
  pointer-events: none;
}
</style>
