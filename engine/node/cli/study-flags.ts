// A study as it is typed on the command line.
import { InvalidArgumentError, Option, type Command } from 'commander'
import { plainNumber } from '../../formula/spellings'
import { refuse } from '../../project/problem'
import type { Formula, Project } from '../../project/project'
import { joined } from '../../project/wording'
import type { ConstraintSpec, ScenarioSpec, StudySpec } from '../../study/spec'
import { studyTitle } from '../../study/title'
import type { RunOptions } from './run-flags'
import type { SearchFlags } from './search-output'

export interface StudyOptions extends RunOptions, SearchFlags {
  readonly vary?: ReadonlyMap<string, string>
  readonly scenario?: readonly ScenarioSpec[]
  readonly minimize?: string
  readonly maximize?: string
  readonly constraint?: readonly ConstraintSpec[]
  readonly study?: string
  readonly queue?: string
}

/** A comma that begins the next `name=`, and so is none within a formula. */
const BETWEEN_SETTINGS = /,(?=[^,=<>!()]*=(?!=))/
const CONSTRAINT = /^([^<>]+)(<=|>=)([^@]+)(?:@\s*(\d+\.?\d*)\s*%\s*)?$/

function varied(text: string, earlier = new Map<string, string>()): Map<string, string> {
  const [name, values] = sidesOf(text, 'Write it as name=values, such as trucks=6..20.')
  if (earlier.has(name)) {
    throw new InvalidArgumentError(`"${name}" is varied already. List all its values at once.`)
  }
  return earlier.set(name, values)
}

function scenario(text: string, earlier: ScenarioSpec[] = []): ScenarioSpec[] {
  const form = 'Write it as a name and values, such as "Big fleet: trucks=18, loaders=3".'
  const colon = text.split('=')[0].lastIndexOf(':')
  const name = text.slice(0, Math.max(0, colon)).trim()
  if (name === '') throw new InvalidArgumentError(form)
  const rest = text.slice(colon + 1).trim()
  const settings = rest === '' ? [] : rest.split(BETWEEN_SETTINGS).map((one) => sidesOf(one, form))
  const parameters = settings.map(([parameter, value]) => [parameter, formulaOf(value)] as const)
  const twice = settings.find(([one], at) => settings.findIndex(([other]) => other === one) < at)
  if (twice) throw new InvalidArgumentError(`It gives "${twice[0]}" twice.`)
  return [...earlier, { name, parameters: Object.fromEntries(parameters) }]
}

function constraint(text: string, earlier: ConstraintSpec[] = []): ConstraintSpec[] {
  const parts = CONSTRAINT.exec(text)
  if (!parts) {
    throw new InvalidArgumentError(
      'Write it as "cost<=5000", "beans.loads.perHour>=400" or "endTime<=2027-04-30@90%".',
    )
  }
  const [, of, sign, bound] = parts
  const percent = parts.at(4)
  return [
    ...earlier,
    {
      of: of.trim(),
      [sign === '<=' ? 'atMost' : 'atLeast']: formulaOf(bound.trim()),
      ...(percent !== undefined && { chance: Number(`${percent}e-2`) }),
    },
  ]
}

function objective(figure: string, earlier: string | undefined): string {
  if (earlier === undefined) return figure
  throw new InvalidArgumentError('Only one figure can rank. Give the other a --constraint.')
}

function sidesOf(text: string, form: string): [name: string, value: string] {
  const at = text.indexOf('=')
  const name = text.slice(0, Math.max(0, at)).trim()
  if (name === '') throw new InvalidArgumentError(form)
  return [name, text.slice(at + 1).trim()]
}

function formulaOf(text: string): Formula {
  return plainNumber(text) ?? text
}

export function withStudyOptions(command: Command): Command {
  const maximize = new Option('--maximize <figure>', 'or by the highest')
    .argParser(objective)
    .conflicts('minimize')
  return command
    .option(
      '--vary <name=values>',
      'such as trucks=6..20 or loaders=1,2,3; may be repeated',
      varied,
    )
    .option(
      '--scenario <name: values>',
      'such as "Big: trucks=18, loaders=3"; may be repeated',
      scenario,
    )
    .option(
      '--minimize <figure>',
      'rank by the lowest of a figure, such as beans.loads.unitCost',
      objective,
    )
    .addOption(maximize)
    .option(
      '--constraint <bound>',
      'such as "endTime<=2027-04-30@90%"; may be repeated',
      constraint,
    )
    .option('--study <name>', 'run a study that is saved in the project, by its name or number')
}

/** What is typed is added to the saved study, or takes the place of its like there. */
export function specOf(project: Project, options: StudyOptions): StudySpec {
  const { vary, scenario = [], constraint = [], minimize, maximize, replications } = options
  const isTyped = vary !== undefined || scenario.length > 0
  const saved = isTyped && options.study === undefined ? {} : savedStudy(project, options.study)
  const spec = {
    ...saved,
    vary: { ...saved.vary, ...Object.fromEntries(vary ?? []) },
    scenarios: [...(saved.scenarios ?? []), ...scenario],
    constraints: [...(saved.constraints ?? []), ...constraint],
    ...((minimize ?? maximize) !== undefined && { minimize, maximize }),
    ...(replications !== undefined && { replications }),
  }
  const twice = Object.keys(spec.vary).find((name) => options.set?.has(name))
  if (twice !== undefined) refuse(`"${twice}" cannot be both set and varied. Leave out its --set.`)
  return spec
}

function savedStudy({ studies = [] }: Project, wanted: string | undefined): StudySpec {
  if (studies.length === 0) {
    const lack = wanted === undefined ? '' : 'The project has no saved study. '
    refuse(`${lack}Say what to compare, such as --vary trucks=6..20.`)
  }
  if (wanted === undefined && studies.length === 1) return studies[0]
  const found =
    studies.find(({ name }) => name !== undefined && name === wanted) ??
    studies.find((_, at) => String(at + 1) === wanted)
  if (found) return found
  const names = studies.map((spec, at) => {
    return spec.name ? `${at + 1} ("${spec.name}")` : `${at + 1} (${studyTitle(spec)})`
  })
  const lack = wanted === undefined ? 'several studies' : `no study "${wanted}"`
  return refuse(`The project has ${lack}. Give --study one of these: ${joined(names, 'or')}.`)
}
