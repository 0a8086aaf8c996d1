import { LIMITS, spelled } from '../../bean-library/limits'
import { refuse } from '../project/problem'
import type { Cell, Row } from './types'

/** No header or number is longer, and a workbook can repeat one text in every cell. */
const LONGEST_TEXT = 200
const UNSEEN = /[\u200B\u200E\u200F\u2060\uFEFF\0]/g
const ADVICE = 'Copy the durations into a file of their own.'

export function cleaned(text: string): string {
  const trimmed = text.trim()
  const short = trimmed.length > LONGEST_TEXT ? `${trimmed.slice(0, LONGEST_TEXT)}…` : trimmed
  return short.replace(UNSEEN, '').replace(/\s+/g, ' ').trim()
}

export function refusePast(limit: number, what: string): never {
  refuse(`The data go past the limit of ${spelled(limit)} ${what}. ${ADVICE}`)
}

/** Gathers the cells of one sheet after another, within the limits. */
export class RowCollector {
  private rows = new Map<number, Map<number, Cell>>()
  private count = 0

  add(row: number, column: number, cell: Cell): void {
    if (cell === '') return
    if (row > LIMITS.dataRows) refusePast(LIMITS.dataRows, 'rows')
    if (column >= LIMITS.dataColumns) refusePast(LIMITS.dataColumns, 'columns')
    if (++this.count > LIMITS.dataCells) refusePast(LIMITS.dataCells, 'cells')
    this.rows.set(row, (this.rows.get(row) ?? new Map<number, Cell>()).set(column, cell))
  }

  endSheet(): Row[] {
    const rows = [...this.rows].map(([number, cells]) => ({ number, cells }))
    this.rows = new Map()
    return rows.sort((one, other) => one.number - other.number)
  }
}
