import { expect, test } from 'vitest'
import { computed, shallowRef } from 'vue'
import { useHireRate } from '../../renderer/inspector/hire-rate'

function inspect(rates) {
  const project = shallowRef({ beans: [{ id: 'trucks', type: 'queue', ...rates }] })
  const bean = computed(() => project.value.beans[0])
  const edits = []
  const hire = useHireRate(bean, (edit) => {
    edits.push(edit)
    project.value = edit.apply(project.value)
  })
  return { ...hire, project, edits, rates: () => [bean.value.costBusy, bean.value.costIdle] }
}

test('a first rate is typed once, undoes as one, and is emptied as one', () => {
  const { set, rates, edits } = inspect({})
  for (const typed of [9, 90]) set('costBusy', typed)
  expect(rates()).toEqual([90, 90])
  expect(edits.map(({ mergeKey }) => mergeKey)).toEqual(Array(2).fill('bean trucks costBusy'))
  set('costBusy', undefined)
  expect(rates()).toEqual([undefined, undefined])
})

test('a file with only a rate at work keeps its free waiting, until the box is ticked', () => {
  const { set, rates, isSameWhenIdle, isWaitingFree } = inspect({ costBusy: 60 })
  expect([isSameWhenIdle.value, isWaitingFree.value]).toEqual([false, true])
  for (const typed of [undefined, 7, 70]) set('costBusy', typed)
  expect(rates()).toEqual([70, undefined])
  isSameWhenIdle.value = true
  expect(rates()).toEqual([70, 70])
})

test('rates that differ stay apart, even if they are equal for a keystroke', () => {
  const { set, rates } = inspect({ costBusy: 60, costIdle: 9 })
  for (const typed of [9, 90]) set('costBusy', typed)
  expect(rates()).toEqual([90, 9])
})

test('a rate when idle, or the box, sets them apart and changes nothing else', () => {
  const [typed, unticked] = [0, 1].map(() => inspect({ costBusy: 'hire', costIdle: 'hire' }))
  typed.set('costIdle', 30)
  expect([typed.isSameWhenIdle.value, typed.rates()]).toEqual([false, ['hire', 30]])
  unticked.isSameWhenIdle.value = false
  unticked.set('costBusy', 80)
  expect(unticked.rates()).toEqual([80, 'hire'])
})

test('undoing a rate when idle ticks the box again', () => {
  const { set, rates, project, isSameWhenIdle } = inspect({ costBusy: 105, costIdle: 105 })
  const before = project.value
  set('costIdle', 5)
  project.value = before
  expect(isSameWhenIdle.value).toBe(true)
  set('costBusy', 77)
  expect(rates()).toEqual([77, 77])
})
