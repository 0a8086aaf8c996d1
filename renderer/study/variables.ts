// What a study can vary: the size of each fleet, the other parameters, and any plain number.
import { singleProperties } from '../../bean-library/descriptor'
import { distributionKind } from '../../bean-library/distributions/kinds'
import { LINK_PROPERTIES } from '../../bean-library/link-rules'
import { kindIn } from '../../engine/custom/loaded-beans'
import { parameterLabel } from '../../engine/formula/parameter-words'
import { slotsOf, type Slot } from '../../engine/formula/slots'
import { initialUnits, isFacility, type Model } from '../../engine/model/model'
import type { Place } from '../../engine/project/problem'
import { nameOf, type Formula, type Project } from '../../engine/project/project'
import { definitionName, entryOf } from '../../engine/submodels/definitions'
import { sourceOf } from '../../engine/submodels/grouping'
import { nameWithin } from '../../engine/submodels/ids'
import { levelKeys, levelProject } from '../../engine/submodels/levels'
import { hireRatesIn, type Spot } from '../document/make-parameter'

interface Described {
  readonly label: string
  readonly value: number
  /** Set where it is the number of a resource's units, or of a facility's servers: that one's id. */
  readonly fleet?: string
}

/** A parameter, or a number that becomes one, to be named after `words`. */
export type Variable = Described &
  ({ readonly parameter: string } | { readonly spot: Spot; readonly words: string })

/** A fleet's count is called after the fleet. Any other number takes its field's label too. */
export function wordsFor(bean: string, { property }: Place, label: string): string {
  if (property === 'units') return bean
  if (property === 'duration') return `${bean} time`
  return `${bean} ${label.replace(/\(.*\)/, '')}`
}

/** Those that are parameters come first, in the order that the user gave them. */
export function fleetsOf(model: Model): Variable[] {
  const source = sourceOf(model)
  const counts = [
    ...model.resources.map(({ id, name, homes: [home] }) => {
      return { fleet: id, label: name, bean: home, property: 'units', value: initialUnits(home) }
    }),
    ...model.beans.filter(isFacility).map((bean) => {
      const value = bean.settings.number('servers')
      return { fleet: bean.id, label: bean.name, bean, property: 'servers', value }
    }),
  ]
  const fleets = counts.flatMap(({ bean, property, ...described }): Variable[] => {
    const given = model.project.beans[bean.index][property] as Formula | undefined
    const parameter = parameterBehind(given, model.project, source)
    if (parameter !== undefined) return [{ ...described, parameter }]
    const isPlain = source.beans.some(
      (spec) => spec.id === bean.id && typeof spec[property] === 'number',
    )
    const spot = { place: { beans: [bean.id], property } }
    return isPlain ? [{ ...described, spot, words: described.label }] : []
  })
  const named = Object.keys(source.parameters).flatMap(
    (name) => fleets.find((fleet) => 'parameter' in fleet && fleet.parameter === name) ?? [],
  )
  return [...named, ...fleets.filter((fleet) => 'spot' in fleet)]
}

/** Follows a formula that is just a name outwards through sub-models, to the project's own. */
function parameterBehind(
  given: Formula | undefined,
  flat: Project,
  source: Project,
): string | undefined {
  const seen = new Set<string>()
  let formula = given
  while (typeof formula === 'string' && !seen.has(formula)) {
    seen.add(formula)
    const name = formula.trim()
    if (Object.hasOwn(source.parameters, name)) return name
    formula = entryOf(flat.parameters, name)
  }
  return undefined
}

export function parametersOf(model: Model): Variable[] {
  return Object.keys(sourceOf(model).parameters).map((parameter) => {
    return {
      parameter,
      label: parameterLabel(parameter),
      value: model.parameters.valueOf(parameter),
    }
  })
}

/** The numbers that beans and links hold, other than the entries of tables. */
export function plainNumbersOf(project: Project): Variable[] {
  const keyOf = ({ within, place }: Slot): string => JSON.stringify([within, place])
  const slots = slotsOf(project).filter(({ place }) => place.beans)
  const counts = new Map<string, number>()
  for (const slot of slots) counts.set(keyOf(slot), (counts.get(keyOf(slot)) ?? 0) + 1)
  const hireRates = hireRatesIn(slots)
  const followers = new Set(hireRates.values())
  const beansIn = new Map(
    levelKeys(project).map((key) => {
      return [key, new Map(levelProject(project, key).beans.map((bean) => [bean.id, bean]))]
    }),
  )

  function fieldOf({ place: { beans = [], link, property = '' }, within }: Slot): string {
    if (property.startsWith('parameters.'))
      return parameterLabel(property.slice('parameters.'.length))
    const bean = beansIn.get(within)?.get(beans[0])
    if (!bean) return property
    const properties = link === undefined ? kindIn(project, bean).properties : LINK_PROPERTIES
    const known = singleProperties(properties).find(
      ([name]) => property === name || property.startsWith(`${name}.`),
    )
    if (!known) return property
    const [name, { label }] = known
    if (name === property) return label
    const type = name.split('.').concat('type').reduce<unknown>(fieldIn, bean)
    const part = distributionKind(String(type)).parameters[property.slice(name.length + 1)]
    return `${label}, ${part.label.toLowerCase()}`
  }

  return slots.flatMap((slot) => {
    const { formula: value, place, within } = slot
    if (typeof value !== 'number' || counts.get(keyOf(slot)) !== 1) return []
    if (followers.has(slot)) return []
    const names = (place.beans ?? []).map((id) => {
      const bean = beansIn.get(within)?.get(id)
      return bean ? nameOf(bean) : id
    })
    const holder = within === undefined ? '' : definitionName(project, within)
    const field = hireRates.has(slot) ? 'Cost an hour' : fieldOf(slot)
    const label = `${nameWithin(holder, names.join(' → '))}: ${field}`
    const words = wordsFor(names[0], place, field.replace(/^.*, /, ''))
    return [{ label, value, spot: { place, within }, words }]
  })
}

function fieldIn(holder: unknown, key: string): unknown {
  return (holder as Record<string, unknown>)[key]
}
