import { endingOf } from '../explain/ending'
import type { Explanation } from '../explain/explanation'
import { neighbourTable, wordingOf } from '../explain/wording'
import type { Model } from '../model/model'
import { counted } from '../project/wording'
import { isCharged } from '../resources/rates'
import { DOUBT_SENTENCES, doubtsAbout } from '../results/doubts'
import { finishDates } from '../results/finish-dates'
import { headline, headlines, unitCostNote, type Headline } from '../results/headlines'
import type { Results } from '../results/results'
import { runSentence } from '../results/tables'
import { html, inReadingOrder, type Markup } from './markup'
import { caution, list } from './sentences'
import type { Subject } from './subject'
import { figureTable, withInterval } from './table-markup'

/** More would push the verdict off the first page. All of them are in the tables. */
const MOST_HEADLINE_ROWS = 4
const MOST_NEIGHBOURS = 24

const HOW_TO_READ = 'A figure with + or − is a change from the model as it stands.'

export function findings(subject: Subject): Markup {
  const { model, results } = subject
  const rows = headlines(model, results.summary)
  const leftOut = rows.length - MOST_HEADLINE_ROWS
  const shown = [...rows.slice(0, MOST_HEADLINE_ROWS), totals(model, results)]
  const figures = shown.flat().length <= 3 ? [shown.flat()] : shown
  const dates = finishDates(model, results)
  const tiles = dates.length > 0 ? [dates, ...figures] : figures
  const doubts = doubtsAbout(model, results).map((doubt) => DOUBT_SENTENCES[doubt])
  const costNote = unitCostNote(shown)
  return html`<p class="lead">${runSentence(model, results)}</p>
    <div class="tiles">${tiles.map(headlineRow)}</div>
    ${costNote && html`<p class="small">${costNote}</p>`}
    ${leftOut > 0 && html`<p class="small">The Results have ${leftOut} more counters and sinks.</p>`}
    ${doubts.length > 0 && caution(doubts.join(' '))} ${warningPointer(results.warnings.length)}
    <h3>What limits production</h3>
    ${limits(subject)}`
}

function totals(model: Model, results: Results): Headline[] {
  const { summary } = results
  const { project } = model
  const row = [endingOf(model, results)]
  if (isCharged(model, 'cost')) {
    row.push(headline('cost', 'Total cost', summary.cost, { currency: project.currency ?? '' }))
  }
  if (isCharged(model, 'co2')) row.push(headline('co2', 'CO₂', summary.co2, 'kg'))
  return row
}

function headlineRow(row: readonly Headline[]): Markup {
  const items = row.map(
    (item) =>
      html`<div>
        <dt><bdi>${item.label}</bdi></dt>
        ${item.spreadOf ? html`<dd class="date">${item.value}</dd>` : html`<dd>${withInterval(item)}</dd>`}
      </div>`,
  )
  return html`<dl class="headlines">${items}</dl>`
}

function warningPointer(count: number): Markup | false {
  const pointer = html`<p class="caution">
    <b>This run has ${counted(count, 'warning')}.</b> See Warnings, at the end, before you rely on
    these figures.
  </p>`
  return count > 0 && pointer
}

function limits({ explanation, isPending }: Subject): Markup {
  if (!explanation) {
    const why = isPending ? 'This is still being worked out…' : 'This was not worked out.'
    return html`<p class="lead">${why}</p>`
  }
  const { verdict, evidence, cautions } = wordingOf(explanation)
  const pointer = html`<p>What each other change would do is at the end of the Results.</p>`
  return html`<p class="verdict">${inReadingOrder(verdict)}</p>
    ${list(evidence)} ${cautions.map(caution)}
    ${hasManyNeighbours(explanation) ? pointer : neighbours(explanation)}`
}

/** Their table would then put pages between the findings and the diagram. */
export function hasManyNeighbours(explanation: Explanation): boolean {
  return explanation.neighbours.length > MOST_NEIGHBOURS
}

export function neighbours(explanation: Explanation): Markup {
  const { notes } = wordingOf(explanation)
  const table = neighbourTable(explanation)
  const rows = table.rows.map((row) => ({ ...row, name: inReadingOrder(row.name) }))
  const footnotes = rows.length > 0 ? [HOW_TO_READ, ...notes] : notes
  return html`${rows.length > 0 && figureTable({ ...table, rows })}
    <p class="small">${inReadingOrder(footnotes.join(' '))}</p>`
}
