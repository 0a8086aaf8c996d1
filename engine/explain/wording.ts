// An explanation in words. Names may be singular or plural, so no verb has one as its subject.
import { counted, joined } from '../project/wording'
import { formatNumber } from '../results/format'
import { moneyText } from '../results/money'
import { asideInDays } from '../results/wall-clock'
import { circumstances, losses, MOST_LIMITS_TOLD, percent } from './circumstances'
import type { Change, Difference, Explanation, Method, Neighbour } from './explanation'
import { cautionsOn, notesOn, quoted } from './notes'
import { measureColumns, showDifference, type MeasureName } from './table'

export { neighbourTable, rawNeighbourTable } from './table'

interface Wording {
  /** The answer, in one sentence. */
  readonly verdict: string
  /** Why that is so. The first sentence matters most. */
  readonly evidence: readonly string[]
  /** What a reader must know before acting on it. */
  readonly cautions: readonly string[]
  /** How the figures were got, to go under the table of neighbours. */
  readonly notes: readonly string[]
}

type Finding = [verdict: string, ...evidence: string[]]

export function wordingOf(explanation: Explanation): Wording {
  const [verdict, ...evidence] = findingOf(explanation)
  return { verdict, evidence, cautions: cautionsOn(explanation), notes: notesOn(explanation) }
}

function findingOf(explanation: Explanation): Finding {
  const { verdict, neighbours } = explanation
  const limits = verdict.limits.map((place) => neighbours[place])
  const effects = limits.slice(0, MOST_LIMITS_TOLD).map((limit) => effectOf(limit, explanation))
  // Resources come first, or they would read as part of `the stock in "Spaces" and "Masons"`.
  const changes = limits
    .flatMap((limit) => limit.changes)
    .sort((one, other) => Number(other.kind === 'resource') - Number(one.kind === 'resource'))
  const things = listed(changes.map(thingOf))
  switch (verdict.kind) {
    case 'limited':
      return [
        `Production is limited by ${things}.`,
        ...effects,
        ...(verdict.isTied ? ['Which gains the most is too close to call.'] : []),
        ...circumstances(limits, explanation),
      ]
    case 'together':
      return [
        `Production is limited by ${things} together.`,
        ...effects,
        'More of only one of them gains far less, if anything.',
        ...circumstances(limits, explanation),
      ]
    case 'unclear':
      return [
        'What limits production is too close to call.',
        ...effects,
        'That may be chance. More replications or a longer run would narrow the intervals.',
      ]
    case 'unlimited':
      return [...unlimited(explanation), ...losses(explanation)]
    case 'standstill':
      return standstill(limits, explanation)
    case 'unmeasured':
      return explanation.caveats.inWarmUp > 0
        ? ['The run ended within its warm-up, so there is no production to explain.']
        : [
            `No ${explanation.stoppages?.shifts ? 'working time' : 'time'} passed in the run, so there is no production to explain.`,
          ]
    case 'untried':
      return [
        'What limits production could not be worked out.',
        'The model failed, or ran far longer, when it was repeated for comparison. Run more replications to see why.',
      ]
    case 'noOutput':
      return ['The model counts no production.', 'Add a counter where work is finished.']
  }
}

function unlimited({ base, neighbours, output, method }: Explanation): Finding {
  if (base.production === 0) {
    return [`Nothing was produced at "${output?.name}".`, 'No change that was tried alters that.']
  }
  const additions = neighbours.filter(({ changes }) => changes[0].to > changes[0].from)
  if (additions.length === 0) return ['The model has no resource that could limit production.']
  if (method.leftOut.length > 0 || additions.some(({ status }) => status !== 'compared')) {
    return ['No limit was found, but not every change could be compared.']
  }
  return [
    'No resource limits production.',
    'One more of any of them, or of all at once, gains little or nothing. Look to the durations of the tasks.',
  ]
}

