// Most plant is paid by the hour, at work or not. The file has two rates, and this types both.
import { computed, ref, type ComputedRef, type Ref, type WritableComputedRef } from 'vue'
import type { BeanSpec, PropertyValue } from '../../engine/project/project'
import { setBeanProperty, together, type Edit } from '../document/edits'

interface HireRate {
  /** It starts true where the two rates are equal, or neither is given. */
  readonly isSameWhenIdle: WritableComputedRef<boolean>
  /** A rate at work alone makes waiting free, and so a larger fleet look cheap. */
  readonly isWaitingFree: ComputedRef<boolean>
  set(key: 'costBusy' | 'costIdle', value: PropertyValue | undefined): void
}

export function useHireRate(bean: Readonly<Ref<BeanSpec>>, edit: (edit: Edit) => void): HireRate {
  const areEqual = computed(() => (bean.value.costBusy ?? 0) === (bean.value.costIdle ?? 0))
  const rates = computed(() => JSON.stringify([bean.value.costBusy, bean.value.costIdle]))
  /**
   * Rates that were set apart stay so, though a 9 on the way to 90 may make them equal.
   * An undo brings other rates, and so ends that.
   */
  const ratesSetApart = ref<string>()

  const isSameWhenIdle = computed({
    get: () => areEqual.value && ratesSetApart.value !== rates.value,
    set(isSame) {
      ratesSetApart.value = isSame ? undefined : rates.value
      if (!isSame || areEqual.value) return
      const { id, costBusy, costIdle } = bean.value
      // A lone rate when idle is not thrown away for an empty field.
      const [key, rate] = costBusy === undefined ? ['costBusy', costIdle] : ['costIdle', costBusy]
      edit(together('Change bean', setBeanProperty(id, key, rate)))
    },
  })

  function set(key: 'costBusy' | 'costIdle', value: PropertyValue | undefined): void {
    const own = setBeanProperty(bean.value.id, key, value)
    if (key === 'costIdle' || !isSameWhenIdle.value) {
      edit(own)
      ratesSetApart.value = rates.value
      return
    }
    ratesSetApart.value = undefined
    const both = together(own.name, own, setBeanProperty(bean.value.id, 'costIdle', value))
    edit({ ...both, mergeKey: own.mergeKey })
  }

  const isWaitingFree = computed(() => Boolean(bean.value.costBusy) && !('costIdle' in bean.value))
  return { isSameWhenIdle, isWaitingFree, set }
}
