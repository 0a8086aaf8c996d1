// A workbook of text and numbers. It has no way to write a formula.
// write-excel-file would not do: it zips large sheets in workers that the studio's security policy
// forbids, drops control characters, and writes a broken file for the text "constructor".
import { strToU8, zipSync } from 'fflate'
import stringWidth from 'string-width'
import type { Cell } from '../results/csv'

export interface Sheet {
  /** Ours, never the user's: Excel allows only 31 letters and few signs. */
  readonly name: string
  readonly header: readonly string[]
  readonly rows: readonly (readonly Cell[])[]
  /** Its numbers are read with the text round them, and not down a column. */
  readonly isProse?: boolean
}

/** Excel's limits. */
const MOST_ROWS = 1_048_575
const LONGEST_TEXT = 32_767
const LONGEST_NAME = 31
const KEPT_BY_EXCEL = 'history'

const WIDTHS = { least: 11, most: 60, prose: 100 }
const ROWS_MEASURED = 200

/** Places in the `cellXfs` of `STYLES`. */
const STYLE = { general: 0, header: 1, text: 2, decimal: 3, numberHeader: 4, proseNumber: 5 }

const OPEN_XML = 'http://schemas.openxmlformats.org'
const MAIN = `xmlns="${OPEN_XML}/spreadsheetml/2006/main"`
const RELATIONS = `${OPEN_XML}/officeDocument/2006/relationships`
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml'

// The format 49 is Text, which keeps "=1+1" from turning into a formula even when it is edited.
const STYLES = `<styleSheet ${MAIN}>
<numFmts count="1"><numFmt numFmtId="164" formatCode="#,##0.00#"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="2"><border/><border><left/><right/><top/><bottom style="thin"/></border></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="6">
<xf numFmtId="0"/>
<xf numFmtId="49" fontId="1" borderId="1" applyNumberFormat="1" applyFont="1" applyBorder="1" applyAlignment="1"><alignment wrapText="1"/></xf>
<xf numFmtId="49" applyNumberFormat="1" applyAlignment="1"><alignment wrapText="1"/></xf>
<xf numFmtId="164" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" borderId="1" applyNumberFormat="1" applyFont="1" applyBorder="1" applyAlignment="1"><alignment horizontal="right" wrapText="1"/></xf>
<xf numFmtId="0" applyAlignment="1"><alignment horizontal="left"/></xf>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`

export function xlsxBytes(given: readonly Sheet[]): Uint8Array {
  const sheets = withLegalNames(given.flatMap(withinLimits))
  const paths = sheets.map((_, at) => `worksheets/sheet${at + 1}.xml`)
  const listed = sheets.map(
    ({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  )
  const parts = [...paths.map((path) => ['worksheet', path]), ['styles', 'styles.xml']]
  const files = {
    '[Content_Types].xml': contentTypes([['sheet.main', 'workbook.xml'], ...parts]),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(parts),
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/${paths[at]}`, sheetXml(sheet)])),
  }
  const encoded = Object.entries(files).map(([path, xml]): [string, Uint8Array] => [
    path,
    strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
  ])
  return zipSync(Object.fromEntries(encoded))
}

/** A table that is too long for one sheet goes on in others. */
function withinLimits(sheet: Sheet): Sheet[] {
  const length = Math.max(1, Math.ceil(sheet.rows.length / MOST_ROWS))
  return Array.from({ length }, (_, at) => {
    const number = at > 0 ? ` ${at + 1}` : ''
    const name = sheet.name.slice(0, LONGEST_NAME - number.length) + number
    return { ...sheet, name, rows: sheet.rows.slice(at * MOST_ROWS, (at + 1) * MOST_ROWS) }
  })
}

/** A table of a user's beans has a name of their choice. Excel refuses some signs, and any twins. */
function withLegalNames(sheets: readonly Sheet[]): Sheet[] {
  const taken = new Set([KEPT_BY_EXCEL])
  return sheets.map((sheet) => {
    const legal = sheet.name.replace(/[\\/?*:[\]\p{C}]|^'|'$/gu, '_')
    let name = legal
    for (let number = 2; taken.has(name.toLowerCase()); number++) {
      name = `${legal.slice(0, LONGEST_NAME - 4)} ${number}`
    }
    taken.add(name.toLowerCase())
    return { ...sheet, name }
  })
}

function contentTypes(parts: readonly string[][]): string {
  const overrides = parts.map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${CONTENT}.${type}+xml"/>`,
  )
  const rels =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
  const xml = '<Default Extension="xml" ContentType="application/xml"/>'
  return `<Types xmlns="${OPEN_XML}/package/2006/content-types">${rels}${xml}${overrides.join('')}</Types>`
}

function relationships(parts: readonly string[][]): string {
  const items = parts.map(
    ([type, path], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  )
  return `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${items.join('')}</Relationships>`
}

function sheetXml({ header, rows, isProse = false }: Sheet): string {
  const firstRows = rows.slice(0, ROWS_MEASURED)
  const texts = header.map((_, at) =>
    firstRows.map((row) => row[at]).filter((cell) => typeof cell === 'string' && cell !== ''),
  )
  const columns = header.map((label, at) => {
    const needed = [...label.split(' '), ...texts[at]].map((text) => stringWidth(`${text}`) + 2)
    const width = Math.min(isProse ? WIDTHS.prose : WIDTHS.most, Math.max(WIDTHS.least, ...needed))
    return `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`
  })
  const headerStyle = (at: number): number =>
    texts[at].length > 0 ? STYLE.header : STYLE.numberHeader
  const lines = [header, ...rows].map((cells, row) => {
    const xml = cells.map((cell, at) => {
      const style = row === 0 ? headerStyle(at) : styleOf(cell, isProse)
      return cellXml(cell, `${columnLetters(at)}${row + 1}`, style)
    })
    return `<row r="${row + 1}">${xml.join('')}</row>`
  })
  const frozen =
    '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>'
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews><cols>${columns.join('')}</cols><sheetData>${lines.join('')}</sheetData></worksheet>`
}

function styleOf(cell: Cell, isProse: boolean): number {
  if (typeof cell !== 'number') return STYLE.text
  if (isProse) return STYLE.proseNumber
  // Three decimals would show a small number as zero.
  return Number.isInteger(cell) || Math.abs(cell) < 0.01 ? STYLE.general : STYLE.decimal
}

function cellXml(cell: Cell, address: string, style: number): string {
  if (cell === null || cell === '') return ''
  const opening = `<c r="${address}" s="${style}"`
  if (typeof cell === 'number' && Number.isFinite(cell)) return `${opening}><v>${cell}</v></c>`
  const text = escaped(`${cell}`.slice(0, LONGEST_TEXT))
  return `${opening} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`
}

export function columnLetters(index: number): string {
  const last = String.fromCharCode('A'.charCodeAt(0) + (index % 26))
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last
}

/** Excel writes what XML cannot hold as `_x0007_`, so text that looks like that is escaped too. */
function escaped(text: string): string {
  const hex = (sign: string): string => sign.charCodeAt(0).toString(16).padStart(4, '0')
  return text
    .replace(
      /_(?=x[\da-fA-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu,
      (sign) => `_x${hex(sign).toUpperCase()}_`,
    )
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
}
