import { decode, lineAt } from './decode'
import { error, InputError, warning, type Problem } from './problem'

interface ProjectText {
  readonly text: string
  /** What was assumed in reading it. */
  readonly warnings: readonly Problem[]
}

/** What Cyrillic, Greek or Chinese gives when it is read as Windows-1252, and no Western word does. */
const OTHER_SCRIPT = /[\u0080-\u009F]|[\u00A1-\u00FF]{5}/
const ACCENTED_WORD = /\w{0,20}[\u0080-\uFFFF][\w\u0080-\uFFFF]{0,20}/

/** The text of a project file. Garbled names would be saved as such, so a bad guess is refused. */
export function projectText(bytes: Uint8Array): ProjectText {
  const { text, assumption } = decode(bytes)
  if (!assumption) return { text, warnings: [] }
  const foreign = text.search(OTHER_SCRIPT)
  if (foreign >= 0) {
    const message = `Line ${lineAt(text, foreign)} is neither Unicode nor Western European text. If this is a project file, save it again as UTF-8.`
    throw new InputError([error(message)])
  }
  const word = ACCENTED_WORD.exec(text)
  const example = word ? ` The first is in "${word[0]}", on line ${lineAt(text, word.index)}.` : ''
  return { text, warnings: [warning(assumption + example)] }
}
