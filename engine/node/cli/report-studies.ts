import { InputError, warning, type Problem } from '../../project/problem'
import type { Project } from '../../project/project'
import type { StudyEntry } from '../../report/study-entry'
import { StoredSimulator } from '../../store/stored-simulator'
import { conduct } from '../../study/conduct'
import type { Simulator } from '../../study/simulator'
import type { StudySpec } from '../../study/spec'
import { checkStudy, type Study } from '../../study/study'
import { studyTitles } from '../../study/title'
import type { BeanModule } from '../bean-modules'
import { NODE_CLOCK } from '../clock'
import { openSimulator } from '../simulators'
import { ProgressBar } from './progress-bar'
import type { RunOptions } from './run-flags'
import { openStore } from './store-flags'
import { problemLine } from './terminal'

/** Runs the project's saved studies. One that cannot run is told of, and does not sink the report. */
export async function runStudies(
  project: Project,
  modules: readonly BeanModule[],
  options: RunOptions,
): Promise<StudyEntry[]> {
  const bar = new ProgressBar(process.stderr)
  function warn(problem: Problem): void {
    bar.clear()
    console.error(problemLine(problem))
  }
  const specs = project.studies ?? []
  const entries: StudyEntry[] = []
  let simulator: Simulator | undefined
  try {
    for (const [at, spec] of specs.entries()) {
      const study = checked(project, spec)
      if (typeof study === 'string') {
        warn(warning(`${studyTitles(specs)[at]}. ${study}`))
        entries.push({ spec, lack: study })
        continue
      }
      simulator ??= await opened(options, modules, warn)
      const results = await conduct(study, simulator, {
        clock: NODE_CLOCK,
        isCancelled: () => false,
        onChange: (latest) => {
          if (bar.isDue()) bar.show(latest().progress.share)
        },
      })
      entries.push({ spec, results })
    }
  } finally {
    bar.clear()
    await simulator?.close()
  }
  return entries
}

async function opened(
  options: RunOptions,
  modules: readonly BeanModule[],
  warn: (problem: Problem) => void,
): Promise<Simulator> {
  const store = await openStore(options, modules, warn)
  const bare = await openSimulator({ workers: options.workers, modules, warn })
  return store ? new StoredSimulator(bare, store) : bare
}

/** The study, or why it cannot run. */
function checked(project: Project, spec: StudySpec): Study | string {
  try {
    return checkStudy(project, spec)
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown
    return ['It cannot run.', ...thrown.problems.map(({ message }) => message)].join(' ')
  }
}
