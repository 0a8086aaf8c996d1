import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { removeBean, removeLink } from '../document/edits'
import { useProject } from './project'

/** The one bean or link that the inspector shows. */
export const useSelection = defineStore('selection', () => {
  const document = useProject()
  const beanId = ref<string>()
  const linkIndex = ref<number>()
  /** Set to ask the inspector to put the caret in the bean's name. */
  const isNaming = ref(false)
  const bean = computed(() => document.model.beans.find(({ id }) => id === beanId.value))

  function selectBean(id: string | undefined): void {
    beanId.value = id
    linkIndex.value = undefined
  }

  function selectLink(index: number): void {
    beanId.value = undefined
    linkIndex.value = index
  }

  function clear(): void {
    selectBean(undefined)
  }

  function remove(): void {
    if (bean.value) document.edit(removeBean(bean.value.id))
    else if (linkIndex.value !== undefined) document.edit(removeLink(linkIndex.value))
    clear()
  }

  // A link is known by its place, which means another link once one has come or gone.
  watch(
    () => document.project.links.length,
    () => (linkIndex.value = undefined),
    { flush: 'sync' },
  )
  watch(() => document.loads, clear, { flush: 'sync' })

  return { beanId, linkIndex, isNaming, bean, selectBean, selectLink, clear, remove }
})
