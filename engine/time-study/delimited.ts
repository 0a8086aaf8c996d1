// Text as a table: finding what parts its columns, and parting them.
import Papa from 'papaparse'
import { LIMITS } from '../../bean-library/limits'
import { refuse } from '../project/problem'
import { cleaned, refusePast, RowCollector } from './rows'
import type { Sheet, TimeStudy } from './types'
import { unitAlone } from './units'
import { isValue } from './values'

/** For text of one column. */
const NONE = '\u0001'
const SPACES = ' '
const GLANCE = { characters: 50_000, lines: 200 }
/** The parser searches ahead for each separator, which is slow in a long text that has none. */
const CHUNK = 65_536
const MOST_CHUNKS_IN_ROW = 4

export function readDelimited(original: string): TimeStudy {
  const unix = original.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
  // Markdown's fences, and the rule under its header.
  const unfenced = unix.replace(/^(```\w*|\|[-:| ]+)$/gm, '')
  const [line = '', declared] = /^"?sep=(.)"?[,;\t ]*$/im.exec(unfenced.slice(0, 100)) ?? []
  const text = withoutEmptyEnd(unfenced.replace(line, ''))
  if (declared) return { sheets: [sheetOf(text, declared)] }

  const lines = glanceAt(text)
  const other = likeliestBesidesCommas(lines)
  const role = roleOfCommas(lines, other)
  const sheets = [sheetOf(text, role === 'in numbers' ? other : ',')]
  return role === 'either' ? { sheets, withDecimalCommas: sheetOf(text, other) } : { sheets }
}

/** A spreadsheet may write a million rows of bare separators. */
function withoutEmptyEnd(text: string): string {
  let end = text.length
  while (end > 0 && ',;\t\n \u001A'.includes(text[end - 1])) end--
  return text.slice(0, end)
}

/** The first lines, with nothing in quotes that could pass for a separator. */
function glanceAt(text: string): string[] {
  const masked = text
    .trimStart()
    .slice(0, GLANCE.characters)
    .replace(/(?<=^|[,;\t|] ?)"((?:[^"]|"")*)"/gm, (_, inner: string) =>
      isValue(inner) ? '0' : 'a',
    )
  const lines = masked.split('\n').filter((line) => line.trim() !== '')
  return lines.slice(0, GLANCE.lines)
}

function split(line: string, separator: string): string[] {
  if (separator !== SPACES) return line.split(separator).map(cleaned)
  // Where columns are lined up, a single space is within a header.
  const wide = line.trim().split(/[ \t]{2,}|\t/)
  const isWords = wide.length > 1 && !wide.some((part) => part.split(' ').every(isValue))
  return (isWords ? wide : line.trim().split(/[ \t]+/)).map(cleaned)
}

function valuesWith(separator: string, lines: readonly string[]): number {
  return lines.flatMap((line) => split(line, separator)).filter(isValue).length
}

function likeliestBesidesCommas(lines: readonly string[]): string {
  const isList = !lines.some((line) => /[^\d],\S|,[^\d\s]/.test(line)) && lines.length <= 2
  const present = ['\t', ';', '|', ...(isList ? [', '] : [])].filter((separator) =>
    lines.some((line) => line.includes(separator)),
  )
  const scored = [...present, NONE].map((one) => ({ one, score: valuesWith(one, lines) }))
  const best = scored.sort((first, second) => second.score - first.score)[0].one
  return best === NONE && isSpacedOut(lines) ? SPACES : best
}

function isSpacedOut(lines: readonly string[]): boolean {
  const numbered = lines.map((line) => line.trim()).filter((line) => /^[-+]?\d/.test(line))
  // 1 120 and 2 135 and 3 128 are numbered observations, and not thousands.
  const isCount = (line: string, at: number): boolean => line.startsWith(`${at + 1} `)
  if (
    numbered.length > 2 &&
    numbered.every((line, at) => isCount(line, at) && /^\d+ [\d.,]+$/.test(line))
  )
    return true
  const spaced = numbered.filter((line) => {
    // 120 135 150 is three values, though it could be one.
    const isOne = isValue(cleaned(line)) && !/^\d+ \d+ \d[\d ]*$/.test(line)
    const hasOtherCommas = line.split(/\s/).some((word) => word.includes(',') && !isValue(word))
    const isByCommas = line.includes(',') && split(line, ',').every(isValue)
    return !isOne && !hasOtherCommas && !isByCommas && valuesWith(SPACES, [line]) > 1
  })
  return spaced.length > 0 && spaced.length >= numbered.length / 2
}

function roleOfCommas(
  lines: readonly string[],
  other: string,
): 'in numbers' | 'separators' | 'either' {
  const [withCommas, without] = [valuesWith(',', lines), valuesWith(other, lines)]
  const withComma = lines.filter((line) => /,\S/.test(line))
  const areInWordsOnly = withComma.length > 0 && !withComma.some(isValue)
  if (other === NONE && (without === 0 || areInWordsOnly)) return 'separators'
  if (withCommas <= without) return 'in numbers'
  const rows = lines.map((line) => split(line, other))
  const first = rows.findIndex((cells) => cells.some(isValue))
  const cells = rows.flat().filter((cell) => cell.includes(',') && /(^|,) ?[-+]?\d/.test(cell))
  const numbers = cells.filter(isValue)
  if (first < 0 || numbers.length <= cells.length / 2) return 'separators'
  if (other !== NONE) return 'in numbers'

  const header =
    lines
      .slice(0, first)
      .filter((line) => !/^\s*\d/.test(line))
      .at(-1) ?? ''
  const [, space, tail] = /,( ?)(.*)/.exec(header.replace(/\(.*\)/, '')) ?? []
  if (tail !== undefined && !space) return 'separators'
  if (tail !== undefined && !unitAlone(tail)) return 'either'
  // 1,25 and 2,31 and 3,28 may well be numbered observations.
  const isNumbered = numbers.every((cell, at) => parseInt(cell) === parseInt(numbers[0]) + at)
  const isNamed = header !== '' && tail === undefined
  return isNumbered && numbers.length > 2 && !isNamed ? 'either' : 'in numbers'
}

function sheetOf(text: string, separator: string): Sheet {
  const collector = new RowCollector()
  const widths: number[] = []
  let row = 0
  const add = (cells: readonly string[]): void => {
    if (++row > LIMITS.dataRows) refusePast(LIMITS.dataRows, 'rows')
    widths[row] = cells.length
    cells.forEach((cell, column) => collector.add(row, column, cell && cleaned(cell)))
  }
  if (separator === SPACES) {
    for (const line of text.split('\n', LIMITS.dataRows + 1)) add(split(line, SPACES))
  } else {
    parseRows(text, separator, add)
  }
  const rows = collector.endSheet().map((one) => ({ ...one, width: widths[one.number] }))
  return { name: '', separator, rows }
}

function parseRows(text: string, separator: string, add: (cells: readonly string[]) => void): void {
  let rowsRead = 0
  let chunksInRow = 0
  const chunk = ({ data, errors }: Papa.ParseResult<string[]>): void => {
    chunksInRow = data.length === 0 ? chunksInRow + 1 : 0
    // The rows after an open quote would vanish into its cell. A row that goes on is parsed again.
    const slip = errors.find(({ row = 0 }) => row < data.length)
    if (slip || chunksInRow > MOST_CHUNKS_IN_ROW) {
      const row = rowsRead + (slip?.row ?? 0) + 1
      const cause = slip
        ? 'has a quotation mark (") that does not enclose a whole cell. Remove it'
        : 'is far too long. Look for a quotation mark (") that is not closed'
      refuse(`Row ${row} ${cause}.`)
    }
    data.forEach(add)
    rowsRead += data.length
  }
  Papa.parse<string[]>(text.replace(/([,;\t|]) "(?=[^\s,;|])/g, '$1"'), {
    delimiter: separator === ', ' && text.includes('"') ? ',' : separator,
    newline: '\n',
    // The library's types allow chunks only of files, but it cuts up text as well.
    ...({ chunkSize: CHUNK, chunk } as object),
  })
}
