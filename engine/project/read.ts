import { checkProject } from '../model/check'
import { decodeText } from './decode'
import { parseJson } from './json'
import { error, InputError, isError, type Problem } from './problem'
import { FORMAT_VERSION, type Project } from './project'
import { isObject, Sifter, type Fields } from './sift'

/**
 * The one way in for project files of every version. It accepts a half-built model, and throws an
 * `InputError` for a file that could not be saved again whole.
 */
export function readProject(file: Uint8Array | string): Project {
  const text = typeof file === 'string' ? file : decodeText(file)
  // Text that was decoded elsewhere may still have its byte-order mark.
  return projectFrom(parseJson(text.replace(/^\uFEFF+/, '')))
}

/** As `readProject`, for data that is already parsed. */
export function projectFrom(data: unknown): Project {
  const sifter = new Sifter()
  const project = sifter.project(inCurrentVersion(data))
  const { problems } = sifter
  if (problems.length === 0) return project
  // Name the model's other errors too, so that one pass through the file mends them all.
  const others = sifter.complete ? checkProject(project).problems.filter(isError) : []
  const unrelated = others.filter((other) => !problems.some((known) => overlaps(known, other)))
  throw new InputError([...problems, ...unrelated])
}

function inCurrentVersion(data: unknown): Fields {
  if (!isObject(data) || data.format !== 'sitecycle') {
    const message = 'This is not a SiteCycle project: it lacks "format": "sitecycle".'
    throw new InputError([error(message, { property: 'format' })])
  }
  const { version } = data
  if (version === FORMAT_VERSION) return data
  const message =
    typeof version === 'number' && version > FORMAT_VERSION
      ? `The file was saved by a newer SiteCycle, in format version ${version}. This one reads up to version ${FORMAT_VERSION}. Update SiteCycle to open it.`
      : `The file needs "version": ${FORMAT_VERSION}.`
  throw new InputError([error(message, { property: 'version' })])
}

/** A value that was refused for its form would otherwise be reported again as missing. */
function overlaps(known: Problem, other: Problem): boolean {
  if (known.beans?.[0] !== other.beans?.[0] || !known.property || !other.property) return false
  return known.property === other.property || known.property === `${other.property}.type`
}
