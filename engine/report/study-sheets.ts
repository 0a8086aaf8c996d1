// Studies as numbers to calculate with, for a workbook or a CSV file. Scripts and look-ups find
// them by name, so a study goes by its number here, and a parameter by its name in formulas.
import { PERCENTS, percentilesOf } from '../analysis/percentiles'
import { searchWording } from '../optimise/wording'
import type { Cell } from '../results/csv'
import { inUnit } from '../results/figure-list'
import { labelWithUnit } from '../results/format'
import { answerOf } from '../study/answer'
import type { PairedDifference } from '../study/differences'
import { fairEstimate, fairValues } from '../study/observations'
import { boundClause } from '../study/phrases'
import { scenarioName } from '../study/scenario'
import type { FigureHeading, ScenarioResult, StudyResults } from '../study/study-results'
import { differencesFromBest, remarksOn, shownFigures } from '../study/table'
import { questionOf, titlesOf, type StudyEntry } from './study-entry'
import type { Sheet } from './xlsx'

const INTERVAL = '± 95%'
const AS_SHARE: FigureHeading = { label: '', unit: '%', measure: 'share' }
const VERDICTS = { confirmed: 'Confirmed', borderline: 'Not confirmed', refuted: 'Not confirmed' }

interface Line {
  readonly name: string
  readonly scenario: ScenarioResult
  readonly difference: Pick<PairedDifference, 'mean' | 'halfWidth'> | null
  readonly remark: string
}

/** Each scenario, and then a search's winner on its fresh seeds. */
function linesOf(results: StudyResults): Line[] {
  const { scenarios, best, search } = results
  const differences = differencesFromBest(results)
  const remarks = remarksOn(results, differences)
  const lines = scenarios.map((scenario, at) => ({
    name: scenarioName(scenario, String),
    scenario,
    difference: at === best ? { mean: 0, halfWidth: null } : differences[at],
    remark: remarks[at],
  }))
  const { confirmation, verdict } = search ?? {}
  if (!confirmation || confirmation.isExact || !verdict || verdict === 'noneFound') return lines
  const name = `${scenarioName(confirmation, String)}, on fresh seeds`
  return [...lines, { name, scenario: confirmation, difference: null, remark: VERDICTS[verdict] }]
}

function cellOf(value: number | null | undefined, heading: FigureHeading): Cell {
  return value === null || value === undefined ? null : inUnit(value, heading)
}

/** For each constraint that has a chance: a label, and the share of a scenario's runs that keep to it. */
function chancesIn({ spec, headings }: StudyResults): {
  label: string
  of(scenario: ScenarioResult): Cell
}[] {
  return (spec.constraints ?? []).flatMap(({ chance, ...bound }, at) => {
    if (chance === undefined) return []
    return {
      label: `Runs in which it ${boundClause(bound, headings[bound.of])}`,
      of: ({ judgement }: ScenarioResult) => cellOf(judgement?.constraints[at].value, AS_SHARE),
    }
  })
}

/** One sheet with the questions and answers, and one for each study's scenarios. */
export function studySheets(entries: readonly StudyEntry[]): Sheet[] {
  if (entries.length === 0) return []
  const titles = titlesOf(entries)
  const rows = entries.flatMap((entry, at) => [
    [`Study ${at + 1}`, titles[at]],
    ...('results' in entry ? inWords(entry.results) : [['No results', entry.lack]]),
  ])
  const header = ['Studies', 'Questions and answers']
  return [
    { name: 'Studies', header, rows, isProse: true },
    ...entries.flatMap((entry, at) =>
      'results' in entry ? { name: `Study ${at + 1}`, ...scenarioRows(entry.results) } : [],
    ),
  ]
}

function inWords(results: StudyResults): Cell[][] {
  const { confirmation, cautions, method } = searchWording(results)
  return [
    ...questionOf(results),
    ...answerOf(results).map((text) => ['Answer', text]),
    ...cautions.map((text) => ['Caution', text]),
    ...confirmation.map((text) => ['Evidence', text]),
    ...(method ? [['Method', method]] : []),
  ]
}

