<script setup lang="ts">
// A list of any length as lines of text, so that a spreadsheet's column can be pasted in.
import { computed, ref, toRaw, useId, watch } from 'vue'
import type { DistributionParameter } from '../../bean-library/distributions/distribution'
import { isError, type Place } from '../../engine/project/problem'
import type { Formula } from '../../engine/project/project'
import { formatNumber } from '../../engine/results/format'
import { useLevel } from '../stores/level'
import { focusField, problemsAt } from './field-problems'
import { linesOf, listFrom } from './pasted-cells'

/** A text box takes seconds to lay out many more lines than this. */
const MOST_SHOWN = 2000

const { parameter, list, place } = defineProps<{
  parameter: DistributionParameter
  list: readonly Formula[]
  place: Place
  problemsId: string
}>()
const emit = defineEmits<{ set: [list: Formula[]] }>()
const document = useLevel()
const id = useId()

const isTooLong = computed(() => list.length > MOST_SHOWN)
const typed = ref(textOf(list))
const count = computed(() => `${formatNumber(list.length, 9)} in all.`)
let lastTyped: readonly Formula[] | undefined

// What was typed stays as it is, until the list is changed from elsewhere, as by Undo.
watch(
  () => list,
  () => {
    if (toRaw(list) !== lastTyped || isTooLong.value) typed.value = textOf(list)
  },
)

function textOf(values: readonly Formula[]): string {
  return values.length > MOST_SHOWN ? '' : values.join('\n')
}

function onInput(event: Event): void {
  typed.value = (event.target as HTMLTextAreaElement).value
  setFrom(typed.value)
}

/** A column too long to show never enters the box. */
function onPaste(event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData('text') ?? ''
  document.endGesture()
  if (linesOf(pasted).length <= MOST_SHOWN) return
  event.preventDefault()
  const { value, selectionStart, selectionEnd } = event.target as HTMLTextAreaElement
  setFrom([value.slice(0, selectionStart), pasted, value.slice(selectionEnd)].join('\n'))
}

function clear(): void {
  document.endGesture()
  emit('set', [])
  void focusField(place.property)
}

function setFrom(text: string): void {
  const { timeUnit, parameters } = document.project
  const { hoursPerDay } = document.model
  const read = listFrom(text, { holds: parameter.measure, timeUnit, parameters, hoursPerDay })
  if (read.length === list.length && read.every((value, row) => value === list[row])) return
  lastTyped = read
  emit('set', read)
}

/** The project's Undo covers typing. The browser's own would count as a new edit. */
function refuseSlips(event: InputEvent): void {
  const wouldReplaceAll = isTooLong.value && event.inputType !== 'insertFromPaste'
  if (event.inputType.startsWith('history') || wouldReplaceAll) event.preventDefault()
}
</script>

<template>
  <div class="field">
    <label :for="id">{{ parameter.label }}</label>
    <textarea
      :id="id"
      :value="typed"
      :rows="isTooLong ? 3 : 6"
      :placeholder="isTooLong ? 'Too many to edit here. Paste a column to replace them.' : ''"
      spellcheck="false"
      :data-field="place.property"
      :aria-invalid="problemsAt(document.problems, place).some(isError)"
      :aria-describedby="`${id}-count ${problemsId}`"
      @beforeinput="refuseSlips"
      @paste="onPaste"
      @input="onInput"
    />
    <p :id="`${id}-count`" class="hint">
      {{ count }}
      <button v-if="isTooLong" class="link" @click="clear">Remove all</button>
      <template v-else>One a line, or paste a column.</template>
    </p>
  </div>
</template>

<style scoped>
.hint {
  margin: 3px 0 0;
}
</style>
