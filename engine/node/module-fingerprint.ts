import { createHash } from 'node:crypto'
import { readFile, realpath, stat } from 'node:fs/promises'
import path from 'node:path'
import { reachesOutside } from './outside-reach'

const CODE = /\.[cm]?js$/i
const RELATIVE_PATH = /(?<=['"`])\.\.?\/[^'"`\n]+/g
/** Such as 'rates.csv', or the end of `${folder}/rates.csv`. */
const FILE_NAME = /(?<=['"`}])[^'"`\n{}]{1,200}\.\w+(?=['"`])/g
/** What stands between the parts of a path in join(folder, 'data', 'rates.csv'). */
const BETWEEN_PARTS = /['"`]\s*,\s*['"`]/g
/** `require` finds a file without these. */
const ENDINGS = ['', '.js', '.json', '/index.js']

export interface ModuleIdentity {
  /** Of the module and of the files that it names by relative paths, as its imports and data are. */
  readonly fingerprint: string
  /** Whether the fingerprint covers all that its beans can depend on. */
  readonly isSelfContained: boolean
}

export async function identify(
  module: string,
  workingFolder = process.cwd(),
): Promise<ModuleIdentity> {
  const hash = createHash('sha256')
  let isSelfContained = true
  // Each with its name as it was written, which is the same on every computer.
  const files = new Map([[await realpath(module), '']])
  for (const [file, name] of files) {
    const content = await contentOf(file)
    if (!content) continue
    hash.update(JSON.stringify([name, content.length])).update(content)
    if (!CODE.test(file)) continue
    const code = content.toString()
    // A linked file's imports are beside its target, where they are not looked for.
    if (reachesOutside(code) || (await realpath(file)) !== file) isSelfContained = false
    for (const named of namesIn(code)) {
      for (const place of placesOf(named, path.dirname(file), workingFolder)) {
        if (!files.has(place)) files.set(place, named)
      }
    }
  }
  return { fingerprint: hash.digest('hex'), isSelfContained }
}

function namesIn(code: string): Set<string> {
  const texts = [code, code.replace(BETWEEN_PARTS, '/')]
  const patterns = [RELATIVE_PATH, FILE_NAME]
  return new Set(texts.flatMap((text) => patterns.flatMap((pattern) => text.match(pattern) ?? [])))
}

/** Code is looked for beside the module. Data may also be read from the working folder. */
function placesOf(name: string, folder: string, workingFolder: string): string[] {
  const beside = ENDINGS.map((ending) => path.join(folder, name + ending))
  return CODE.test(name) ? beside : [...beside, path.join(workingFolder, name)]
}

/** A text that only looks like a path names nothing. */
async function contentOf(file: string): Promise<Buffer | undefined> {
  try {
    return (await stat(file)).isFile() ? await readFile(file) : undefined
  } catch {
    return undefined
  }
}
