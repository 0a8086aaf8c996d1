import type { BeanDescriptor, NumberProperty } from './descriptor'
import { LIMITS } from './limits'
import { OF_RUN_AND_UNIT } from './live'
import type { PortName } from './output-port'

interface LinkEnd {
  readonly name: string
  readonly descriptor: BeanDescriptor
}

/** Why such a link cannot be, or undefined when it can. */
export function refuseLink(from: LinkEnd, to: LinkEnd, port: PortName): string | undefined {
  const source = from.descriptor
  const target = to.descriptor
  if (source.outputs.length === 0) {
    return `"${from.name}" is a ${source.type}, so no link can leave it.`
  }
  if (!source.outputs.includes(port)) {
    return `"${from.name}" is a ${source.type}. Only a queue or a facility can have an ${port} link.`
  }
  if (target.role === 'source') return `"${to.name}" is a source, so no link can lead to it.`

  const waitsForCombi = source.role === 'queue' && port === 'out'
  if (target.role === 'combi' && port === 'overflow') {
    return `What overflows "${from.name}" cannot go straight to the combi "${to.name}". Put a queue between them.`
  }
  if (target.role === 'combi' && !waitsForCombi) {
    return `Only a queue can lead to a combi. Put a queue between "${from.name}" and "${to.name}".`
  }
  if (waitsForCombi && (target.role === 'facility' || target.role === 'signal')) {
    return `A queue leads only to combis, and "${to.name}" has a line of its own. Link to it from the step before "${from.name}".`
  }
  if (waitsForCombi && target.role !== 'combi') {
    return `A queue leads only to combis, and "${to.name}" after "${from.name}" is a ${target.type}.`
  }
  return undefined
}

export const LINK_PROPERTIES = {
  amount: {
    kind: 'number',
    label: 'Amount',
    help: 'How many units are given to the queue, or needed from it, each time.',
    default: 1,
    min: 1,
    max: LIMITS.units,
    whole: true,
  },
  probability: {
    kind: 'number',
    label: 'Probability',
    help: 'The share of units that take this link, such as 0.3 or 30%.',
    initial: 1,
    min: 0,
    max: 1,
    measure: 'share',
  },
  when: {
    kind: 'number',
    label: 'Condition',
    help: 'A unit takes the first link whose condition holds, such as priority == 1. Leave one empty for all others.',
    reads: OF_RUN_AND_UNIT,
    isCondition: true,
    whenEmpty: 'otherwise',
  },
} as const satisfies Record<string, NumberProperty>

export type LinkProperty = keyof typeof LINK_PROPERTIES

/** The properties that mean something on a link between such beans. `rule` is that of a branch. */
export function linkProperties(
  from: BeanDescriptor,
  to: BeanDescriptor,
  rule = '',
): LinkProperty[] {
  const properties: LinkProperty[] = []
  if (to.role === 'queue' || to.role === 'combi') properties.push('amount')
  if (from.role === 'branch' && rule !== 'shortest') {
    properties.push(rule === 'condition' ? 'when' : 'probability')
  }
  return properties
}
