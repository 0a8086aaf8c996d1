import type { Measure } from '../../bean-library/descriptor'
import { hash } from '../../bean-library/generators/hash'
import { stalledIn } from '../explain/evidence'
import { scopedName } from '../formula/scoped-names'
import { splitPath } from '../model/figure-paths'
import { limitedCounters, type Model } from '../model/model'
import { titleOf } from '../project/project'
import { isCharged } from '../resources/rates'
import { figureAt } from '../results/figure-at'
import { showEstimate } from '../results/format'
import { endHeadline, headline, headlines, type Headline } from '../results/headlines'
import type { Estimate, Results, Summary } from '../results/results'
import { idWithin } from '../submodels/ids'
import { meaningOf } from './meaning'

/** A large model would otherwise make a large history. */
const MOST = { outputs: 4, resources: 8, samples: 100 }

export interface PastFigure extends Headline {
  readonly measure?: Measure
  readonly mean: number | null
  readonly halfWidth: number | null
  /** Its value in each replication, where there are few and all measured it. */
  readonly samples?: readonly number[]
}

/** A line of the history: what was run, and its main figures as they were worded then. */
export interface PastRun {
  readonly kind: 'run' | 'scenario'
  /** In milliseconds since 1970. */
  readonly at: number
  readonly title: string
  /** For a scenario: its study's name, and its own if it has one. */
  readonly study?: string
  readonly parameters: Readonly<Record<string, number>>
  /** The same for models that differ in nothing but parameters and seed. */
  readonly design: number
  readonly seed: number
  readonly replications: number
  /** How many of them came from the store. */
  readonly reused?: number
  /** How many stalled, or were cut off before the work was done. */
  readonly unfinished: number
  readonly figures: readonly PastFigure[]
}

/** What is known of a run or a scenario, apart from its model. */
interface Finding extends Pick<
  PastRun,
  'kind' | 'study' | 'replications' | 'reused' | 'unfinished'
> {
  readonly summary: Summary
  samplesOf(path: string): readonly (number | null)[] | undefined
}

/** Runs with the same identity say the same, so the history holds only the latest. */
export function identityOf(run: PastRun): string {
  return JSON.stringify({ ...run, at: undefined, reused: undefined })
}

export function findingOf(model: Model, results: Results, reused: number): Finding {
  const { replications, summary } = results
  const cutOff = replications.filter(({ stopReason }) => stopReason === 'time').length
  const hasEnd = limitedCounters(model).length > 0 || cutOff < replications.length
  return {
    kind: 'run',
    summary,
    replications: replications.length,
    reused,
    unfinished: stalledIn(model, results).length + (hasEnd ? cutOff : 0),
    samplesOf: (path) => replications.map((one) => figureAt<number | null>(one, path)),
  }
}

export function pastRunOf(model: Model, finding: Finding, at: number): PastRun {
  const { kind, study, replications, reused, unfinished } = finding
  const { project, run } = model
  return {
    kind,
    at,
    title: titleOf(project),
    study,
    parameters: parametersOf(model),
    design: designOf(model),
    seed: run.seed,
    replications,
    reused,
    unfinished,
    figures: mainFigures(model, finding).map((shown) => withNumbers(shown, finding)),
  }
}

/** Those of sub-models are named as on the command line. */
function parametersOf({ project, grouping, parameters }: Model): Record<string, number> {
  const scopes = grouping?.scopes ?? [{ id: '', number: 0, content: project }]
  const entries = scopes.flatMap(({ id, number, content }) =>
    Object.keys(content.parameters).map((name) => {
      const value = parameters.valueOf(number === 0 ? name : scopedName(name, number))
      return [idWithin(id, name), value] as const
    }),
  )
  return Object.fromEntries(entries)
}

function designOf(model: Model): number {
  const project = {
    ...model.project,
    parameters: {},
    run: { ...model.project.run, seed: undefined },
  }
  // The times may be worked out from parameters. As they were typed, they are in the project.
  const run = { ...model.run, seed: 0, stopTime: 0, warmUp: 0 }
  return hash(meaningOf({ ...model, project, run }), 1)
}

function mainFigures(model: Model, { summary, unfinished }: Finding): Headline[] {
  const outputs = headlines(model, summary).slice(0, MOST.outputs)
  const named = outputs.flatMap(([first, ...others]) => [
    first,
    ...others.map((one) =>
      outputs.length > 1 ? { ...one, label: `${first.label}: ${one.label}` } : one,
    ),
  ])
  const end = endHeadline(model, summary)
  const currency = model.project.currency ?? ''
  return [
    ...named,
    // A job that was not done must not pass for one that was done early.
    unfinished > 0 ? { ...end, label: 'Time simulated' } : end,
    ...(isCharged(model, 'cost') ? [headline('cost', 'Cost', summary.cost, { currency })] : []),
    ...(isCharged(model, 'co2') ? [headline('co2', 'CO₂', summary.co2, 'kg')] : []),
    ...model.resources.slice(0, MOST.resources).map(({ id, name }) => ({
      key: `resources.${id}.utilization`,
      label: `${name}: Utilization`,
      ...showEstimate(summary.resources[id].utilization, 'share'),
    })),
  ]
}

function withNumbers(shown: Headline, finding: Finding): PastFigure {
  const { mean, halfWidth } = figureAt<Estimate>(finding.summary, shown.key)
  const values = finding.replications <= MOST.samples ? finding.samplesOf(shown.key) : undefined
  const samples = values?.every((value) => value !== null) ? values : undefined
  return { ...shown, measure: measureOf(shown.key), mean, halfWidth, samples }
}

function measureOf(path: string): Measure | undefined {
  const { figure } = splitPath(path)
  if (figure === 'cost' || figure === 'unitCost') return 'money'
  return figure === 'utilization' || figure === 'onTime' ? 'share' : undefined
}
