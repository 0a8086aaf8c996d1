// A live session with its real journal, whose trials run on the spot.
import fs from 'node:fs'
import path from 'node:path'
import { onTestFinished } from 'vitest'
import { Journal } from '../../engine/node/live/journal'
import { identityOf, resume } from '../../engine/node/live/kept-session'
import { Operation } from '../../engine/node/live/operation'
import { projectFrom } from '../../engine/project/read'
import { scratchFolder } from './command-line'
import { forecasting } from './forecasts'

/** `kept` is the text of a journal to go on from. */
export function session(file, { kept, wishes = {}, isEmulated = false } = {}) {
  const journal = new Journal(scratchFolder())
  onTestFinished(() => journal.close())
  const journalFile = path.join(journal.folder, 'journal')
  if (kept) fs.writeFileSync(journalFile, kept)
  const project = projectFrom(file)
  const identity = identityOf(project, isEmulated)
  const resumed = resume(journal, project, identity)
  const { forecaster, work } = forecasting(file, { keep: 1, saved: resumed?.forecast })
  const operation = new Operation({ project, forecaster, wishes, identity, journal, resumed })
  function view() {
    work()
    operation.noteTrials()
    return operation.view()
  }
  return { operation, forecaster, view, kept: () => fs.readFileSync(journalFile, 'utf8') }
}
