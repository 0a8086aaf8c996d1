import { LIMITS } from '../../bean-library/limits'
import { error, InputError } from './problem'
import { fromWindows1252, hasUtf8 } from './windows-1252'

// Every place the engine runs has this, but it is not part of the language's own library.
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string }

export const LARGEST_FILE = LIMITS.fileMegabytes * 1024 * 1024

export function refuseLargeFile(size: number): void {
  if (size <= LARGEST_FILE) return
  const message = `The file is larger than the limit of ${LIMITS.fileMegabytes} MB.`
  throw new InputError([error(message)])
}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252'

interface Decoded {
  text: string
  encoding: Encoding
  /** What to tell the user, where the encoding is a guess. */
  assumption?: string
}

const ASSUMPTION =
  'The file is not Unicode text, so it was read as Windows-1252 (Western European). Check the letters with accents.'

/**
 * A file's text, without its byte-order mark. What is not Unicode is read as Windows-1252, unless
 * it is Unicode that was damaged, or no text at all.
 */
export function decode(bytes: Uint8Array): Decoded {
  refuseLargeFile(bytes.length)
  const encoding = unicodeOf(bytes)
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding }
  } catch {
    if (encoding !== 'utf-8' || bytes.includes(0) || hasUtf8(bytes)) refuseText(bytes, encoding)
    return { text: fromWindows1252(bytes), encoding: 'windows-1252', assumption: ASSUMPTION }
  }
}

/** The number of the line that holds this character, whichever way lines end. */
export function lineAt(text: string, offset: number): number {
  let line = 1
  for (let at = 0; at < offset; at++) {
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++
  }
  return line
}

function refuseText(bytes: Uint8Array, encoding: Encoding): never {
  const text = new TextDecoder(encoding, { fatal: false }).decode(bytes)
  const line = lineAt(text, text.indexOf('\uFFFD'))
  const message = `Line ${line} has a character that is not Unicode text. If this is the right file, mend that character and save it again as UTF-8.`
  throw new InputError([error(message)])
}

/** Without a mark, UTF-16 shows in the zero byte that every digit and Latin letter has. */
function unicodeOf(bytes: Uint8Array): Encoding {
  const [first, second] = bytes
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  const start = bytes.subarray(0, 1024)
  const zeros = [0, 0]
  start.forEach((byte, at) => {
    if (byte === 0) zeros[at % 2]++
  })
  const [even, odd] = zeros
  if (Math.abs(even - odd) <= start.length / 16) return 'utf-8'
  return odd > even ? 'utf-16le' : 'utf-16be'
}
