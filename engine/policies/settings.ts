// What a project's policies can set, and what one of them does set, as flat lists.
import type { Property } from '../../bean-library/descriptor'
import { kindIn } from '../custom/loaded-beans'
import { parameterLabel } from '../formula/parameter-words'
import type { Formula, Project } from '../project/project'
import { entryOf } from '../submodels/definitions'
import { idWithin, nameWithin } from '../submodels/ids'
import { withoutUndefined } from '../submodels/levels'
import { settableOf, type Policy } from './policy'
import { scopesIn, targetsIn } from './targets'

/** A bean's property or, with no bean, a parameter. */
export interface Address {
  readonly bean?: string
  readonly name: string
}

export interface Setting extends Address {
  readonly value: Formula
}

/** Something that a policy can set. Its value is the model's own, if it has one. */
export interface Lever extends Address {
  readonly label: string
  readonly value?: Formula
  /** A parameter has none. */
  readonly property?: Property
}

const NOUNS: Readonly<Record<string, string>> = {
  discipline: 'order',
  priority: 'priority',
  units: 'units',
  servers: 'servers',
}

export function keyOf({ bean, name }: Address): string {
  return JSON.stringify([bean, name])
}

/** By key. */
export function leversOf(project: Project): Map<string, Lever> {
  const levers = [...parameterLevers(project), ...beanLevers(project)]
  return new Map(levers.map((lever) => [keyOf(lever), lever]))
}

function parameterLevers(project: Project): Lever[] {
  return scopesIn(project).flatMap((scope) =>
    Object.entries(scope.content.parameters).map(([name, usual]) => ({
      name: idWithin(scope.id, name),
      label: nameWithin(scope.name, name),
      value: entryOf(scope.use?.bean.parameters, name) ?? usual,
    })),
  )
}

function beanLevers(project: Project): Lever[] {
  return [...targetsIn(project).values()].flatMap(({ id, name: owner, spec }) =>
    Object.entries(settableOf(kindIn(project, spec))).map(([name, property]) => {
      const value = spec[name] ?? ('default' in property ? property.default : undefined)
      const label = `${owner}: ${NOUNS[name]}`
      return { bean: id, name, label, property, value: value as Formula | undefined }
    }),
  )
}

export function settingsOf({ parameters = {}, beans = {} }: Policy): Setting[] {
  return [
    ...Object.entries(parameters).map(([name, value]) => ({ name, value })),
    ...Object.entries(beans).flatMap(([bean, choice]) =>
      Object.entries(choice).map(([name, value]) => ({ bean, name, value })),
    ),
  ]
}

/** The policy with these settings and no others. */
export function withSettings(policy: Policy, settings: readonly Setting[]): Policy {
  const byBean = new Map<string | undefined, [string, Formula][]>()
  for (const { bean, name, value } of settings) {
    byBean.set(bean, [...(byBean.get(bean) ?? []), [name, value]])
  }
  const parameters = byBean.get(undefined)
  const beans = [...byBean].flatMap(([bean, values]) =>
    bean === undefined ? [] : [[bean, Object.fromEntries(values)] as const],
  )
  return withoutUndefined({
    ...policy,
    parameters: parameters && Object.fromEntries(parameters),
    beans: beans.length > 0 ? Object.fromEntries(beans) : undefined,
  })
}

/** For a setting whose bean or parameter is missing, this is all that can be said. */
export function labelOf(address: Address, levers: ReadonlyMap<string, Lever>): string {
  const { bean, name } = address
  const label = levers.get(keyOf(address))?.label
  if (label === undefined) return bean === undefined ? name : `${bean}: ${name}`
  // Messages name a parameter as the file does, so a lever's own label keeps to that.
  return bean === undefined ? label.replace(/\S+$/, parameterLabel) : label
}

/** A queue's order is a choice, whatever the parameters are called. */
export function isFormula(setting: Setting): setting is Setting & { value: string } {
  const isOrder = setting.bean !== undefined && setting.name === 'discipline'
  return typeof setting.value === 'string' && !isOrder
}