function standstill(cures: readonly Neighbour[], { stalled, method }: Explanation): Finding {
  const verdict = standstillSentence(stalled, method)
  const ways = cures.slice(0, MOST_LIMITS_TOLD).map(({ changes }) => stepOf(changes))
  const cure = ways.length > 0 ? [`With ${joined(ways, 'or')}, it does not.`] : []
  return [verdict, ...cure, 'Mend that first: a job that stalls has no rate to compare.']
}

function standstillSentence(stalled: readonly number[], method: Method): string {
  const { runReplications, replications } = method
  const inRun = stalled.filter((replication) => replication <= runReplications).length
  if (inRun === runReplications) return 'The work comes to a standstill.'
  if (inRun > 0) {
    return `The work comes to a standstill in ${inRun} of ${counted(runReplications, 'replication')}.`
  }
  const added = counted(replications - runReplications, 'further replication')
  return `The work can come to a standstill: not in this run, but in ${stalled.length} of ${added}.`
}

function listed(words: readonly string[]): string {
  const most = 2 * MOST_LIMITS_TOLD
  if (words.length <= most) return joined(words)
  return joined([...words.slice(0, most - 1), `${words.length - most + 1} more`])
}

function thingOf({ kind, name }: Change): string {
  if (kind === 'resource') return `"${name}"`
  const things = {
    stock: 'the stock in',
    capacity: 'the capacity of',
    arrivals: 'arrivals from',
    servers: 'the servers of',
    perOpening: 'the number let through',
  }
  return `${things[kind]} "${name}"`
}

/** Such as `one more of "Trucks"`. */
function stepOf(changes: readonly Change[]): string {
  const steps = changes.map(({ kind, name, from, to }) => {
    const size = Math.abs(to - from)
    if (kind === 'arrivals') return `${size}% more arrivals from "${name}"`
    const amount = `${size === 1 ? 'one' : formatNumber(size)} ${to > from ? 'more' : 'fewer'}`
    if (kind === 'capacity') return `room for ${amount} in "${name}"`
    if (kind === 'servers') return `${amount} server at "${name}"`
    if (kind === 'perOpening') return `${amount} in each opening of "${name}"`
    return `${amount} ${kind === 'stock' ? 'in' : 'of'} "${name}"`
  })
  return listed(steps)
}

function effectOf(neighbour: Neighbour, explanation: Explanation): string {
  const effects = measureColumns(explanation).flatMap(({ measure, unit }) => {
    const difference = neighbour[measure]
    if (!difference) return []
    if (measure === 'production') return productionEffect(difference, unit)
    if (measure === 'unitCost') return costEffect(difference, explanation)
    if (!isClear(difference)) return []
    const days = explanation.stoppages?.shifts ? asideInDays(difference.change, unit) : ''
    return `the job ends ${sizeOf(difference, measure)} ${unit}${days} ${difference.change < 0 ? 'sooner' : 'later'}`
  })
  const { changes, setbacks } = neighbour
  const price = setbacks.length > 0 ? ` But less gets done at ${quoted(setbacks)}.` : ''
  return `With ${stepOf(changes)}, ${joined(effects)}.${price}`
}

function productionEffect(difference: Difference, unit: string): string {
  const { value, interval } = showDifference(difference, 'production')
  if (!isClear(difference)) return `production changes by ${value} ${interval} ${unit}`
  const before = difference.value - difference.change
  const share = before > 0 ? ` (${percent(difference.change / before, 2)})` : ''
  return `production rises by ${sizeOf(difference, 'production')} ${unit}${share}`
}

function costEffect(difference: Difference, { currency }: Explanation): string {
  if (difference.change === 0 && difference.halfWidth === 0) return 'the unit cost stays the same'
  if (!isClear(difference)) return 'the unit cost shows no clear change'
  const size = moneyText(sizeOf(difference, 'unitCost'), { currency })
  return `the unit cost ${difference.change > 0 ? 'rises' : 'falls'} by ${size}`
}

function isClear({ change, halfWidth }: Difference): boolean {
  return Math.abs(change) > halfWidth
}

function sizeOf(difference: Difference, measure: MeasureName): string {
  const { value, interval } = showDifference(difference, measure)
  const size = value.replace(/^[+−]/, '')
  return interval ? `${size} ${interval}` : size
}
