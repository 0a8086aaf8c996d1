<script setup lang="ts">
// One constraint, as a planner says it: "finishes by 30 April with 90% confidence".
import { X } from '@lucide/vue'
import { computed, reactive } from 'vue'
import { isMoreWanted } from '../../engine/charts/study-spots'
import type { Formula } from '../../engine/project/project'
import { formatNumber } from '../../engine/results/format'
import { isDate } from '../../engine/study/bounds'
import { headingOf, unknownFigure } from '../../engine/study/figures'
import type { ConstraintSpec } from '../../engine/study/spec'
import { withField } from '../document/edits'
import { formulaFrom } from '../document/typed-value'
import TypedInput from '../inspector/TypedInput.vue'
import { useProject } from '../stores/project'
import FigurePicker from './FigurePicker.vue'

type Side = 'atMost' | 'atLeast'

const CHANCES = [0.5, 0.8, 0.9, 0.95, 0.99]

const { constraint } = defineProps<{ constraint: ConstraintSpec }>()
const emit = defineEmits<{ set: [constraint: ConstraintSpec, field?: string]; remove: [] }>()
const document = useProject()

const isFinish = computed(() => constraint.of === 'endTime')
const heading = computed(() => {
  const isKnown = unknownFigure(document.model, constraint.of).length === 0
  return isKnown ? headingOf(document.model, constraint.of) : undefined
})
const isShare = computed(() => heading.value?.measure === 'share')
/** A file may bound both sides. */
const sides = computed(() => {
  const given = (['atLeast', 'atMost'] as const).filter((side) => constraint[side] !== undefined)
  return given.length > 0 ? given : (['atMost'] as const)
})
const chances = computed(() => {
  const { chance = CHANCES[0] } = constraint
  return [...new Set([...CHANCES, chance])].sort((first, second) => first - second)
})

function inputType(side: Side): string {
  const bound = constraint[side] ?? ''
  const isDated = isFinish.value && document.model.site?.clock.isDated
  if (!isDated || !(bound === '' || isDate(bound))) return 'text'
  return String(bound).includes('T') ? 'datetime-local' : 'date'
}

/** A share is typed in per cent, and kept as a share. */
function shown(bound: Formula = ''): Formula {
  return isShare.value && typeof bound === 'number' ? Number((bound * 100).toPrecision(12)) : bound
}

const read = computed(() => {
  const { timeUnit, parameters } = document.project
  const holds = isShare.value ? undefined : heading.value?.measure
  const context = { holds, timeUnit, parameters, hoursPerDay: document.model.hoursPerDay }
  const bare = (typed: string): string => (isShare.value ? typed.replace(/%\s*$/, '') : typed)
  return (typed: string): Formula =>
    isDate(typed) ? typed : (formulaFrom(bare(typed), context) ?? '')
})

const texts = reactive({ atMost: '', atLeast: '' })

/** The unit, or what a bound came to that was typed with a unit of its own. */
function asideOf(side: Side): string {
  const unit = heading.value?.unit ?? ''
  const bound = shown(constraint[side])
  const typed = texts[side].trim()
  if (typed === String(bound) || Number(typed) === bound) return unit
  return typeof bound === 'number' ? `= ${formatNumber(bound)} ${unit}` : ''
}

function setBound(side: Side, typed: Formula): void {
  const isPercentage = isShare.value && typeof typed === 'number'
  const bound = isPercentage ? Number((typed / 100).toPrecision(12)) : typed
  emit('set', { ...constraint, [side]: bound }, side)
}

function turn(side: Side): void {
  const other = side === 'atMost' ? 'atLeast' : 'atMost'
  emit('set', { ...withField(constraint, side, undefined), [other]: constraint[side] ?? '' })
}

/** A bound on one figure would be nonsense on another, so it is asked for again. */
function setFigure(of: string): void {
  const bound = isMoreWanted(of) ? { atLeast: '' } : { atMost: '' }
  emit('set', withField({ of, ...bound }, 'chance', constraint.chance))
}

function setChance({ target }: Event): void {
  const { value } = target as HTMLSelectElement
  emit('set', withField(constraint, 'chance', value === '' ? undefined : Number(value)))
}
</script>

<template>
  <div class="card" role="group">
    <div class="line">
      <FigurePicker
        :model-value="constraint.of"
        aria-label="Figure to constrain"
        @update:model-value="setFigure"
      />
      <button
        class="icon"
        aria-label="Delete this constraint"
        title="Delete this constraint"
        @click="emit('remove')"
      >
        <X :size="14" aria-hidden="true" />
      </button>
    </div>
    <div v-for="(side, at) in sides" :key="at" class="line">
      <select
        class="side"
        :value="side"
        aria-label="Kind of bound"
        :disabled="sides.length > 1"
        @change="turn(side)"
      >
        <option value="atMost">{{ isFinish ? 'by' : 'at most' }}</option>
        <option value="atLeast">{{ isFinish ? 'after' : 'at least' }}</option>
      </select>
      <TypedInput
        :value="shown(constraint[side])"
        :read="read"
        :type="inputType(side)"
        :aria-label="isFinish ? 'Deadline' : 'Bound'"
        data-bound
        @text="texts[side] = $event"
        @set="setBound(side, $event)"
      />
      <span v-if="inputType(side) === 'text'" class="aside unit">{{ asideOf(side) }}</span>
    </div>
    <select :value="constraint.chance ?? ''" aria-label="Confidence" @change="setChance">
      <option value="">on average</option>
      <option v-for="chance in chances" :key="chance" :value="chance">
        with {{ Number((chance * 100).toPrecision(12)) }}% confidence
      </option>
    </select>
  </div>
</template>

<style scoped>
.side {
  flex: none;
  width: auto;
}

.unit {
  flex: none;
}
</style>
