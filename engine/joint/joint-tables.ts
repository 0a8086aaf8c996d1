import { counted } from '../project/wording'
import { formatNumber, NO_FIGURE, showEstimate, shownAsText } from '../results/format'
import type { Estimate, Summary } from '../results/results'
import { ENDINGS, type Table } from '../results/tables'
import type { Control } from './control'
import type { JointResults } from './joint-results'
import type { TableSpec } from './protocol'

export function jointSentence({ seed, scale, warmUp }: Control, results: JointResults): string {
  const { replications, summary } = results
  const end = `${shownAsText(showEstimate(summary.endTime))} ${scale.unit}`
  const ending = `${counted(replications.length, 'replication')} with seed ${seed} ended after ${end}, ${ENDINGS[summary.stopReason]}.`
  const sentences = [ending]
  if (warmUp) {
    const start = `${formatNumber(warmUp, 10)} ${scale.unit}`
    sentences.push(`The first ${start} are a warm-up, and are left out of the members' figures.`)
  }
  if (replications.length > 1) {
    sentences.push('Figures are means, ± the half width of their 95% confidence interval.')
  }
  return sentences.join(' ')
}

export function linkTable({ summary }: JointResults): Table {
  return {
    heading: 'Links',
    columns: ['Sent', 'Received', 'Still carried'],
    rows: summary.links.map(({ from, event, to, as, sent, received, carried }) => ({
      name: `${from}: ${event} → ${to}: ${as}`,
      cells: [sent, received, carried].map((estimate) => showEstimate(estimate)),
    })),
  }
}

export function memberTables(summary: Summary, specs = plainSpecs(summary)): Table[] {
  const totals = { cost: summary.cost, co2: summary.co2 }
  return specs.map(({ heading, columns, rows }) => ({
    heading,
    columns: columns.map(({ label }) => label),
    rows: rows.map(({ name, group, id = '' }) => {
      const figures = group ? own(summary[group], id) : totals
      const cells = columns.map(({ figure, isShare }) => {
        const estimate = own<Estimate>(figures ?? {}, figure)
        return estimate
          ? showEstimate(estimate, isShare ? 'share' : undefined)
          : { value: NO_FIGURE }
      })
      return { name, cells }
    }),
  }))
}

/** The names come from another's program, and may be such as "constructor". */
function own<Value>(record: Record<string, Value>, name: string): Value | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined
}

function plainSpecs(summary: Summary): readonly TableSpec[] {
  return (['beans', 'resources', 'products'] as const).flatMap((group) => {
    const entries = Object.entries(summary[group])
    const names = new Set(entries.flatMap(([, figures]) => Object.keys(figures)))
    const columns = [...names].map((figure) => ({ figure, label: figure }))
    const rows = entries.map(([id]) => ({ name: id, group, id }))
    return rows.length > 0 ? [{ heading: group, columns, rows }] : []
  })
}
