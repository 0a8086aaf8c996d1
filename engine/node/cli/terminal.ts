import stringWidth from 'string-width'
import type { Problem } from '../../project/problem'
import { shownAsText } from '../../results/format'
import type { Table } from '../../results/tables'

/** A name in a project must not be able to move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => {
    return `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`
  })
}

/** Such as `error [load: duration.mode] "Load truck": …`. */
export function problemLine({ severity, beans = [], property, message }: Problem): string {
  const place = [beans.join(', '), property].filter(Boolean).join(': ')
  return printable(place ? `${severity} [${place}] ${message}` : `${severity}: ${message}`)
}

export function tableText({ heading, columns, rows }: Table): string {
  const grid = [
    [heading, ...columns],
    ...rows.map((row) => [row.name, ...row.cells.map(shownAsText)]),
  ].map((line) => line.map(printable))
  const widths = grid[0].map((_, column) =>
    grid.reduce((widest, line) => Math.max(widest, stringWidth(line[column])), 0),
  )
  const padded = (cell: string, column: number): string => {
    const padding = ' '.repeat(widths[column] - stringWidth(cell))
    return column === 0 ? cell + padding : padding + cell
  }
  const [header, ...body] = grid.map((line) => line.map(padded).join('  '))
  return [header, '─'.repeat(stringWidth(header)), ...body].join('\n')
}
