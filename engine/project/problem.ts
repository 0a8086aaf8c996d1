import type { Fix } from './fix'

/** Where in a project something is. */
export interface Place {
  /** Ids of the beans concerned, the main one first. */
  readonly beans?: readonly string[]
  /** Index in the project's links. */
  readonly link?: number
  /** As spelled in the file, such as `duration.mode` or `run.stopTime`. */
  readonly property?: string
}

/** An error keeps a model from running. A warning does not. */
export interface Problem extends Place {
  readonly severity: 'error' | 'warning'
  readonly message: string
  /** Ways to mend it, the likeliest first. Left out where none is plain. */
  readonly fixes?: readonly Fix[]
}

export function error(message: string, place: Place = {}, fixes: readonly Fix[] = []): Problem {
  return withFixes({ severity: 'error', message, ...place }, fixes)
}

export function warning(message: string, place: Place = {}, fixes: readonly Fix[] = []): Problem {
  return withFixes({ severity: 'warning', message, ...place }, fixes)
}

export function withFixes(problem: Problem, fixes: readonly Fix[]): Problem {
  return fixes.length > 0 ? { ...problem, fixes } : problem
}

export function isError(problem: Problem): boolean {
  return problem.severity === 'error'
}

/** The input is at fault: a file that cannot be read, or a model that cannot be run. */
export class InputError extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map((problem) => problem.message).join('\n'))
  }
}

export function refuse(message: string): never {
  throw new InputError([error(message)])
}

/** A run began and could not go on. */
export class RunError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message)
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}

/** Anything thrown, as problems that can be shown or sent to another process. */
export function problemsOf(thrown: unknown): readonly Problem[] {
  if (thrown instanceof InputError) return thrown.problems
  if (thrown instanceof RunError) return [thrown.problem]
  return [error(messageOf(thrown))]
}
