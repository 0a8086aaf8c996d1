import { LIMITS } from '../../bean-library/limits'
import { refuse } from '../project/problem'
import { columnLetters } from '../report/xlsx'
import { readFormats, type CellFormat } from './cell-formats'
import { cleaned, refusePast, RowCollector } from './rows'
import type { Cell, Sheet, TimeStudy } from './types'
import { refuseDamaged, unpack } from './unpack'
import { readXml, type Attributes } from './xml'

type Part = readonly Uint8Array[] | undefined

interface Shared {
  readonly texts: readonly string[]
  readonly formats: readonly CellFormat[]
  /** What a date lacks, in days, where the workbook counts from 1904. */
  readonly dateShift: number
}

interface RawCell {
  readonly attributes: Attributes
  value: string
  formula?: string
}

const DAYS_1900_TO_1904 = 1462
const MOST_RELATIONS = 10_000
const NEEDED = /^xl\/((worksheets\/)?[^/]+\.xml|_rels\/workbook\.xml\.rels)$/

export function readWorkbook(bytes: Uint8Array): TimeStudy {
  const parts = unpack(bytes, (name) => NEEDED.test(name) && !name.includes('calcchain'))
  if (!parts.has('xl/workbook.xml')) {
    if ([...parts.keys()].some((name) => NEEDED.test(name))) refuseDamaged()
    refuse(
      'This is not an .xlsx workbook. Open it in its own program, and save it as .xlsx or CSV.',
    )
  }
  const targets = readTargets(parts.get('xl/_rels/workbook.xml.rels'))
  const listed: Attributes[] = []
  let dateShift = 0
  readXml(parts.get('xl/workbook.xml'), {
    open(name, attributes) {
      if (name === 'sheet' && listed.push(attributes) > MOST_RELATIONS) refuseDamaged()
      if (name === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? '')) {
        dateShift = DAYS_1900_TO_1904
      }
    },
  })
  const texts = readTexts(parts.get('xl/sharedstrings.xml'))
  const shared = { texts, formats: readFormats(parts.get('xl/styles.xml')), dateShift }
  const collector = new RowCollector()
  const sheets = listed.map((attributes): Sheet => {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]
    const path = targets.get(id) ?? ''
    const part = parts.get(path) ?? refuseDamaged()
    // No part is read twice, however often it is listed.
    parts.delete(path)
    if (NEEDED.test(path)) readCells(part, shared, collector)
    const isHidden = /hidden/i.test(attributes.state ?? '')
    return { name: cleaned(attributes.name ?? ''), isHidden, rows: collector.endSheet() }
  })
  return { sheets }
}

function readTargets(part: Part): Map<string | undefined, string> {
  const targets = new Map<string | undefined, string>()
  readXml(part, {
    open(_, { Id, Target }) {
      if (!Target) return
      targets.set(Id, (Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase())
      if (targets.size > MOST_RELATIONS) refuseDamaged()
    },
  })
  return targets
}

function unescaped(text: string): string {
  const character = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16))
  return cleaned(text.replace(/_x([\da-f]{4})_/gi, character))
}

function readTexts(part: Part): string[] {
  const texts: string[] = []
  let runs = ''
  readXml(part, {
    close(name, text, parent) {
      // rPh holds a guide to pronunciation.
      if (name === 't' && parent !== 'rPh') runs += text
      if (name !== 'si') return
      if (texts.push(unescaped(runs)) > LIMITS.dataCells) refusePast(LIMITS.dataCells, 'cells')
      runs = ''
    },
  })
  return texts
}

export function columnNumbered(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, one) => sum * 26 + one.charCodeAt(0) - 64, 0) - 1
}

function readCells(part: Part, shared: Shared, collector: RowCollector): void {
  let [row, column] = [0, -1]
  let raw: RawCell | undefined
  /** A formula that is filled across is written only in its first cell. */
  const filledSummaries = new Set<string | undefined>()
  let filledFrom: string | undefined
  readXml(part, {
    open(name, attributes) {
      if (name === 'row') [row, column] = [Number(attributes.r ?? row + 1), -1]
      if (name === 'f') filledFrom = attributes.si
      if (name !== 'c') return
      const [, letters, digits] = /^([A-Z]{1,3})(\d+)$/i.exec(attributes.r ?? '') ?? []
      ;[row, column] = letters ? [Number(digits), columnNumbered(letters)] : [row, column + 1]
      if (!Number.isInteger(row) || row < 1) refuseDamaged()
      raw = { attributes, value: '' }
      filledFrom = undefined
    },
    close(name, text, parent) {
      if (!raw) return
      if (name === 'v' || (name === 't' && parent !== 'rPh')) raw.value += text
      if (name === 'f') raw.formula = text
      if (name !== 'c') return
      const isSummary = sumsUp(raw.formula, column) || filledSummaries.has(filledFrom)
      if (isSummary && filledFrom) filledSummaries.add(filledFrom)
      collector.add(row, column, cellOf(raw, shared, isSummary))
      raw = undefined
    },
  })
}

function sumsUp(formula: string | undefined, column: number): boolean {
  if (!formula) return false
  const own = String.raw`\$?${columnLetters(column)}\$?\d+`
  const summary = String.raw`^\+?(ROUND\()?(_xlfn\.)?(SUM|AVERAGE|MEDIAN|MIN|MAX|COUNT|STDEV|VAR|SUBTOTAL)[A-Z.]*`
  return new RegExp(String.raw`${summary}\((\d+,)?(${own}:${own}|\w+\[[^@#[])`).test(formula)
}

function cellOf({ attributes, value, formula }: RawCell, shared: Shared, isSummary: boolean): Cell {
  const { t: type = 'n', s: style } = attributes
  if (value.trim() === '') {
    // Only a spreadsheet can work out a formula that was saved without its result.
    return formula !== undefined && type !== 'str' ? cleaned(`=${formula}`) : ''
  }
  if (type === 's') return shared.texts[Number(value)] ?? refuseDamaged()
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE'
  if (type === 'd') return cleaned(value.replace(/^(1899-12-3[01]|1904-01-01)?T/, ''))
  const number = Number(value)
  if (type !== 'n' || !Number.isFinite(number)) return unescaped(value)
  const { format, unit } = shared.formats[Number(style ?? 0)] ?? {}
  if (format !== 'date') return { number, format, unit, isSummary }
  // A date before the first day is a time that was given the wrong format.
  if (number < 1) return { number, format: 'time', isSummary }
  return { number: number + shared.dateShift, format, isSummary }
}
