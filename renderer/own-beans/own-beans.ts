import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { customDescriptor } from '../../bean-library/custom/kind'
import { customBeansIn } from '../../engine/custom/custom-errors'
import type { ListedModule, ModuleList } from '../../engine/host/bean-modules'
import { host } from '../host/host'
import { useLive } from '../live/live-store'
import { useMessages, type Notice } from '../stores/messages'
import { useProject } from '../stores/project'
import { useRun } from '../stores/run'

/** The user's modules of beans. The page has only their descriptions, and the engine their code. */
export const useOwnBeans = defineStore('own beans', () => {
  const [document, messages, run] = [useProject(), useMessages(), useRun()]
  /** Each change starts a new engine, and so ends a live session. */
  const { mayEnd } = useLive()
  const services = host.beanModules
  const modules = shallowRef<readonly ListedModule[]>([])
  const isLoading = ref(false)
  let inUse: readonly ListedModule[] = []
  let alerted: Notice | undefined

  function hear(list: ModuleList): void {
    modules.value = list.modules
    isLoading.value = list.isLoading
    if (list.isLoading || JSON.stringify(list.modules) === JSON.stringify(inUse)) return
    tellOfFault(list.modules.find(({ fault }) => fault !== undefined))
    inUse = list.modules
    // Figures that other code gave must not pass for this code's.
    if (customBeansIn(run.model).length > 0) run.clear()
    document.equip(inUse.flatMap(({ kinds }) => kinds.map((kind) => customDescriptor(kind))))
  }

  function tellOfFault(failed: ListedModule | undefined): void {
    if (messages.notice === alerted) messages.dismiss()
    if (!failed) return
    messages.alert(`“${failed.name}” was not loaded. Run settings says why, under Your beans.`)
    alerted = messages.notice
  }

  /** A run that the user ends in this way was stopped, and has not failed. */
  function leaveOldEngine(): void {
    run.stop()
    run.loseEngine()
  }

  async function add(): Promise<void> {
    if ((await mayEnd()) && (await services?.add())) leaveOldEngine()
  }

  async function remove({ handle }: ListedModule): Promise<void> {
    if (!(await mayEnd())) return
    await services?.remove(handle)
    leaveOldEngine()
  }

  async function reload(): Promise<void> {
    if (!(await mayEnd())) return
    await services?.reload()
    leaveOldEngine()
  }

  services?.onList(hear)

  return { canLoad: services !== undefined, modules, isLoading, add, remove, reload }
})
