import { defineStore } from 'pinia'
import { nextTick, ref } from 'vue'
import { host } from '../host/host'
import { useFiles } from '../stores/files'
import { useMessages } from '../stores/messages'
import { useRun } from '../stores/run'

/** The copy of the report that gets printed is made only when it is wanted. */
export const usePrinting = defineStore('printing', () => {
  const isUnderWay = ref(false)
  // A browser's own Print command comes this way.
  window.addEventListener('beforeprint', () => (isUnderWay.value = true))
  return { isUnderWay }
})

/** Says whether there is a report, and has it laid out for paper if so. */
async function prepare(): Promise<boolean> {
  const run = useRun()
  if (!run.results || run.isStale) {
    const why = run.results ? 'The model has changed since it was run.' : 'There is no report yet.'
    useMessages().tell(`${why} Press Run first.`)
    return false
  }
  usePrinting().isUnderWay = true
  await nextTick()
  return true
}

export async function printReport(): Promise<void> {
  if (await prepare()) window.print()
}

export async function saveReportAsPdf(): Promise<void> {
  if (!(await prepare())) return
  const messages = useMessages()
  const answer = await host.savePdf(useFiles().title)
  if (answer.status === 'done') messages.tell(`The report is saved as “${answer.value}”.`)
  if (answer.status === 'failed') messages.alert(answer.message)
}
