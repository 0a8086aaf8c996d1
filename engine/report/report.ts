import { reportCharts } from '../charts/report-charts'
import { parameterLabel } from '../formula/parameter-words'
import type { Results } from '../results/results'
import { resultTables } from '../results/tables'
import { assumptionsOf } from './assumptions'
import { chartFigures } from './chart-figures'
import { findings, hasManyNeighbours, neighbours } from './findings'
import { inputTables } from './inputs'
import { levelFigures } from './level-figures'
import { html, type Content, type Markup } from './markup'
import { caution, list } from './sentences'
import { spreadTable } from './spread-table'
import { studySection } from './study-section'
import { reproduction, type Subject } from './subject'
import { figureTable, inputTable } from './table-markup'

/** The report of a run, to be styled by report.css. The same one is previewed, printed and saved. */
export function reportMarkup(subject: Subject): Markup {
  const sections: [string, Content][] = [
    ['Findings', findings(subject)],
    ...studies(subject),
    ['Model', levelFigures(subject.model)],
    ['Inputs and assumptions', inputs(subject)],
    ['Results', results(subject)],
    ['Charts', charts(subject)],
    ['Warnings', warnings(subject)],
    ['Reproducing this report', colophon(subject)],
  ]
  const body = sections.map(
    ([heading, content]) =>
      html`<section>
        <h2>${heading}</h2>
        ${content}
      </section>`,
  )
  return html`<article class="report">
    <p class="kind">Simulation report</p>
    <h1><bdi>${subject.title}</bdi></h1>
    ${body}
  </article>`
}

/** They come straight after the findings, as they answer what the reader came to ask. */
function studies({ studies = [], model }: Subject): [string, Content][] {
  return studies.length > 0 ? [['Studies', studySection(studies, model)]] : []
}

/** An example's exercise begins so. It is for the studio's user, not for the report's reader. */
const EXERCISE = 'Try: press Run'

function inputs({ model }: Subject): Markup {
  const paragraphs = (model.project.description ?? '')
    .split(/\n\s*\n/)
    .filter((one) => one.trim() && !one.startsWith(EXERCISE))
  return html`${paragraphs.map((text) => html`<p class="typed" dir="auto">${text}</p>`)}
    ${inputTables(model, parameterLabel).map(inputTable)}
    <h3>Assumptions</h3>
    ${list(assumptionsOf(model))}`
}

function results(subject: Subject): Markup {
  const { model, results, explanation } = subject
  return html`<p class="lead">
      ${basisOf(results)} A dash marks a figure that could not be measured.
    </p>
    ${resultTables(model, results.summary).map((one) => figureTable(one))} ${spreadTable(subject)}
    ${explanation && hasManyNeighbours(explanation) && neighbours(explanation)}`
}

function basisOf({ replications, batchMeans }: Results): string {
  if (replications.length > 1) {
    return 'Each figure is the mean of the replications, ± the half width of its 95% confidence interval. One without ± was the same in all, or was measured in only one.'
  }
  if (!batchMeans) return 'These figures are of one replication, so they have no intervals.'
  return `These figures are of one replication. Rates and means have ± the half width of their 95% confidence interval, from ${batchMeans.batches} batches, unless all batches gave the same. Counts, totals and extremes have none.`
}

function charts({ model, results, recording, isPending }: Subject): Markup {
  const figures = reportCharts(model, results, recording).map(chartFigures)
  const state = isPending ? 'are still being worked out…' : 'were not worked out.'
  return html`${figures} ${!recording && html`<p class="lead">The charts over time ${state}</p>`}
  ${recording && figures.length === 0 && html`<p>This run has nothing to chart.</p>`}`
}

function warnings({ results }: Subject): Markup {
  if (results.warnings.length === 0) return html`<p>The run gave none.</p>`
  return html`${results.warnings.map(({ message }) => caution(message))}`
}

function colophon(subject: Subject): Markup {
  const rows = reproduction(subject).map(
    ([name, value]) =>
      html`<tr>
        <th scope="row">${name}</th>
        <td class="words">${value}</td>
      </tr>`,
  )
  return html`<p class="lead">The same project, version and settings give the same figures.</p>
    <table class="short facts">
      ${rows}
    </table>`
}
