import { UnknownNameError, type FormulaError } from '../formula/formula'
import { replaceName } from '../formula/names'
import { refuseParameterName } from '../formula/parameters'
import { understand, type Answer, type Context } from '../formula/understand'
import { fix, set, type Fix, type Path } from '../project/fix'

export interface Advice {
  /** Worded to follow the field's name. */
  readonly reason: string
  readonly fixes: readonly Fix[]
}

/** What to say of a formula that has no value, and the ways to mend it. */
export function adviseOn(
  formula: string,
  fault: FormulaError,
  path: Path,
  context: Context,
): Advice {
  const meant = understand(formula, context)
  if (meant && 'reason' in meant)
    return { reason: meant.reason, fixes: choices(meant.answers, path) }
  if (meant && meant.value !== formula.trim()) {
    const answer = { label: String(meant.value), value: meant.value }
    return { reason: fault.message, fixes: choices([answer], path) }
  }
  const fixes = fault instanceof UnknownNameError ? nameFixes(formula, fault, path) : []
  return { reason: fault.message, fixes }
}

/** `max(a, 1,5)` has a value, but perhaps not the one that was meant. */
export function doubtAbout(formula: string, path: Path, context: Context): Advice | undefined {
  const meant = /\d,\d/.test(formula) ? understand(formula, context) : undefined
  if (!meant || !('reason' in meant)) return undefined
  const reason = `has a comma between digits: "${formula}". For now it parts two values. Which do you mean?`
  return { reason, fixes: choices(meant.answers, path) }
}

function choices(answers: readonly Answer[], path: Path): Fix[] {
  return answers.map(({ label, value }) => fix(`Use ${label}`, set(path, value)))
}

function nameFixes(formula: string, { unknown, known }: UnknownNameError, path: Path): Fix[] {
  const fixes: Fix[] = []
  if (known !== undefined) {
    fixes.push(fix(`Use "${known}"`, set(path, replaceName(formula, unknown, known))))
  }
  if (!refuseParameterName(unknown)) {
    // It starts empty, as a made-up value would run and give figures that look right.
    fixes.push(fix(`Add the parameter "${unknown}"`, set(['parameters', unknown], '')))
  }
  return fixes
}
