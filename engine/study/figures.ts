// The figures that a study compares, by their paths.
import { outputOf } from '../explain/output'
import { figureLabel, figureName, figureOwners, headlinePath } from '../model/figure-paths'
import { nearestPath, splitPath } from '../model/figure-paths'
import type { Model } from '../model/model'
import { error, type Problem } from '../project/problem'
import { shortened } from '../project/wording'
import { isCharged } from '../resources/rates'
import { described, moneyOf } from '../results/figure-list'
import { countersByProduct } from '../results/headlines'
import type { GroupName, Replication } from '../results/results'
import type { FigureHeading } from './study-results'

/** What a planner compares fleets by, as far as the model has it. */
export function usualFigures(model: Model): string[] {
  const output = outputOf(model)
  const headline = headlinePath(model)
  const hasCost = isCharged(model, 'cost')
  const hasUnitCost = hasCost && output !== null && output.kind !== 'sink'
  return [
    headline,
    ...(hasUnitCost ? [`${splitPath(headline).prefix}unitCost`] : []),
    'endTime',
    ...(hasCost ? ['cost'] : []),
    ...(isCharged(model, 'co2') ? ['co2'] : []),
  ]
}

export function unknownFigure(model: Model, path: string): Problem[] {
  if (figureName(model, path) !== undefined) return []
  const closest = path === 'endDate' ? 'endTime' : nearestPath(model, path)
  return [error(`The model has no figure "${shortened(path)}". The nearest is "${closest}".`)]
}

/** For a path that the model has. The owner is named unless it is what the model produces. */
export function headingOf(model: Model, path: string): FigureHeading {
  const { prefix, figure } = splitPath(path)
  const owner = figureOwners(model).find((one) => one.prefix === prefix)
  if (!owner) return { label: path, unit: '' }
  const { measure } = owner.figures[figure]
  const counted = countedIn(model, prefix)
  const [, unit] = described(figure, owner.figures[figure], model.project, counted)
  const money = moneyOf(figure, measure, model.project, counted)
  const label = figureLabel(owner, figure)
  const isOutput = prefix !== '' && prefix === splitPath(headlinePath(model)).prefix
  const isOneOfSeveral = isOutput && Boolean(outputOf(model)?.others.length)
  return {
    label: prefix === '' || isOutput ? label : `${owner.name}: ${label}`,
    unit,
    ...(measure && { measure }),
    ...(money && { money }),
    ...(isOneOfSeveral && { owner: owner.name }),
  }
}

function countedIn(model: Model, prefix: string): string {
  const { group, id } = placeOf(prefix)
  const bean =
    group === 'products'
      ? countersByProduct(model).get(id)?.[0]
      : model.beans.find((one) => group === 'beans' && one.id === id)
  return bean?.descriptor.type === 'counter' ? bean.settings.text('unit') : ''
}

function placeOf(prefix: string): { group: GroupName; id: string } {
  const dot = prefix.indexOf('.')
  return { group: prefix.slice(0, dot) as GroupName, id: prefix.slice(dot + 1, -1) }
}

type Holder<Value> = Readonly<
  Record<'endTime' | 'cost' | 'co2', Value> &
    Record<GroupName, Partial<Record<string, Partial<Record<string, Value>>>>>
>

function figureIn<Value>(holder: Holder<Value>, path: string): Value | undefined {
  if (path === 'endTime' || path === 'cost' || path === 'co2') return holder[path]
  const { prefix, figure } = splitPath(path)
  const { group, id } = placeOf(prefix)
  return holder[group][id]?.[figure]
}

/** Null too where the scenario lacks the figure, as with a resource of no units. */
export function valueIn(replication: Replication, path: string): number | null {
  return figureIn<number | null>(replication, path) ?? null
}
