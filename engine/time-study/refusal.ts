import type { Answer, Outcome, Question } from './types'

/** Ends the taking of a sample at a question or a problem. `sampleOf` catches it. */
export class Obstacle extends Error {
  constructor(readonly outcome: Outcome) {
    super(outcome.kind)
  }
}

export function ask(about: Question['about'], message: string, answers: readonly Answer[]): never {
  throw new Obstacle({ kind: 'question', question: { about, message, answers } })
}

export function giveUp(message: string): never {
  throw new Obstacle({ kind: 'problem', message })
}