function scenarioRows(results: StudyResults): Omit<Sheet, 'name'> {
  const { scenarios, headings, objective } = results
  const parameters = [...new Set(scenarios.flatMap((one) => Object.keys(one.parameters)))]
  const figures = shownFigures(results)
  const chances = chancesIn(results)
  const goal = objective && headings[objective.of]
  const withInterval = (label: string, unit: string): string[] => {
    const labelled = labelWithUnit(label, unit)
    return [labelled, `${labelled} ${INTERVAL}`]
  }
  const header = [
    ...['Scenario', ...parameters, 'Replications'],
    ...figures.flatMap((path) => withInterval(headings[path].label, headings[path].unit)),
    ...(goal ? withInterval('Against the best', goal.unit) : []),
    ...chances.map(({ label }) => labelWithUnit(label, '%')),
    ...['Remark', 'Problems'],
  ]
  const rows = linesOf(results).map(({ name, scenario, difference, remark }) => [
    name,
    ...parameters.map((key) =>
      Object.hasOwn(scenario.parameters, key) ? scenario.parameters[key] : null,
    ),
    scenario.fates.length,
    ...figures.flatMap((path) => {
      const { mean, halfWidth } = fairEstimate(scenario, path) ?? {}
      return [mean, halfWidth].map((value) => cellOf(value, headings[path]))
    }),
    ...(goal ? [difference?.mean, difference?.halfWidth].map((value) => cellOf(value, goal)) : []),
    ...chances.map((chance) => chance.of(scenario)),
    remark || null,
    scenario.problems.map(({ message }) => message).join(' ') || null,
  ])
  return { header, rows }
}

/** A row for each figure of each scenario, in the columns of the CSV of results. */
export function studyFigureRows(entries: readonly StudyEntry[], seed: number): Cell[][] {
  return entries.flatMap((entry, at) => {
    if (!('results' in entry)) return []
    const { name } = entry.spec
    const title = name?.trim() ? `Study ${at + 1}: ${name}` : `Study ${at + 1}`
    return figureRows(entry.results, seed).map((row) => [title, ...row])
  })
}

function figureRows(results: StudyResults, seed: number): Cell[][] {
  const { headings, objective } = results
  const figures = shownFigures(results)
  const chances = chancesIn(results)
  const goal = objective && headings[objective.of]
  return linesOf(results).flatMap(({ name, scenario, difference, remark }) => {
    const row = (label: string, unit: string, moments: Cell[], ranks: Cell[] = []): Cell[] => [
      ...[remark ? `${name} (${remark})` : name, null, label, unit],
      ...Array.from({ length: 5 }, (_, at) => moments[at] ?? null),
      ...[moments[0] === null ? 0 : scenario.fates.length, seed],
      ...PERCENTS.map((_, at) => ranks[at] ?? null),
    ]
    const measured = figures.map((path) => {
      const heading = headings[path]
      const { mean, halfWidth, sd, min, max } = fairEstimate(scenario, path) ?? {}
      const sorted = [...(fairValues(scenario, path) ?? [])].sort((a, b) => a - b)
      const ranks = sorted.length > 1 ? percentilesOf(sorted) : undefined
      return row(
        heading.label,
        heading.unit,
        [mean, halfWidth, sd, min, max].map((value) => cellOf(value, heading)),
        PERCENTS.map((percent) => cellOf(ranks?.[`p${percent}`], heading)),
      )
    })
    const gap = goal && difference && [difference.mean, difference.halfWidth]
    return [
      ...measured,
      ...(gap
        ? [
            row(
              'Against the best',
              goal.unit,
              gap.map((one) => cellOf(one, goal)),
            ),
          ]
        : []),
      ...chances.map((chance) => row(chance.label, '%', [chance.of(scenario)])),
    ]
  })
}
