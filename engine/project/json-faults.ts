// Why a text is not JSON, in words for someone who has edited it by hand.

interface JsonFault {
  readonly offset: number
  readonly reason: string
}

const CURLY_QUOTE = 'there is a curly quote. Type a straight one (") in its place'
const NO_COMMENTS = 'comments are not allowed. Remove it, or move it into "description" or "notes"'

const REASONS: Record<string, string> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  ValueExpected: 'a value is missing, or a comma is one too many',
  PropertyNameExpected: 'a name in quotes is missing, or a comma is one too many',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  UnexpectedEndOfString: 'a closing quote is missing, or the line was broken within a text',
  InvalidCommentToken: NO_COMMENTS,
  UnexpectedEndOfComment: NO_COMMENTS,
  InvalidEscapeCharacter: 'a backslash in this text must be written twice, as \\\\',
  InvalidUnicode: 'a backslash in this text must be written twice, as \\\\',
  InvalidCharacter: 'this text has a tab or another control character. Type a space in its place',
  EndOfFileExpected: 'there is more text after the end of the project',
}

/** The parser names the token that it did not expect. The cause often lies just beside it. */
export function jsonFault(code: string, text: string, offset: number, length: number): JsonFault {
  const token = text.slice(offset, offset + length)
  const before = text.slice(0, offset).trimEnd()
  if (before.endsWith(',') && (token === '}' || token === ']')) {
    const reason = `a comma is one too many. Remove it, as none may come before a closing ${token}`
    return { offset: before.length - 1, reason }
  }
  const isSplitNumber =
    /^\d/.test(token) && /\d,$/.test(text.slice(Math.max(0, offset - 2), offset))
  if (code === 'PropertyNameExpected' && isSplitNumber) {
    const reason = 'a number has a comma in it. Write 2.5 for a decimal, and 1500 for thousands'
    return { offset: offset - 1, reason }
  }
  const curly = code === 'UnexpectedEndOfString' ? token.search(/[“”]/) : -1
  if (curly >= 0) return { offset: offset + curly, reason: CURLY_QUOTE }
  const swallowed = curlyEndBefore(text, offset)
  if (swallowed !== undefined) return { offset: swallowed, reason: CURLY_QUOTE }
  if (token === '') return { offset, reason: `the file ends too soon, and ${REASONS[code]}` }
  return { offset, reason: REASONS[code] ?? strayText(token.slice(0, 20)) }
}

/** A text that is closed with a curly quote runs on to where the next one begins. */
function curlyEndBefore(text: string, offset: number): number | undefined {
  const start = Math.max(0, offset - 40)
  const at = text.slice(start, offset).search(/[“”] *[,:][^"\r\n]*"$/)
  return at < 0 ? undefined : start + at
}

/** Mail and word processors put in characters that look right, or cannot be seen at all. */
function strayText(found: string): string {
  if (/^[\p{Zs}\p{Cf}]/u.test(found)) {
    return 'there is a non-breaking space or another unseen character. Type a plain space in its place'
  }
  if (/^[“”„‘’«»]/.test(found)) return CURLY_QUOTE
  if (/^[–—−]/.test(found)) return 'there is a dash. Type a plain minus sign (-) in its place'
  if (found.startsWith("'")) return 'there is a single quote. Type a double one (") in its place'
  if (found.startsWith('#')) return NO_COMMENTS
  const invalid = `${JSON.stringify(found)} is not valid JSON`
  if (/^(true|false|null)$/i.test(found)) return `${invalid}. Write ${found.toLowerCase()}`
  if (/^\.\d/.test(found)) return `${invalid}. Write 0${found}`
  return /^\p{L}/u.test(found) ? `${invalid}. Names, texts and formulas go in quotes` : invalid
}
