import { useDebounceFn } from '@vueuse/core'
import { watch, type Ref } from 'vue'
import type { FileRef } from '../../engine/host/host'
import { writeProject } from '../../engine/project/write'
import { host } from '../host/host'
import { useMessages } from '../stores/messages'
import { useProject } from '../stores/project'

const AFTER_EDIT_MS = 300
/** Typing that never pauses is still copied this often. */
const LONGEST_WAIT_MS = 2000

interface RecoveryKeeper {
  /** Carries on with a copy that was recovered, so that there is no moment without one. */
  adopt(id: string): void
  /** For when the user has given up the changes. */
  discard(): Promise<void>
}

/** Keeps a recovery copy of the open project for just as long as it has unsaved changes. */
export function keepRecoveryCopy(
  file: Ref<FileRef | undefined>,
  title: Readonly<Ref<string>>,
): RecoveryKeeper {
  const document = useProject()
  const messages = useMessages()
  /** There is none while nothing is unsaved. */
  let id: string | undefined
  let isFailing = false

  async function write(): Promise<void> {
    if (id === undefined) return
    const text = writeProject(document.project)
    const copy = { id, text, title: title.value, keptAt: Date.now(), file: file.value }
    const answer = await host.keepCopy(copy)
    if (answer.status === 'failed' && !isFailing) {
      messages.alert(
        `No recovery copy can be kept: ${answer.message}. Save often, as a crash would lose your changes.`,
      )
    }
    isFailing = answer.status === 'failed'
  }

  const writeSoon = useDebounceFn(write, AFTER_EDIT_MS, { maxWait: LONGEST_WAIT_MS })

  async function discard(): Promise<void> {
    const discarded = id
    id = undefined
    if (discarded !== undefined) await host.removeCopy(discarded)
  }

  watch([() => document.project, () => document.isEdited, file], () => {
    if (!document.isEdited) return void discard()
    id ??= newId()
    void writeSoon()
  })

  return { adopt: (recovered) => (id = recovered), discard }
}

function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(8))
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
}
