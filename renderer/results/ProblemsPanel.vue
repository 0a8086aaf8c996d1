<script setup lang="ts">
import { CircleX, TriangleAlert } from '@lucide/vue'
import { isError, type Problem } from '../../engine/project/problem'
import { useProject } from '../stores/project'
import { useSelection } from '../stores/selection'
import { useWorkspace } from '../stores/workspace'
import { useProblems } from './problems'

const MOST_LISTED = 200

defineOptions({ inheritAttrs: false })
const document = useProject()
const selection = useSelection()
const workspace = useWorkspace()
const problems = useProblems()

/** Shows the place where the problem can be mended. */
function goTo({ beans, link, property }: Problem): void {
  const bean = document.project.beans.find(({ id }) => beans?.[0] === id)
  if (link === undefined && !bean) {
    return workspace.show(property?.startsWith('parameters.') ? 'parameters' : 'settings')
  }
  if (link === undefined) selection.selectBean(bean?.id)
  else selection.selectLink(link)
  workspace.show('model')
  workspace.show('inspector')
  if (bean) workspace.canvas?.reveal({ x: bean.x ?? 0, y: bean.y ?? 0 })
}
</script>

<template>
  <div class="panel">
    <ul aria-label="Problems">
      <li v-for="(problem, at) in problems.slice(0, MOST_LISTED)" :key="at">
        <button :class="problem.severity" @click="goTo(problem)">
          <component
            :is="isError(problem) ? CircleX : TriangleAlert"
            :size="15"
            role="img"
            :aria-label="problem.severity"
          />
          {{ problem.message }}
        </button>
      </li>
    </ul>
    <p v-if="problems.length === 0" class="hint">No problems.</p>
    <p v-if="problems.length > MOST_LISTED" class="hint">
      And {{ problems.length - MOST_LISTED }} more.
    </p>
  </div>
</template>

<style scoped>
ul {
  margin: 0 -6px;
  padding: 0;
  list-style: none;
}

button {
  align-items: start;
  justify-content: start;
  gap: 7px;
  width: 100%;
  height: auto;
  padding: 4px 6px;
  border: 0;
  font-size: 12px;
  text-align: left;
}

svg {
  flex: none;
  margin-top: 1px;
  color: var(--caution);
}

.error svg {
  color: var(--fault);
}
</style>
