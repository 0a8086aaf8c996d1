import { counted } from '../../project/wording'
import { NO_FIGURE, showEstimate, shownAsText } from '../../results/format'
import { estimator } from '../../results/summary'
import type { Criterion, CriterionId, ForecastView, PolicyTrials } from '../view'
import { dominanceOf, leadOf, type Dominance, type Lead } from './paired'
import { instantText, percentileOf } from './reading'
import { criterionIn, merits, percent, valuesOf, whyMissing, withUnit } from './reading'

const FEWEST_TRIALS = 30

export interface Standing {
  readonly policy: string
  /** Of the trials that have the figure. */
  readonly mean: number | null
  readonly halfWidth: number | null
  /** How many do not have it. */
  readonly missing: number
  readonly shown: string
  /** The date by which half of the trials end, where the figure is a finish on a calendar. */
  readonly halfEndBy?: string
}

export interface Verdict {
  /** Null with only one policy, too few trials, or no figures. */
  readonly leader: string | null
  /** Whether chance alone could have put the leader ahead of some other policy. */
  readonly isTooClose: boolean
  /** Whether the leader dominates every other policy. */
  readonly dominates: boolean
  /** The main finding comes first. */
  readonly sentences: readonly string[]
  /** In the order of the policies. */
  readonly rows: readonly Standing[]
}

interface Match {
  readonly rival: string
  readonly lead: Lead
  readonly dominance: Dominance
}

/** Which policy is ahead on one criterion, and how surely. */
export function verdictOn(view: ForecastView, id: CriterionId): Verdict {
  const open = { leader: null, isTooClose: false, dominates: false }
  const criterion = criterionIn(view, id)
  if (!criterion) return { ...open, rows: [], sentences: ['This model has no such figure.'] }
  const rows = standings(view, criterion)
  const notes = missingNotes(view, criterion)
  if (rows.length < 2) return { ...open, rows, sentences: notes }
  if (view.trials.count < FEWEST_TRIALS) {
    const wait = `It takes ${FEWEST_TRIALS} trials to compare policies.`
    return { ...open, rows, sentences: [wait, ...notes] }
  }
  if (rows.every(({ mean }) => mean === null)) return { ...open, rows, sentences: notes }

  const { leader, matches } = contest(view, criterion, rows)
  const sentences = matches.map((match) => told(leader, match, criterion, view.trials.count))
  return {
    leader,
    isTooClose: matches.some(({ lead }) => !lead.isClear),
    dominates: matches.every(({ lead, dominance }) => lead.isClear && dominance === 'dominates'),
    sentences: [...sentences, ...notes],
    rows,
  }
}

function standings(view: ForecastView, criterion: Criterion): Standing[] {
  const estimate = estimator()
  return view.trials.policies.map((policy) => {
    const values = valuesOf(policy, criterion.id)
    const found = estimate(values)
    const { mean, halfWidth } = found
    const missing = values.filter((value) => value === null).length
    const figure = withUnit(shownAsText(showEstimate(found)), criterion)
    const among = missing > 0 ? `, in ${percent(1 - missing / values.length)} of trials` : ''
    // A mean may fall in a night or a weekend, when no job ends. A percentile is a real finish.
    const isDated = view.clock !== undefined && criterion.id === 'finishTime'
    const [halfEndBy, mostEndBy] = [50, 90].map((share) => {
      const time = isDated ? percentileOf(share, values) : undefined
      return time === undefined ? undefined : instantText(time, view)
    })
    const dates = halfEndBy && `Half end by ${halfEndBy}${mostEndBy ? `, 90% by ${mostEndBy}` : ''}`
    const shown = dates ?? (mean === null ? NO_FIGURE : figure + among)
    return { policy: policy.name, mean, halfWidth, missing, shown, halfEndBy }
  })
}

/** The closest rival comes first. The present policy keeps the lead in a tie. */
function contest(
  view: ForecastView,
  criterion: Criterion,
  rows: readonly Standing[],
): { leader: string; matches: Match[] } {
  const entrants = view.trials.policies.map((policy) => ({
    name: policy.name,
    merits: merits(valuesOf(policy, criterion.id), criterion),
  }))
  // A mean over only the trials that finished would favour a policy that seldom does.
  const scores = rows.some(({ missing }) => missing > 0)
    ? entrants.map((one) => winsOver(one.merits, entrants))
    : merits(
        rows.map(({ mean }) => mean),
        criterion,
      )
  const [leader, ...rivals] = entrants
    .map((one, at) => ({ ...one, score: scores[at], isPresent: Number(one.name === view.policy) }))
    .sort((first, second) => second.score - first.score || second.isPresent - first.isPresent)
  const comparisons = (entrants.length * (entrants.length - 1)) / 2
  const matches = rivals.map((rival) => ({
    rival: rival.name,
    lead: leadOf(leader.merits, rival.merits, comparisons),
    dominance: dominanceOf(leader.merits, rival.merits),
  }))
  return { leader: leader.name, matches }
}

function winsOver(own: readonly number[], all: readonly { merits: number[] }[]): number {
  const leads = all.map((other) => leadOf(own, other.merits))
  return leads.reduce((sum, { wins, losses }) => sum + wins - losses, 0)
}

function told(leader: string, match: Match, criterion: Criterion, count: number): string {
  const { rival, lead, dominance } = match
  const figure = criterion.label.toLowerCase()
  const both = `"${leader}" and "${rival}"`
  if (lead.wins + lead.losses === 0) return `${both} give the same ${figure} in every trial.`
  if (!lead.isClear) return `On ${figure}, ${both} are too close to call.`
  const ahead = `On ${figure}, "${leader}" is ahead of "${rival}"${margin(lead, criterion)}.`
  const record = `It does better in ${percent(lead.wins / count)} of trials, and worse in ${percent(lead.losses / count)}.`
  const ruling = {
    dominates:
      'It dominates: whatever the target, its chance is at least as good, within sampling error.',
    crosses: `It does not dominate: for some targets, "${rival}" has the better chance.`,
    undecided: 'The trials cannot tell whether it dominates.',
  }
  return `${ahead} ${record} ${ruling[dominance]}`
}

function margin({ by }: Lead, criterion: Criterion): string {
  if (!by) return ''
  const unit = criterion.unit === '%' ? 'points' : criterion.unit
  // The differences of rounded figures are not exactly equal even where nothing is random.
  const halfWidth = by.halfWidth > by.mean * 1e-6 ? by.halfWidth : 0
  const figure = shownAsText(showEstimate({ mean: by.mean, halfWidth }))
  return ` by ${withUnit(figure, { ...criterion, unit })}`
}

function missingNotes(view: ForecastView, { id }: Criterion): string[] {
  const { count, policies } = view.trials
  const lacking = (policy: PolicyTrials, figure: CriterionId): number =>
    valuesOf(policy, figure).filter((value) => value === null).length
  const note = (policy: PolicyTrials, some: number, rest: string): string[] => {
    const trials = `${some.toLocaleString('en-US')} of ${counted(count, 'trial')}`
    return some > 0 ? [`Under "${policy.name}", ${trials} ${rest}.`] : []
  }
  return policies.flatMap((policy) => {
    const cutShort = id === 'cost' ? lacking(policy, 'finishTime') - (policy.failed ?? 0) : 0
    return [
      ...note(policy, lacking(policy, id), `${whyMissing(view, policy, id)}. They rank last`),
      ...note(policy, cutShort, 'did not finish the job, so their cost is of only a part of it'),
    ]
  })
}
