// What a session keeps in its journal, and how the site is brought back from that.
import { createHash } from 'node:crypto'
import type { Posted } from '../../live/following'
import type { SavedForecast } from '../../live/forecast/forecaster'
import { SiteTracker, type SavedTracker } from '../../live/site/site-tracker'
import type { Horizon, Target } from '../../live/view'
import { policiesOf } from '../../policies/policy'
import { modelUnder } from '../../policies/under'
import { error, InputError } from '../../project/problem'
import { titleOf, type Project } from '../../project/project'
import { meaningOf } from '../../store/meaning'
import { START_ANEW, type Journal } from './journal'

const FORMAT = 1

/** The settings that a server is started with. */
export interface Wishes {
  readonly policy?: string
  readonly horizon?: Horizon
  readonly target?: Target
}

export interface Identity {
  readonly format: number
  readonly model: string
  readonly title: string
  readonly isEmulated: boolean
}

interface Steering {
  readonly policy: string
  readonly forecast: SavedForecast
}

export interface Snapshot extends Identity, Steering {
  readonly wishes: Wishes
  readonly tracker: SavedTracker
}

export type Entry = Posted | Steering

export type SessionJournal = Journal<Snapshot, Entry>

/** The session as it was when its forecast was last kept, and what that forecast has yet to see. */
export interface Resumed {
  readonly wishes: Wishes
  readonly forecast: SavedForecast
  readonly tracker: SiteTracker
  readonly postedSince: readonly Posted[]
}

/** Moving or renaming a bean leaves it the same. Throws unless every policy can run. */
export function identityOf(project: Project, isEmulated: boolean): Identity {
  const meanings = policiesOf(project).map(({ name }) => [
    name,
    meaningOf(modelUnder(project, name)),
  ])
  const model = createHash('sha256').update(JSON.stringify(meanings)).digest('hex')
  return { format: FORMAT, model, title: titleOf(project), isEmulated }
}

/** Undefined where nothing has been kept yet. */
export function resume(
  journal: SessionJournal,
  project: Project,
  identity: Identity,
): Resumed | undefined {
  const kept = journal.read()
  if (!kept) return undefined
  function refuse(fault: string): never {
    throw new InputError([error(`The session in "${journal.folder}" ${fault}. ${START_ANEW}`)])
  }
  const { snapshot, entries } = kept
  const mismatch = mismatchOf(snapshot, identity)
  if (mismatch) refuse(mismatch)

  let steering: Steering = snapshot
  let site = snapshot.tracker
  let postedSince: Posted[] = []
  const tracker = new SiteTracker(modelUnder(project, snapshot.policy), site)
  for (const entry of entries) {
    if ('policy' in entry) {
      if (entry.policy !== steering.policy) tracker.setModel(modelUnder(project, entry.policy))
      steering = entry
      site = tracker.save()
      postedSince = []
      continue
    }
    const answers =
      'events' in entry
        ? entry.events.map((event) => tracker.accept(event))
        : [tracker.acceptState(entry.state)]
    const refused = answers.find(({ outcome }) => outcome !== 'accepted')
    if (refused) refuse(`holds what this version refuses (${refused.message})`)
    postedSince.push(entry)
  }
  return {
    wishes: snapshot.wishes,
    forecast: steering.forecast,
    tracker: new SiteTracker(modelUnder(project, steering.policy), site),
    postedSince,
  }
}

function mismatchOf(kept: Identity, present: Identity): string | undefined {
  if (kept.format !== present.format) return 'was kept by another version of SiteCycle'
  if (kept.model !== present.model) {
    const which = kept.title === present.title ? 'as it was before a change' : 'not for this one'
    return `was kept for another model: "${kept.title}", ${which}`
  }
  if (kept.isEmulated === present.isEmulated) return undefined
  return kept.isEmulated
    ? "holds an emulator's events, which must not be mixed with a real site's"
    : "holds a real site's events, which must not be mixed with an emulator's"
}
