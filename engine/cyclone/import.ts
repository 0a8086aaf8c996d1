import { withLayout } from '../diagram/layout'
import { checkProject } from '../model/check'
import { isRandom } from '../model/model'
import { decode } from '../project/decode'
import { error, InputError, isError, type Problem } from '../project/problem'
import { emptyProject, type Project } from '../project/project'
import { noteAssumptions } from './assumptions'
import { Findings } from './findings'
import { LARGEST_TEXT, pastLimit, TEXT_LIMITS } from './limits'
import { beansOf, linksOf } from './make-beans'
import { joinNetwork } from './network'
import { hasNetwork, readStatements } from './read-statements'
import { understood, type Element, type Statements } from './statements'

/** One run of a random model gives no confidence interval. */
const REPLICATIONS = 30

interface Imported {
  /** It can run. Its description keeps the assumptions. */
  readonly project: Project
  readonly assumptions: readonly string[]
  readonly warnings: readonly Problem[]
}

/** Whether a file is meant as CYCLONE text, however faulty. No project file is. */
export function isCycloneText(bytes: Uint8Array): boolean {
  try {
    return bytes.length <= LARGEST_TEXT && hasNetwork(decode(bytes).text)
  } catch (thrown) {
    if (thrown instanceof InputError) return false
    throw thrown
  }
}

/** Reads MicroCYCLONE or WebCYCLONE text. Throws an `InputError` that names every faulty line. */
export function importCyclone(bytes: Uint8Array): Imported {
  const imported = readCyclone(bytes)
  return { ...imported, project: withLayout(imported.project) }
}

/** As `importCyclone`, without the layout, which takes most of the time. */
export function readCyclone(bytes: Uint8Array): Imported {
  if (bytes.length > LARGEST_TEXT) throw pastLimit(TEXT_LIMITS.megabytes, 'MB')
  const findings = new Findings()
  const { text, assumption } = decode(bytes)
  if (assumption) findings.assume(assumption)
  const read = readStatements(text, findings)
  const followers = joinNetwork(read, findings)
  findings.throwRefusals()

  noteAssumptions(read, followers, findings)
  const links = linksOf(followers)
  if (links.length > TEXT_LIMITS.links) throw pastLimit(TEXT_LIMITS.links, 'links')
  const origins = new Map<string, Element>()
  const beans = [...followers.keys()].flatMap((element) => {
    const made = beansOf(element, read, findings)
    for (const { id } of made) origins.set(id, element)
    return made
  })
  const { name, length } = read.heading
  const seed = understood(read.sets).find((set) => set.seed !== undefined)?.seed
  let run: Project['run'] = {
    ...(length !== undefined && { stopTime: length }),
    ...(seed !== undefined && { seed }),
  }
  const plain = { ...emptyProject(), ...(name && { name }), beans, links, run }
  const { model, problems } = checkProject(plain)
  refuseErrors(problems.filter(isError), origins, read, findings)

  if (model.beans.some(isRandom)) {
    run = { ...run, replications: REPLICATIONS }
    findings.assume(`The model is random, so it is run ${REPLICATIONS} times to give intervals.`)
  }
  const assumptions = findings.assumptions()
  const description = ['Imported from CYCLONE text, with these assumptions.', ...assumptions]
  const project = { ...plain, run, description: description.join('\n\n') }
  return { project, assumptions, warnings: checkProject(project).problems }
}

/** What keeps the model from running is traced back to the line that says it. */
function refuseErrors(
  errors: readonly Problem[],
  origins: ReadonlyMap<string, Element>,
  { heading, sets, resources }: Statements,
  findings: Findings,
): void {
  function lineOf({ beans, property = '' }: Problem): number | undefined {
    if (property === 'run.stopTime') return heading.line
    const element = origins.get(beans?.[0] ?? '')
    if (property.startsWith('duration')) return sets.get(element?.set ?? -1)?.line
    if (!/^(units|cost)/.test(property)) return element?.line
    return resources.find(({ at }) => at === element?.label)?.line
  }
  for (const problem of errors) {
    const line = lineOf(problem)
    if (line !== undefined) findings.refuse(line, problem.message)
  }
  findings.throwRefusals()
  if (errors.length > 0) throw new InputError(errors.map(({ message }) => error(message)))
}
