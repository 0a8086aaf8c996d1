import { LIMITS, spelled } from '../../bean-library/limits'
import { isObject, type Fields } from './field-sifter'
import { shortened } from './wording'

const COUNTED = ['beans', 'links', 'parameters', 'notes'] as const
/** Texts that messages and tables repeat. Formulas have a limit of their own, and prose has none. */
const NAMES = new Set([
  ...['id', 'name', 'unit', 'product', 'currency', 'from', 'to', 'carries'],
  ...['of', 'fromPort', 'toPort', 'bean', 'port'],
])

/**
 * The limit that a project is past, worded to follow "The project has", or undefined. It takes any
 * parsed file, so that a huge one is refused before any other work is done on it.
 */
export function excessIn(project: object): string | undefined {
  const { submodels } = project as Fields
  const definitions = Object.values(isObject(submodels) ? submodels : {}).filter(isObject)
  const levels = [project as Fields, ...definitions]
  for (const part of COUNTED) {
    const held = levels.reduce((sum, level) => sum + countOf(level[part]), 0)
    if (held > LIMITS[part]) return past(`${spelled(held)} ${part}`, LIMITS[part])
  }
  for (const level of levels) {
    const excess = excessInLevel(level)
    if (excess) return excess
  }
  return undefined
}

function countOf(part: unknown): number {
  return Array.isArray(part) ? part.length : Object.keys(isObject(part) ? part : {}).length
}

function excessInLevel(level: Fields): string | undefined {
  const { parameters, submodels, inputs, outputs, beans, links, order, ...settings } = level
  for (const named of [parameters, submodels, inputs, outputs]) {
    for (const name of Object.keys(isObject(named) ? named : {})) {
      if (name.length > LIMITS.nameLength) return longName(name)
    }
  }
  for (const part of ['beans', 'links'] as const) {
    const held = isObject(order) ? countOf(order[part]) : 0
    if (held > LIMITS[part]) return past(`an order of ${spelled(held)} ${part}`, LIMITS[part])
  }
  for (const ports of [inputs, outputs]) {
    if (countOf(ports) > LIMITS.ports) {
      return past(`a sub-model with ${spelled(countOf(ports))} ports on one side`, LIMITS.ports)
    }
  }
  for (const owner of [settings, beans, links].flat()) {
    const excess = isObject(owner) ? excessInFields(owner) : undefined
    if (excess) return excess
  }
  return undefined
}

function excessInFields(fields: Fields): string | undefined {
  for (const key of Object.keys(fields)) {
    const excess = excessInValue(key, fields[key])
    if (excess) return excess
  }
  return undefined
}

function excessInValue(key: string, value: unknown): string | undefined {
  if (isLongName(key, value)) return longName(value)
  if (isObject(value)) return excessInFields(value)
  if (!Array.isArray(value)) return undefined
  if (value.length > LIMITS.listLength) {
    return past(`a list of ${spelled(value.length)} in "${shortened(key)}"`, LIMITS.listLength)
  }
  const name = value.find((item) => isLongName(key, item))
  return name === undefined ? undefined : longName(name)
}

function isLongName(key: string, value: unknown): value is string {
  return typeof value === 'string' && value.length > LIMITS.nameLength && NAMES.has(key)
}

function longName(name: string): string {
  const what = `a name of ${spelled(name.length)} characters, "${shortened(name)}"`
  return past(what, LIMITS.nameLength)
}

export function past(what: string, limit: number): string {
  return `${what}, which is past the limit of ${spelled(limit)}`
}
