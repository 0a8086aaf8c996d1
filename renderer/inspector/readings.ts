import type { Gauge, Reading } from '../../bean-library/live'
import { withBeanNames } from '../../engine/formula/bean-names'
import { gaugeCall } from '../../engine/formula/readings'
import { gaugesFor } from '../../engine/model/live-values'
import type { Model } from '../../engine/model/model'

interface ReadingGroup {
  readonly label: string
  /** `text` is what goes into the formula. */
  readonly choices: readonly { readonly label: string; readonly text: string }[]
}

/** A longer list is slower to search than the name is to type. */
const MOST_BEANS = 60

const NAMES: readonly [Reading, name: string, label: string][] = [
  ['clock', 'clock', 'Time since the run began'],
  ['repetition', 'repetition', 'Repetition: 1, 2, 3…'],
  ['unit', 'priority', "The unit's priority"],
  ['unit', 'due', "The unit's due time"],
  ['unit', 'age', "The unit's time since its source"],
]

const GAUGE_LABELS: readonly [Gauge, string][] = [
  ['length', 'Units waiting in'],
  ['count', 'Count so far at'],
  ['active', 'Tasks under way in'],
]

/** All that a field's formula can read in this model. */
export function readingGroups(reads: readonly Reading[], model: Model): ReadingGroup[] {
  const { parameters, beans } = model
  const names = NAMES.filter(([kind, name]) => reads.includes(kind) && !parameters.has(name))
  const ofBeans = GAUGE_LABELS.map(([gauge, label]) => ({
    label,
    choices: beans
      .filter(({ descriptor }) => gaugesFor(descriptor).includes(gauge))
      .slice(0, MOST_BEANS)
      .map(({ id, name }) => ({ label: name, text: gaugeCall(gauge, id) })),
  }))
  return [
    { label: 'As it stands', choices: names.map(([, text, label]) => ({ label, text })) },
    ...(reads.includes('beans') ? ofBeans : []),
  ].filter(({ choices }) => choices.length > 0)
}

/** Types a reading into a field, at its caret. */
export function insertReading(input: HTMLInputElement, text: string, model: Model): void {
  const { value, selectionStart, selectionEnd } = input
  const [start, end] = [selectionStart ?? value.length, selectionEnd ?? value.length]
  const gap = /[^\s(]$/.test(value.slice(0, start)) ? ' ' : ''
  input.setRangeText(gap + withBeanNames(text, model.project.beans), start, end, 'end')
  input.dispatchEvent(new Event('input'))
  input.focus()
}
