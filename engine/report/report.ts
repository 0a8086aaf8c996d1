import { seriesColour } from '../diagram/colours'
import { diagramOf } from '../diagram/diagram'
import type { Model } from '../model/model'
import { isRated } from '../resources/rates'
import { showEstimate, shownAsText, type Shown } from '../results/format'
import { endHeadline, headline, headlines, type Headline } from '../results/headlines'
import type { Results, Summary } from '../results/results'
import { resultTables, runSentence, type Table } from '../results/tables'
import { VERSION } from '../version'
import { diagramSvg } from './diagram-svg'
import { inputRows } from './inputs'
import { html, type Markup } from './markup'

/** The report of a run, to be styled by report.css. The same one is previewed and printed. */
export function reportMarkup(model: Model, results: Results, title: string): Markup {
  const { summary, warnings } = results
  const warningItems = warnings.map((warning) => html`<li>${warning.message}</li>`)
  return html`<article class="report">
    <h1 dir="auto">${title}</h1>
    <p class="lead">${runSentence(model, results)}</p>
    ${[...headlines(model, summary), totals(model, summary)].map(headlineRow)}
    ${
      warnings.length > 0 &&
      html`<h2>Warnings</h2>
        <ul class="warnings">
          ${warningItems}
        </ul>`
    }
    ${utilization(model, summary)}
    <h2>Model</h2>
    ${diagramSvg(diagramOf(model))}
    <h2>Results</h2>
    ${resultTables(model, summary).map(table)}
    <h2>Inputs</h2>
    ${inputs(model)}
    <p class="colophon">
      Made with SiteCycle ${VERSION}. The same project, run with seed ${model.run.seed}, gives the
      same figures. A dash marks a figure that could not be measured.
    </p>
  </article>`
}

function totals(model: Model, summary: Summary): Headline[] {
  const { project, resources } = model
  const row = [endHeadline(model, summary)]
  if (isRated(resources, 'cost')) {
    row.push(headline('cost', 'Total cost', summary.cost, '', project.currency ?? ''))
  }
  if (isRated(resources, 'co2')) row.push(headline('co2', 'CO₂', summary.co2, 'kg'))
  return row
}

function withInterval({ value, interval }: Shown): Markup {
  return html`<bdi dir="ltr">${value}</bdi>
    ${interval && html`<span class="interval">${interval}</span>`}`
}

function headlineRow(row: readonly Headline[]): Markup {
  const items = row.map(
    (item) =>
      html`<div>
        <dt><bdi>${item.label}</bdi></dt>
        <dd>${withInterval(item)}</dd>
      </div>`,
  )
  return html`<dl class="headlines">${items}</dl>`
}

function utilization({ resources }: Model, summary: Summary): Markup | false {
  const rows = resources.map(({ id, name }, at) => {
    const estimate = summary.resources[id].utilization
    return html`<tr>
      <th scope="row"><bdi>${name}</bdi></th>
      <td class="bar">
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
          <rect width="${estimate.mean ?? 0}" height="1" fill="${seriesColour(at)}" />
        </svg>
      </td>
      <td>${shownAsText(showEstimate(estimate, 'share'))}</td>
    </tr>`
  })
  return (
    rows.length > 0 &&
    html`<h2>Share of time at work</h2>
      <table class="bars">
        ${rows}
      </table>`
  )
}

function table({ heading, columns, rows }: Table): Markup {
  const body = rows.map(
    ({ name, cells }) =>
      html`<tr>
        <th scope="row"><bdi>${name}</bdi></th>
        ${cells.map((cell) => html`<td>${withInterval(cell)}</td>`)}
      </tr>`,
  )
  return html`<table class="figures ${columns.length > 6 && 'wide'}">
    <thead>
      <tr>
        ${[heading, ...columns].map((label) => html`<th scope="col">${label}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${body}
    </tbody>
  </table>`
}

function inputs(model: Model): Markup {
  const rows = inputRows(model).map(
    ([name, text]) =>
      html`<tr>
        <th scope="row"><bdi>${name}</bdi></th>
        <td>${text}</td>
      </tr>`,
  )
  return html`<table class="inputs">
    ${rows}
  </table>`
}
