import { studyCharts } from '../charts/study-charts'
import { parameterLabel } from '../formula/parameter-words'
import type { Model } from '../model/model'
import { searchWording, withoutRuledOut } from '../optimise/wording'
import { counted } from '../project/wording'
import type { Table } from '../results/tables'
import { wallClockOf } from '../results/wall-clock'
import { eligible } from '../study/judge'
import type { StudyResults } from '../study/study-results'
import { studyTable } from '../study/table'
import { wordingOf } from '../study/wording'
import { html, inReadingOrder, type Markup } from './markup'
import { caution, list } from './sentences'
import { studyChartFigure } from './study-drawings'
import { questionOf, titlesOf, type StudyEntry } from './study-entry'
import { figureTable } from './table-markup'

/** A report is for reading. The workbook has every scenario. */
const MOST_ROWS = 50
/** More than other tables have, as a second block would list every scenario again. */
const MOST_COLUMNS = 7
const MOST_FACTOR_COLUMNS = 3
/** A word that would make its column too wide. */
const LONG_WORD = /\S{15}/

export function studySection(entries: readonly StudyEntry[], model: Model): Markup {
  const titles = titlesOf(entries)
  const parts = entries.map(
    (entry, at) =>
      html`<h3><bdi>${titles[at]}</bdi></h3>
        ${'results' in entry ? study(entry.results, model) : html`<p class="lead">${entry.lack}</p>`}`,
  )
  return html`${parts}`
}

function study(results: StudyResults, model: Model): Markup {
  const { verdict, evidence, cautions } = wordingOf(results, model)
  const question = questionOf(results).map(
    ([label, text]) =>
      html`<tr>
        <th scope="row">${label}</th>
        <td class="words">${inReadingOrder(text)}</td>
      </tr>`,
  )
  const named = studyTable(results, model)
  const table = shortened(byFactors(named, results), results)
  const most = MOST_COLUMNS + table.columns.length - named.columns.length
  const more = results.scenarios.length - table.rows.length
  return html`<p class="verdict">${inReadingOrder(verdict)}</p>
    ${cautions.map(caution)} ${list(evidence)}
    <table class="short facts">
      ${question}
    </table>
    <p class="lead">${basisOf(results)}</p>
    <div class="scenarios ${most > MOST_COLUMNS && 'by-factors'}">${figureTable(table, most)}</div>
    ${more > 0 && html`<p class="small">The workbook and the CSV have ${counted(more, 'more scenario')}.</p>`}
    ${studyCharts(results, { clock: wallClockOf(model) }).map((chart) => studyChartFigure(chart))}`
}

function basisOf(results: StudyResults): string {
  const random = results.scenarios.find(({ summary, isExact }) => summary && !isExact)
  const runs = random?.fates.length ?? 0
  const sentences = [
    searchWording(results).method,
    runs === 1 && 'Each scenario had one replication, so there are no intervals.',
    runs > 1 &&
      `Each figure is a mean of ${counted(runs, 'replication')}, ± the half width of its 95% confidence interval. All scenarios had the same random numbers, so their differences are surer than the figures themselves.`,
  ]
  return sentences.filter(Boolean).join(' ')
}

/** A narrow column for each factor takes less room than a name that spells them all out. */
function byFactors(table: Table, { factors, scenarios }: StudyResults): Table {
  const [heading, ...labels] = factors.map(({ name }) => parameterLabel(name))
  const isFit =
    factors.length > 1 &&
    factors.length <= MOST_FACTOR_COLUMNS &&
    !LONG_WORD.test([heading, ...labels].join(' '))
  // A second block of columns would have only the first factor to tell its rows apart.
  const isOneBlock = table.columns.length <= MOST_COLUMNS
  if (!isFit || !isOneBlock || scenarios.some(({ name }) => name !== undefined)) return table
  const rows = table.rows.map(({ cells }, at) => {
    const [name, ...values] = factors.map((one) => String(scenarios[at].parameters[one.name]))
    return { name, cells: [...values.map((value) => ({ value })), ...cells] }
  })
  return { heading, columns: [...labels, ...table.columns], rows }
}

/** The best come first, and where there are too many they are the ones kept. */
function shortened(table: Table, results: StudyResults): Table {
  const { scenarios, objective, search } = results
  if (search?.finalists.length) return withoutRuledOut(table, results)
  if (!objective) return { ...table, rows: table.rows.slice(0, MOST_ROWS) }
  const mayWin = new Set(eligible(scenarios.map(({ judgement }) => judgement)))
  const sign = objective.goal === 'maximize' ? -1 : 1
  const ranked = scenarios.map(({ judgement }, at) => {
    const value = judgement?.objective ?? null
    return { at, tier: value === null ? 2 : Number(!mayWin.has(at)), loss: sign * (value ?? 0) }
  })
  ranked.sort((one, other) => one.tier - other.tier || one.loss - other.loss)
  return { ...table, rows: ranked.slice(0, MOST_ROWS).map(({ at }) => table.rows[at]) }
}
