import { wilsonInterval } from '../../analysis/wilson'
import type { Criterion, ForecastView, Target } from '../view'
import { criterionIn, merits, percent, valuesOf, valueText, whyMissing } from './reading'

interface Chance {
  readonly policy: string
  /** The share of all trials that meet the target, and its 95% interval. */
  readonly chance: number
  readonly low: number
  readonly high: number
  /** Trials that failed, or were stopped, before they could meet the target or miss it. */
  readonly undecided: number
  /** Such as "62% (59% to 65%)". */
  readonly shown: string
  readonly sentence: string
}

/** Such as "finishing by 480 min". */
function targetPhrase({ value }: Target, criterion: Criterion, view: ForecastView): string {
  const figure = valueText(value, criterion, view)
  if (criterion.id === 'finishTime') return `finishing by ${figure}`
  const bound = criterion.better === 'higher' ? 'at least' : 'at most'
  return `${criterion.label.toLowerCase()} of ${bound} ${figure}`
}

/** For each policy. Empty without a target, or before the first trial. */
export function chances(view: ForecastView, target: Target | null = view.target): Chance[] {
  const criterion = target && criterionIn(view, target.criterion)
  const { count, until, policies } = view.trials
  if (!target || !criterion || count === 0) return []
  const [needed] = merits([target.value], criterion)
  const isPastHorizon = criterion.id === 'finishTime' && until !== null && target.value > until

  return policies.map((policy) => {
    const values = valuesOf(policy, criterion.id)
    const met = merits(values, criterion).filter((merit) => merit >= needed).length
    const missing = values.filter((value) => value === null).length
    const undecided = isPastHorizon ? missing : (policy.failed ?? 0)
    const { low } = wilsonInterval(met, count)
    const { high } = wilsonInterval(met + undecided, count)
    const chance = met / count
    const likely = `${undecided > 0 ? 'at least ' : ''}${percent(chance)}`
    const range = `${percent(low)} to ${percent(high)}`
    const under = policies.length > 1 ? `Under "${policy.name}", the` : 'The'
    const sentences = [
      `${under} chance of ${targetPhrase(target, criterion, view)} is ${likely} (95% interval: ${range}).`,
    ]
    if (missing > 0) {
      const advice = policy.failed ? 'One that failed might' : 'They might'
      const upshot = undecided > 0 ? `${advice} have gone either way` : 'That counts as a miss'
      const why = whyMissing(view, policy, criterion.id)
      sentences.push(`${percent(missing / count)} of trials ${why}. ${upshot}.`)
    }
    const shown = `${likely} (${range})`
    return {
      policy: policy.name,
      chance,
      low,
      high,
      undecided,
      shown,
      sentence: sentences.join(' '),
    }
  })
}
