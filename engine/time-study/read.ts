import { LIMITS } from '../../bean-library/limits'
import { decode } from '../project/decode'
import { refuse } from '../project/problem'
import { readDelimited } from './delimited'
import { refusePast } from './rows'
import type { TimeStudy } from './types'
import { readWorkbook } from './workbook'

export const LARGEST_TIME_STUDY = LIMITS.dataMegabytes * 1024 * 1024

const SAVE_AS = 'Open it in a spreadsheet, and save it as .xlsx or CSV.'
const COPY = 'Copy the durations and paste them, or save them as .xlsx or CSV.'

/** A file's bytes, or pasted text. Throws an `InputError` for what cannot be read at all. */
export function readTimeStudy(input: Uint8Array | string): TimeStudy {
  if (input.length > LARGEST_TIME_STUDY) refusePast(LIMITS.dataMegabytes, 'MB')
  if (typeof input === 'string') return readDelimited(input)
  const start = String.fromCharCode(...input.subarray(0, 4))
  if (start === 'PK\x03\x04' || start === 'PK\x05\x06') return readWorkbook(input)
  if (start === '\xD0\xCF\x11\xE0') {
    refuse(
      'This is an old .xls workbook, or one with a password. Open it in a spreadsheet, and save it as .xlsx or CSV, with no password.',
    )
  }
  if (start === '%PDF') refuse(`This is a PDF document. ${COPY}`)
  if (isBinary(input)) refuse(`This is neither text nor an .xlsx workbook. ${COPY}`)
  const { text, assumption } = decode(input)
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text))
    refuse(`This is a web page or XML. ${SAVE_AS}`)
  if (text.startsWith('{\\rtf')) refuse(`This is a formatted document. ${COPY}`)
  return { ...readDelimited(text), assumption }
}

/** Text may have a stray control character, but not many. UTF-16 is half zeros. */
function isBinary(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 4096)
  if (start[0] + start[1] === 0xff + 0xfe && start[0] !== start[1]) return false
  const controls = start.filter((byte) => byte > 0 && byte < 32 && (byte < 9 || byte > 13))
  const zeros = start.filter((byte, at) => byte === 0 && start[at + 1] === 0)
  return controls.length + zeros.length > Math.max(2, start.length / 50)
}
