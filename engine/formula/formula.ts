import jsep from 'jsep'
import { LIMITS, spelled } from '../../bean-library/limits'
import { GAUGES, type Gauge } from '../../bean-library/live'
import { counted, isSlipFor, nearestIs, suggestion } from '../project/wording'
import { FUNCTIONS } from './functions'
import { replaceWords } from './names'
import { gaugeCall, LIVE_NAMES, withNumberedBeans } from './readings'
import { ARITHMETIC, COMPARISONS, operation, replaceLeaves, valueOf, type Term } from './terms'

export const LONGEST_FORMULA = LIMITS.formulaLength

/** Its message is worded to follow the name of what the formula is for. */
export class FormulaError extends Error {}

const ONLY_FIXED = 'which changes during a run. Only a fixed number can stand here.'

/** The formula uses a name that no parameter has. */
export class UnknownNameError extends FormulaError {
  /** The parameter that was probably meant. */
  readonly known: string | undefined

  constructor(
    readonly unknown: string,
    nearest: string | undefined,
  ) {
    const known = nearest !== undefined && isSlipFor(unknown, nearest) ? nearest : undefined
    const why = LIVE_NAMES.has(unknown)
      ? ONLY_FIXED
      : `which is not a parameter.${nearestIs(known)}`
    super(`uses "${unknown}", ${why}`)
    this.known = known
  }
}

/** Gives a parameter's value, or throws a `FormulaError`. */
type Lookup = (name: string) => number

export const NO_VALUE =
  'divides by zero, is too large, or takes a root or logarithm that does not exist'

/** jsep binds whatever stands before a value most tightly, so "not" is given an empty left side. */
const SIGNS = { and: ' && ', or: ' || ', not: ' "" ¬ ' }
const OPERATORS: Readonly<Partial<Record<string, string>>> = {
  '&&': 'and',
  '||': 'or',
  '¬': 'not',
  '**': '^',
}

jsep.removeAllLiterals()
jsep.addBinaryOp('^', 11, true)
jsep.addBinaryOp('¬', 3, true)
// jsep drops brackets, and without them -2^2 could not be told from (-2)^2.
jsep.hooks.add('gobble-token', function (token) {
  if (this.char === '(') token.node = { type: 'Group', inner: this.gobbleGroup() }
})

/** Throws a `FormulaError` for a text that is no formula. */
export function parse(formula: string): Term {
  if (formula.length > LONGEST_FORMULA) {
    throw new FormulaError(`is longer than the limit of ${spelled(LONGEST_FORMULA)} characters.`)
  }
  if (formula.trim() === '') throw new FormulaError('is empty.')
  return new Parsing(formula).result()
}

/** Works out a formula that must be a fixed number. */
export function evaluate(formula: string, lookup: Lookup): number {
  const numbers = replaceLeaves(parse(formula), (leaf) => {
    if (leaf.kind === 'name') return lookup(leaf.name)
    throw new FormulaError(`uses ${gaugeCall(leaf.gauge, leaf.id)}, ${ONLY_FIXED}`)
  })
  const value = valueOf(numbers, () => NaN)
  if (Number.isNaN(value)) throw new FormulaError(`has no value: "${formula}" ${NO_VALUE}.`)
  return value
}

/** Whether the text is a formula, whatever its names stand for and whether or not it has a value. */
export function isWellFormed(formula: string): boolean {
  try {
    parse(formula)
    return true
  } catch (fault) {
    if (fault instanceof FormulaError) return false
    throw fault
  }
}

/** What a well-formed formula does last: an operator, `()` if it is all in brackets, or nothing. */
export function lastOperation(formula: string): string {
  const tree = jsep(withSigns(withNumberedBeans(formula).text))
  if (tree.type === 'Group') return '()'
  return tree.type === 'BinaryExpression' ? operatorOf(tree as jsep.BinaryExpression) : ''
}

function withSigns(text: string): string {
  return replaceWords(text, String, (word) => SIGNS[word])
}

function operatorOf({ operator }: jsep.BinaryExpression): string {
  return OPERATORS[operator] ?? operator
}

function isComparison(node: jsep.Expression): boolean {
  return node.type === 'BinaryExpression' && COMPARISONS.has(node.operator as string)
}

function nestingOf(formula: string): number {
  let depth = 0
  let deepest = 0
  for (const character of formula) {
    if (character === '(' || character === '[') deepest = Math.max(deepest, ++depth)
    else if (character === ')' || character === ']') depth--
  }
  return deepest
}

