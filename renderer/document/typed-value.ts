import type { Formula } from '../../engine/project/project'

const PLAIN_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i

/**
 * What was typed in a number's field. Anything but a plain number is kept as a formula, so that
 * "1,5" is questioned by the model's check and never read as some other number.
 */
export function formulaFrom(typed: string): Formula | undefined {
  const text = typed.trim()
  if (text === '') return undefined
  // Adding 0 turns -0, which a file cannot hold, into 0.
  return PLAIN_NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) + 0 : text
}

/** Text is kept as typed, and none is the same as not given. */
export function textFrom(typed: string): string | undefined {
  return typed === '' ? undefined : typed
}
