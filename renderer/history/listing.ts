// How past runs are worded and picked out in the History panel.
import { parameterWords } from '../../engine/formula/parameter-words'
import { formatNumber } from '../../engine/results/format'
import type { PastFigure, PastRun } from '../../engine/store/past-run'

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' })
/** Enough that two values that were typed never look alike. */
const PARAMETER_DIGITS = 10

export function whenOf({ at }: PastRun): string {
  return WHEN.format(at)
}

export function valueText(run: PastRun, name: string): string | undefined {
  if (!Object.hasOwn(run.parameters, name)) return undefined
  return formatNumber(run.parameters[name], PARAMETER_DIGITS)
}

/** The parameters that do not have one value in all of these runs. */
export function varyingIn(runs: readonly PastRun[]): string[] {
  const names = new Set(runs.flatMap(({ parameters }) => Object.keys(parameters)))
  return [...names].filter((name) =>
    runs.some(({ parameters }) => parameters[name] !== runs[0].parameters[name]),
  )
}

/** By project: the parameters that tell its runs apart. */
export function varyingByTitle(runs: readonly PastRun[]): Map<string, string[]> {
  const titles = new Set(runs.map(({ title }) => title))
  return new Map(
    [...titles].map((title) => [title, varyingIn(runs.filter((run) => run.title === title))]),
  )
}

/** Each word must be found in a name or the date. One such as "trucks=12" must be a parameter's very value. */
export function matches(run: PastRun, filter: string): boolean {
  const words = filter
    .toLowerCase()
    .replace(/\s*=\s*/g, '=')
    .split(/\s+/)
  const text = [run.title, run.study, whenOf(run), ...Object.keys(run.parameters)]
    .join(' ')
    .toLowerCase()
  const values = [...Object.entries(run.parameters), ['seed', run.seed] as const]
  return words.every((word) => {
    const [name, value] = word.split('=') as [string, string?]
    if (!value) return text.includes(name) || name === 'seed'
    return values.some(([own, number]) => isCalled(own, name) && number === Number(value))
  })
}

/** The list says "tower cranes = 2", of which only the last word stands before the sign. */
function isCalled(parameter: string, word: string): boolean {
  const last = parameterWords(parameter).split(' ').at(-1)
  return [parameter, last].some((name) => name?.toLowerCase() === word)
}

/** The columns of the list. A model has only some of them. */
export const MAIN_FIGURES: Record<string, (figure: PastFigure) => boolean> = {
  Production: ({ key }) => /\.per(Working)?Hour$/.test(key),
  'Unit cost': ({ key }) => key.endsWith('.unitCost'),
  'Finish time': ({ key, label }) => key === 'endTime' && label === 'Finish time',
}