class Parsing {
  private readonly text: string
  private readonly ids: readonly string[]

  constructor(private readonly formula: string) {
    const { text, ids } = withNumberedBeans(formula)
    this.text = text
    this.ids = ids
  }

  result(): Term {
    if (nestingOf(this.text) > LIMITS.formulaNesting) {
      throw new FormulaError(
        `has brackets nested past the limit of ${LIMITS.formulaNesting} levels.`,
      )
    }
    if (/[&|¬"']/.test(this.text)) this.refuse()
    const text = withSigns(this.text)
    // jsep would read "min(1 500)" and "max(1,000)" as two numbers each.
    if (/[\p{L}\p{N}_.)]\s+[\p{L}\p{N}_."]|\d,0\d/u.test(text)) this.refuse()
    let tree: jsep.Expression
    try {
      tree = jsep(text)
    } catch {
      return this.refuse()
    }
    return this.term(tree)
  }

  private term(node: jsep.Expression): Term {
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'number' ? node.value : this.refuse()
      case 'Identifier':
        return { kind: 'name', name: (node as jsep.Identifier).name }
      case 'Group':
        return this.term(node.inner as jsep.Expression)
      case 'UnaryExpression':
        return operation('*', this.sign(node), this.term((node as jsep.UnaryExpression).argument))
      case 'BinaryExpression':
        return this.binary(node as jsep.BinaryExpression)
      case 'CallExpression':
        return this.call(node as jsep.CallExpression)
      default:
        return this.refuse()
    }
  }

  private sign(node: jsep.Expression): number {
    if (node.operator === '-') return -1
    return node.operator === '+' ? 1 : this.refuse()
  }

  private binary(node: jsep.BinaryExpression): Term {
    const { left, right } = node
    const operator = operatorOf(node)
    if (operator === '^' && left.type === 'UnaryExpression') {
      const base = (left as jsep.UnaryExpression).argument
      return operation('*', this.sign(left), this.binary({ ...node, left: base }))
    }
    if (operator === 'not') {
      return left.value === '' ? operation('not', this.term(right)) : this.refuse()
    }
    if (isComparison(node) && (isComparison(left) || isComparison(right))) {
      this.refuse('Compare two values at a time, as in 1 < a and a < 5.')
    }
    const isLogic = operator === 'and' || operator === 'or'
    if (!isLogic && !isComparison(node) && !ARITHMETIC.has(operator)) this.refuse()
    return operation(operator, this.term(left), this.term(right))
  }

  private call(node: jsep.CallExpression): Term {
    if (node.callee.type !== 'Identifier') return this.refuse()
    const { name } = node.callee as jsep.Identifier
    const gauge = GAUGES.find((known) => known === name.toLowerCase())
    if (gauge) return this.bean(gauge, node.arguments)
    const known = FUNCTIONS.get(name.toLowerCase())
    if (!known) {
      const hint = suggestion(name, [...FUNCTIONS.keys(), ...GAUGES])
      throw new FormulaError(`uses "${name}", which is not a function.${hint}`)
    }
    const given = node.arguments.length
    if (given < known.fewest || given > known.most) {
      const wanted = given < known.fewest ? `at least ${known.fewest}` : `at most ${known.most}`
      throw new FormulaError(`gives ${name} ${counted(given, 'number')}, and it takes ${wanted}.`)
    }
    return operation(name.toLowerCase(), ...node.arguments.map((argument) => this.term(argument)))
  }

  private bean(gauge: Gauge, given: readonly jsep.Expression[]): Term {
    const number = given.length === 1 ? given[0].value : undefined
    const id = typeof number === 'number' ? this.ids.at(number) : undefined
    if (id) return { kind: 'bean', gauge, id }
    return this.refuse(`Name one bean in ${gauge}( ), in quotes if its name has brackets.`)
  }

  private refuse(hint = this.hint()): never {
    throw new FormulaError(`cannot be read: "${this.formula}". ${hint}`)
  }

  private hint(): string {
    if (/\d,\d/.test(this.text)) {
      return 'Write decimals with a point, as in 1.5, and thousands without a comma.'
    }
    return /[<>=!&|]/.test(this.text)
      ? 'A condition compares values with < <= > >= == or !=, and joins those with and, or and not.'
      : 'A formula is made of numbers, parameters, + - * / ^ and brackets.'
  }
}
