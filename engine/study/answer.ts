// What a grid of scenarios comes to, in a planner's words.
import { parameterWords } from '../formula/parameter-words'
import { counted, joined } from '../project/wording'
import { rivalsOfBest } from './differences'
import { eligible } from './judge'
import { inSentence, withUnit } from './phrases'
import { scenarioName } from './scenario'
import type { FigureHeading, ScenarioResult, StudyResults } from './study-results'
import { differencesFromBest, showDifference, showFigure } from './table'

const MOST_NAMED = 3

/** Sentences, the answer first. Up to `failuresTold` scenarios that cannot run are left to the caller. */
export function answerOf(results: StudyResults, failuresTold = 0): string[] {
  const { scenarios, objective, best } = results
  const isAnyDone = scenarios.some(({ status }) => status === 'done')
  const verdict =
    !objective || !isAnyDone ? [] : best === null ? [noWinner(results)] : winner(results, best)
  return [...verdict, ...(isAnyDone ? whose(results) : []), ...leftOut(results, failuresTold)]
}

/** With several counters, a bare "unit cost" could be taken for that of all, or of another. */
function whose({ figures, headings }: StudyResults): string[] {
  const owned = figures.map((path) => headings[path]).filter(({ owner }) => owner !== undefined)
  if (owned.length === 0) return []
  const [{ owner }] = owned
  const isCosted = owned.some(({ money }) => money?.per !== undefined)
  return [
    `The ${joined(owned.map(inSentence))} ${owned.length > 1 ? 'are' : 'is'} for "${owner}" alone.`,
    ...(isCosted ? ["The whole model's cost is charged to it."] : []),
  ]
}

function winner(results: StudyResults, best: number): string[] {
  const { scenarios, objective, headings, spec } = results
  if (!objective) return []
  const heading = headings[objective.of]
  const value = withUnit(showFigure(scenarios[best], objective.of, heading), heading)
  const extreme = objective.goal === 'minimize' ? 'lowest' : 'highest'
  const among = spec.constraints?.length ? ' within the constraints' : ''
  const final = results.search ? 'Best found' : 'Best'
  const lead = results.status === 'done' ? final : 'Best so far'
  return [
    `${lead}: ${scenarioName(scenarios[best])}. It has the ${extreme} ${inSentence(heading)}${among}, ${value}.`,
    ...margin(results, heading),
    ...atEdge(results, scenarios[best]),
  ]
}

function margin(results: StudyResults, heading: FigureHeading): string[] {
  const { scenarios } = results
  const differences = differencesFromBest(results)
  const rivals = rivalsOfBest(results)
  const named = (verdict: string): string =>
    namesOf(
      rivals
        .filter((place) => differences[place]?.verdict === verdict)
        .map((place) => scenarios[place]),
    )
  if (rivals.length > 0) {
    const [same, close] = [named('same'), named('tooClose')]
    return [
      ...(same ? [`It ties with ${same}.`] : []),
      ...(close
        ? [`It is too close to call against ${close}. More replications may settle it.`]
        : []),
    ]
  }
  const others = eligible(scenarios.map(({ judgement }) => judgement)).flatMap((place) => {
    const difference = differences[place]
    return difference ? { place, difference } : []
  })
  const next = others
    .sort((one, other) => Math.abs(one.difference.mean) - Math.abs(other.difference.mean))
    .at(0)
  if (!next) return []
  const gap = showDifference({ ...next.difference, mean: Math.abs(next.difference.mean) }, heading)
  const by = withUnit({ ...gap, value: gap.value.slice(1) }, heading)
  return [`It is clearly ahead of the next, ${namesOf([scenarios[next.place]])}, by ${by}.`]
}

/** The true best may lie beyond what was tried. Below 1 there is no smaller fleet to try. */
function atEdge({ factors }: StudyResults, { name, parameters }: ScenarioResult): string[] {
  if (name !== undefined) return []
  return factors.flatMap(({ name: factor, values }) => {
    const value = Number(parameters[factor])
    if (values.length < 3) return []
    const isMost = values.every((other) => other <= value)
    const isLeast = value > 1 && values.every((other) => other >= value)
    if (!isMost && !isLeast) return []
    const [end, beyond] = isMost ? ['highest', 'higher'] : ['lowest', 'lower']
    return `The ${end} value of ${parameterWords(factor)} that was tried is ${value}, so a ${beyond} one may be better still.`
  })
}

function noWinner({ scenarios, objective, headings, status, search }: StudyResults): string {
  const which = search ? 'scenario that was tried' : 'scenario'
  const none = status === 'done' ? `No ${which}` : `So far no ${which}`
  if (!scenarios.some(({ judgement }) => judgement?.isFeasible))
    return `${none} keeps to the constraints.`
  if (eligible(scenarios.map(({ judgement }) => judgement)).length === 0) {
    return `${none} both finishes the job and keeps to the constraints.`
  }
  const figure = objective ? inSentence(headings[objective.of]) : 'figure'
  const isEndless = scenarios.some(({ fates }) => fates.includes('timeUp'))
  const why =
    isEndless && objective?.of === 'endTime' ? ' The work goes on until the stop time.' : ''
  return `${none} has a ${figure} in every replication, so none is the best.${why}`
}

function leftOut({ scenarios, status, search }: StudyResults, failuresTold: number): string[] {
  const failed = scenarios.filter((one) => one.status === 'failed')
  const groups: [ScenarioResult[], string][] = [
    [failed.length > failuresTold ? failed : [], 'could not run'],
    [
      scenarios.filter(({ fates }) => fates.includes('stalled')),
      'came to a standstill with the work undone, and cannot win',
    ],
    [
      scenarios.filter(({ fates }) => fates.includes('cutOff') && !fates.includes('stalled')),
      'did not always finish before the stop time',
    ],
  ]
  const sentences = groups.flatMap(([group, what]) =>
    group.length === 0 ? [] : `${counted(group.length, 'scenario')} ${what}: ${namesOf(group)}.`,
  )
  if (status !== 'cancelled' || search) return sentences
  const unrun = scenarios.filter(
    (one) => one.status === 'waiting' || one.status === 'running',
  ).length
  return [...sentences, `The study was cancelled with ${counted(unrun, 'scenario')} still to run.`]
}

function namesOf(scenarios: readonly ScenarioResult[]): string {
  const names = scenarios.slice(0, MOST_NAMED).map((one) => `"${scenarioName(one)}"`)
  const more = scenarios.length - names.length
  return joined(more > 0 ? [...names, `${more} more`] : names)
}
