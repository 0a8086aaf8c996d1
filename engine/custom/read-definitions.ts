// Turns what a user has written into descriptors, or says what is wrong with it.
import { actsAlone, CustomBean, hasProcess, PASSES } from '../../bean-library/custom/custom-bean'
import type { BeanDefinition, PropertyDefinition } from '../../bean-library/custom/definition'
import { customDescriptor, type CustomKind } from '../../bean-library/custom/kind'
import { poolFigureNames } from '../../bean-library/custom/pool'
import type { BeanDescriptor, Figure, Property } from '../../bean-library/descriptor'
import { BEANS } from '../../bean-library/registry'
import { error, InputError, messageOf } from '../project/problem'
import { joined } from '../project/wording'
import { DEFINITION } from './definition-schema'

/** The module that definitions come from. */
interface Origin {
  readonly file: string
  /** Words what its code has thrown. */
  explain(thrown: unknown): string
}

/** Throws an `InputError` unless all are sound, and have types that `earlier` ones do not. */
export function readDefinitions(
  given: readonly unknown[],
  earlier: readonly BeanDescriptor[] = [],
  module?: Origin,
): BeanDescriptor[] {
  const descriptors: BeanDescriptor[] = []
  const from = module ? `, from "${module.file}"` : ''
  const explain = (thrown: unknown): string => module?.explain(thrown) ?? messageOf(thrown)
  given.forEach((one, at) => {
    const type = (one as { type?: unknown } | undefined)?.type
    const faults = clashOf(type, [...earlier, ...descriptors]) ?? faultsIn(one)
    if (faults.length > 0) {
      const bean = typeof type === 'string' ? `The bean "${type}"` : `Bean number ${at + 1}`
      const subject = module ? `${bean} in "${module.file}"` : bean
      throw new InputError(faults.map((fault) => error(`${subject} cannot be used: ${fault}.`)))
    }
    const definition = one as BeanDefinition
    const behaviour = { definition, origin: `${definition.type}${from}`, explain }
    descriptors.push(
      customDescriptor(kindOf(definition), (setup) => new CustomBean(setup, behaviour)),
    )
  })
  return descriptors
}

function clashOf(type: unknown, loaded: readonly BeanDescriptor[]): string[] | undefined {
  if (loaded.some((one) => one.type === type))
    return ['another bean of that type is already loaded']
  if (!BEANS.some((one) => one.type === type)) return undefined
  return [`that is the type of a built-in bean. Give it a prefix, as in "acme.${String(type)}"`]
}

function faultsIn(given: unknown): string[] {
  const issues = DEFINITION.safeParse(given).error?.issues
  if (!issues) return contradictionsIn(given as BeanDefinition)
  return issues.map((issue) => {
    const quoted = (...more: string[]): string => `"${[...issue.path, ...more].join('.')}"`
    if (issue.code !== 'unrecognized_keys') {
      return `${issue.path.length > 0 ? quoted() : 'it'} ${issue.message}`
    }
    return `there is no such field as ${joined(
      issue.keys.map((key) => quoted(key)),
      'or',
    )}`
  })
}

function contradictionsIn(definition: BeanDefinition): string[] {
  const has = (name: keyof BeanDefinition): boolean => definition[name] !== undefined
  const given = { ...PASSES, ...poolFigures(definition) }
  const retaken = Object.keys(definition.figures ?? {}).filter((name) => name in given)
  const hasPools = Object.keys(poolFigures(definition)).length > 0
  return [
    has('receive') && has('process') && 'it has both "receive" and "process". Keep one',
    !has('receive') &&
      !has('start') &&
      !hasProcess(definition) &&
      'it does nothing. Give it "receive", "process", "start" or "background"',
    hasPools && !hasProcess(definition) && 'it has a pool, but no process to seize it',
    ...retaken.map((name) => `the figure "${name}" is one that it has anyway`),
  ].filter((fault) => fault !== false)
}

function kindOf(definition: BeanDefinition): CustomKind {
  const { type, label, summary = '', properties = {}, figures = {} } = definition
  const fields = Object.entries(properties).map(([name, one]) => [name, propertyOf(one)] as const)
  return {
    type,
    label,
    summary,
    properties: Object.fromEntries(fields),
    figures: { ...PASSES, ...figures, ...poolFigures(definition) },
    hasProcess: hasProcess(definition),
    actsAlone: actsAlone(definition),
  }
}

function propertyOf(property: PropertyDefinition): Property {
  const help = property.help ?? ''
  if (property.kind === 'pool') return { ...property, help, kind: 'number', min: 1, whole: true }
  return { ...property, help }
}

function poolFigures({ properties = {} }: BeanDefinition): Record<string, Figure> {
  const figures: Record<string, Figure> = {}
  for (const [name, { kind, label }] of Object.entries(properties)) {
    if (kind !== 'pool') continue
    const { utilization, meanWait } = poolFigureNames(name)
    figures[utilization] = { label: `${label}: utilization`, measure: 'share' }
    figures[meanWait] = { label: `${label}: mean wait`, measure: 'time' }
  }
  return figures
}
