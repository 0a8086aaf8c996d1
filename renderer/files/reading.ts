import { importCyclone, isCycloneText } from '../../engine/cyclone/import'
import { CYCLONE_EXTENSIONS } from '../../engine/host/exports'
import type { Answer, FileRef, OpenedFile } from '../../engine/host/host'
import { problemsOf } from '../../engine/project/problem'
import type { Project } from '../../engine/project/project'
import { projectText } from '../../engine/project/project-text'
import { readProject } from '../../engine/project/read'
import { explain, listAll } from './questions'

interface ProjectFile {
  readonly project: Project
  /** Missing where the project was imported, and so is not what the file holds. */
  readonly text?: string
  readonly from: FileRef
  /** What was assumed in reading it. */
  readonly remarks: readonly string[]
}

export function hasCycloneName(name: string): boolean {
  return CYCLONE_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(`.${extension}`))
}

/** A project that came by mail may be called .txt, and a CYCLONE text anything. */
function isForImport(name: string, bytes: Uint8Array): boolean {
  const mayBeJson = bytes.subarray(0, 64).includes('{'.charCodeAt(0))
  return isCycloneText(bytes) || (hasCycloneName(name) && !mayBeJson)
}

/** The project in the file that is being read. Where there is none, the user is told why. */
export async function projectIn(
  reading: Promise<Answer<OpenedFile>>,
): Promise<ProjectFile | undefined> {
  const answer = await reading
  if (answer.status === 'failed') await explain('The file could not be opened', [answer.message])
  if (answer.status !== 'done') return undefined
  const { bytes, ...from } = answer.value
  const isImported = isForImport(from.name, bytes)
  try {
    if (isImported) {
      const { project, assumptions } = importCyclone(bytes)
      return { project, from, remarks: assumptions }
    }
    const { text, warnings } = projectText(bytes)
    return { project: readProject(text), text, from, remarks: warnings.map((one) => one.message) }
  } catch (thrown) {
    const reasons = problemsOf(thrown).map((problem) => problem.message)
    await (isImported ? listAll : explain)(`“${from.name}” could not be opened`, reasons)
    return undefined
  }
}
