import { toTicks, type Time } from '../../bean-library/time'
import type { Model } from '../model/model'
import { counted, joined } from '../project/wording'
import { formatNumber } from '../results/format'
import type { SuggestedWarmUp } from '../results/results'
import { hasBreakdowns, hasWeather } from '../results/site-figures'
import { hasShifts } from '../site/working-time'

interface WarmUpAdvice {
  /** What the rule found, in a few words. */
  readonly brief: string
  /** The same in full, with what to make of it. */
  readonly sentence: string
  /** The warm-up to set, where that is worth offering. */
  readonly offer?: Time
}

/** In a job of some weeks, a few lost days early on pass for a slow start. */
export function isBlurredByStoppages(
  model: Model,
  { isFiniteJob, time }: SuggestedWarmUp,
): boolean {
  return isFiniteJob && Boolean(time) && (hasWeather(model) || hasBreakdowns(model))
}

export function warmUpAdvice(model: Model, suggested: SuggestedWarmUp): WarmUpAdvice {
  if (isBlurredByStoppages(model, suggested)) {
    const brief = 'The start is part of the job, so it needs no warm-up.'
    return { brief, sentence: `${brief} Its rate dips with each stoppage.` }
  }
  const advice = findingOf(model, suggested)
  if (suggested.verdict === 'tooLittleData') return advice
  const stoppages = [
    ...(hasWeather(model) ? ['bad weather'] : []),
    ...(hasBreakdowns(model) ? ['a long repair'] : []),
  ]
  const sentences = [
    advice.sentence,
    hasShifts(model) && 'It judges working hours only, but a warm-up is time on the clock.',
    stoppages.length > 0 &&
      suggested.time !== 0 &&
      `It cannot tell a slow start from ${joined(stoppages, 'or')} early in the run.`,
  ]
  return { ...advice, sentence: sentences.filter(Boolean).join(' ') }
}

function findingOf(model: Model, suggested: SuggestedWarmUp): WarmUpAdvice {
  const { verdict, time, isFiniteJob, replications } = suggested
  const bean = model.beans.find(({ id }) => id === suggested.bean)
  if (!bean) {
    const sentence = 'A warm-up is suggested from production, and the model has no counter or sink.'
    return { brief: 'No production to judge a warm-up by.', sentence }
  }
  const rule = `MSER-5, on "${bean.name}" in ${counted(replications, 'replication')},`
  if (verdict === 'tooLittleData') {
    const sentence = `${rule} has too few passes to suggest a warm-up.`
    return { brief: 'Too few passes to suggest a warm-up.', sentence }
  }
  if (time === null) {
    const remedy = isFiniteJob ? '' : ' A longer run may reach one.'
    const sentence = `${rule} finds no steady state in the first half of the run, so it suggests no warm-up.${remedy}`
    return { brief: 'No steady state was found.', sentence }
  }
  if (time === 0) {
    const sentence = `${rule} finds production steady from the start, so it needs no warm-up.`
    return { brief: 'Steady from the start.', sentence }
  }

  const length = `${formatNumber(time)} ${model.project.timeUnit}`
  const steady = `Steady after ${length}`
  const finding = `${rule} finds production steady after ${length}.`
  if (model.run.warmUp >= toTicks(time)) {
    return {
      brief: `${steady}, within the warm-up.`,
      sentence: `${finding} The warm-up covers that.`,
    }
  }
  if (isFiniteJob) {
    const sentence = `${finding} The start is part of this job, so a warm-up would leave out real work and time.`
    return { brief: `${steady}. The start is part of the job.`, sentence }
  }
  const sentence = `${finding} For long-run figures, set that as the warm-up. For one shift or day, the start counts, so leave it in.`
  return { brief: `${steady}.`, sentence, offer: time }
}
