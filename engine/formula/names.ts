import { FUNCTIONS } from './functions'
import { GAUGE_CALL } from './readings'

// Names are found in the text and not in a parse tree, as a half-typed formula has none.
// Numbers and beans are matched too, so that the "e3" of "1e3" or an id is not taken for a name.
const TOKEN = new RegExp(
  String.raw`${GAUGE_CALL}|(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|([\p{L}_][\p{L}\p{M}\p{N}_]*)`,
  'giu',
)
const ENDS_A_VALUE = /[\p{L}\p{M}\p{N}_.)]/u
const BEGINS_A_VALUE = /^\s*[\p{L}\p{N}_.(]/u

type LogicWord = 'and' | 'or' | 'not'

/** "and", "or" and "not" are operators only where no name could stand, so a parameter may have them. */
export function replaceWords(
  formula: string,
  forName: (name: string) => string,
  forLogic?: (word: LogicWord) => string,
): string {
  let operatorEnd = -1
  function replace(token: string, _g: unknown, _id: unknown, name: unknown, at: number): string {
    if (name === undefined) return token
    const word = token.toLowerCase()
    const after = formula.slice(at + token.length)
    if (word === 'and' || word === 'or' || word === 'not') {
      const before = formula.slice(0, at).trimEnd()
      const followsValue = before.length !== operatorEnd && ENDS_A_VALUE.test(before.slice(-1))
      if (word === 'not' ? !followsValue && BEGINS_A_VALUE.test(after) : followsValue) {
        operatorEnd = at + token.length
        return forLogic?.(word) ?? token
      }
    }
    return FUNCTIONS.has(word) && /^\s*\(/.test(after) ? token : forName(token)
  }
  return formula.replace(TOKEN, replace)
}

/** The formula with each parameter's name replaced, and all else as it was. */
export function replaceNames(formula: string, replace: (name: string) => string): string {
  return replaceWords(formula, replace)
}

export function replaceName(formula: string, name: string, replacement: string): string {
  return replaceNames(formula, (found) => (found === name ? replacement : found))
}

export function namesIn(formula: string): Set<string> {
  const names = new Set<string>()
  replaceNames(formula, (name) => {
    names.add(name)
    return name
  })
  return names
}
