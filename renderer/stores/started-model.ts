// The model that a run began with, and whether the project would still give its figures.
import { computed, shallowRef, type ComputedRef, type ShallowRef } from 'vue'
import type { Model } from '../../engine/model/model'
import { sourceOf } from '../../engine/submodels/grouping'
import type { Edit } from '../document/edits'
import { substanceOf } from '../document/substance'
import { useProject } from './project'

interface StartedModel {
  readonly startedModel: ShallowRef<Model | undefined>
  readonly isStale: ComputedRef<boolean>
  /** Makes an edit that changes no figure, such as naming a number, so the run stays up to date. */
  readonly editHarmlessly: (edit: Edit) => boolean
  readonly forgetModel: () => void
}

export function useStartedModel(): StartedModel {
  const document = useProject()
  const startedModel = shallowRef<Model>()
  const substance = computed(() => startedModel.value && substanceOf(sourceOf(startedModel.value)))
  /** Of later forms of the project that are known to give the same figures. */
  const sameSubstances = shallowRef<readonly string[]>([])
  const isStale = computed(() => {
    if (!startedModel.value) return false
    return ![substance.value, ...sameSubstances.value].includes(substanceOf(document.project))
  })

  function editHarmlessly(edit: Edit): boolean {
    const isCurrent = startedModel.value !== undefined && !isStale.value
    const isMade = document.edit(edit)
    if (isCurrent) sameSubstances.value = [...sameSubstances.value, substanceOf(document.project)]
    return isMade
  }

  function forgetModel(): void {
    startedModel.value = undefined
    sameSubstances.value = []
  }

  return { startedModel, isStale, editHarmlessly, forgetModel }
}
