const PLAIN_NUMBER = /^[-+]?(\d+(?:\.\d*)?|\.\d+)(e[-+]?\d+)?$/i
/** Digits with commas, points, spaces or apostrophes between them, and not the end of a name. */
const NUMERAL = /(?<![\p{L}\p{M}\p{N}_.])\d+(?:[.,'’\s]\d+)+/gu
const GROUPED = /^([1-9]\d{0,2}([.,'’\s])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,](\d+))?$/u

/** The number, if the text is one as a file would hold it. */
export function plainNumber(text: string): number | undefined {
  // Adding 0 turns -0, which a file cannot hold, into 0.
  return PLAIN_NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) + 0 : undefined
}

/** One way to read a text's numbers, written with decimal points and nothing between digits. */
interface Spelling {
  readonly text: string
  /** Whether separators of thousands were dropped, which is never done without asking. */
  readonly isGrouped: boolean
}

/** The ways to read the numbers in a text. Whether each makes a formula is for the caller to see. */
export function spellingsOf(text: string): Spelling[] {
  // Where semicolons part a function's values, as in many spreadsheets, a comma cannot.
  const styles = text.includes(';') ? [asDecimal, asGrouped] : [asDecimal, asList, asGrouped]
  const spellings = new Map<string, Spelling>()
  for (const style of styles) {
    let fits = true
    const respelled = text.replace(NUMERAL, (numeral) => {
      const read = plainNumber(numeral) === undefined ? style(numeral) : numeral
      fits &&= read !== undefined
      return read ?? numeral
    })
    const spelling = { text: respelled.replace(/;\s*/g, ', '), isGrouped: style === asGrouped }
    if (fits && !spellings.has(spelling.text)) spellings.set(spelling.text, spelling)
  }
  return [...spellings.values()]
}

function asDecimal(numeral: string): string | undefined {
  return /^\d+,\d+$/.test(numeral) ? String(Number(numeral.replace(',', '.'))) : undefined
}

function asList(numeral: string): string | undefined {
  const parts = numeral.split(',')
  const isValue = (part: string): boolean => plainNumber(part) !== undefined && !/^0\d/.test(part)
  return parts.every(isValue) ? parts.join(', ') : undefined
}

function asGrouped(numeral: string): string | undefined {
  const match = GROUPED.exec(numeral)
  if (!match) return asDecimal(numeral)
  const [, whole, , decimals] = match
  return whole.replace(/\D/g, '') + (decimals ? `.${decimals}` : '')
}
