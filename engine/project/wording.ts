import { distance } from 'fastest-levenshtein'

const MOST_NAMED = 8
const LONGEST_COMPARED = 100
const LONGEST_QUOTED = 60

/** Joins words as in a sentence: `a, b and c`. */
export function joined(words: readonly string[], conjunction = 'and'): string {
  if (words.length <= 1) return words.join('')
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`
}

/** Each in quotes, and none left out: `"a", "b" or "c"`. */
export function quotedWords(words: readonly string[], conjunction = 'and'): string {
  const quoted = words.map((word) => `"${word}"`)
  return joined(quoted, conjunction)
}

/** `"Load", "Haul" and "Dump"`, cut short where there are many. */
export function quotedNames(beans: readonly { readonly name: string }[]): string {
  const names = beans.slice(0, MOST_NAMED).map((bean) => `"${bean.name}"`)
  if (beans.length > MOST_NAMED) names.push(`${beans.length - MOST_NAMED} more`)
  return joined(names)
}

/** The start of a text that may be of any length, to quote in a message. */
export function shortened(text: string): string {
  if (text.length <= LONGEST_QUOTED) return text
  return `${text.slice(0, LONGEST_QUOTED).replace(/\p{Cs}$/u, '')}…`
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? noun : plural}`
}

export function nearest(word: string, known: Iterable<string>): string | undefined {
  const typed = word.slice(0, LONGEST_COMPARED).toLowerCase()
  let best: string | undefined
  let least = Infinity
  for (const candidate of known) {
    const apart = distance(typed, candidate.slice(0, LONGEST_COMPARED).toLowerCase())
    if (apart < least) [best, least] = [candidate, apart]
  }
  return best
}

/** Whether at most half of the letters differ. */
export function isSlipFor(typed: string, known: string): boolean {
  return (
    distance(typed.toLowerCase(), known.toLowerCase()) <= Math.max(typed.length, known.length) / 2
  )
}

/** A sentence to append, naming the known word that is most like the unknown one. */
export function suggestion(word: string, known: Iterable<string>): string {
  return nearestIs(nearest(word, known))
}

export function nearestIs(best: string | undefined): string {
  return best === undefined ? '' : ` The nearest is "${best}".`
}
