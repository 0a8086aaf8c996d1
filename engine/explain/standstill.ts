import { isCombi, limitedCounters, type Bean, type Model } from '../model/model'
import { hasRates } from '../resources/rates'
import type { Resource } from '../resources/resource'

const MOST_WAITS = 12

/** How many units each queue holds. */
type Levels = (bean: Bean) => number

export interface Need {
  readonly queue: Bean
  readonly amount: number
  readonly held: number
}

/** A combi that cannot start. */
export interface Wait {
  readonly combi: Bean
  readonly lacks: readonly Need[]
  /** Whether any of its queues has units waiting for it. */
  readonly isAwaited: boolean
  /** Its start condition, where it lacks nothing else. */
  readonly condition?: string
}

interface Standstill {
  /** The counter that has not reached its limit, if there is one. */
  readonly short?: Bean
  /** The first few. Those with units waiting come first, as they tell more. */
  readonly waits: readonly Wait[]
}

/**
 * Who waits for what in a run that ended with nothing left to happen. A job that has simply used up
 * its stock or its arrivals is finished, and has no standstill.
 */
export function standstillOf(
  model: Model,
  levelOf: Levels,
  hasStarted: (combi: Bean) => boolean = () => true,
): Standstill | undefined {
  const waits = model.beans
    .filter(isCombi)
    .map((combi) => waitOf(combi, levelOf, model))
    .sort((first, second) => Number(second.isAwaited) - Number(first.isAwaited))
  const short = limitedCounters(model).at(0)
  if (short) return { short, waits: waits.slice(0, MOST_WAITS) }

  const homes = new Map(model.resources.flatMap((one) => one.homes.map((home) => [home, one])))
  const outOfWork = combisOutOfWork(model, waits, homes, levelOf)
  const stuck = waits.filter(({ combi }) => !outOfWork.has(combi))
  // A resource at home is only idle. Units anywhere else are work that is left undone.
  const leavesWork = ({ combi, lacks, condition }: Wait): boolean =>
    (condition !== undefined && !hasStarted(combi)) ||
    combi.inputs.some(({ from }) => !homes.has(from) && levelOf(from) > 0) ||
    lacks.some(({ queue }) => homes.get(queue)?.faults.length === 0)
  return stuck.some(leavesWork) ? { waits: stuck.slice(0, MOST_WAITS) } : undefined
}

function waitOf(combi: Bean, levelOf: Levels, model: Model): Wait {
  const amounts = new Map<Bean, number>()
  for (const { from, amount } of combi.inputs) amounts.set(from, (amounts.get(from) ?? 0) + amount)
  const needs = [...amounts].map(([queue, amount]) => ({ queue, amount, held: levelOf(queue) }))
  const lacks = needs.filter(({ amount, held }) => held < amount)
  const isUpToCondition = lacks.length === 0 && model.site?.tasks.get(combi)?.isEverWorked !== false
  return {
    combi,
    lacks,
    condition: isUpToCondition ? combi.settings.formula('startWhen')?.text : undefined,
    isAwaited: needs.some(({ held }) => held > 0),
  }
}

/** Follows the want of supplies downstream, from the stocks and sources that have run out. */
function combisOutOfWork(
  model: Model,
  waits: readonly Wait[],
  homes: ReadonlyMap<Bean, Resource>,
  levelOf: Levels,
): Set<Bean> {
  const lacked = new Map(waits.map(({ combi, lacks }) => [combi, lacks.map(({ queue }) => queue)]))
  const dry = new Set(model.beans.filter((bean) => isSupply(bean, homes.get(bean))))

  /** A resource is missing for want of supplies only if its units are held up by that want. */
  function isHeldElsewhere(home: Bean): boolean {
    const holders = [...(homes.get(home)?.beans ?? [])].filter(
      (bean) => bean !== home && bean.descriptor.role === 'queue' && levelOf(bean) > 0,
    )
    const isExcused = (queue: Bean): boolean => queue.outputs.some(({ to }) => dry.has(to))
    return holders.length > 0 && !holders.some(isExcused)
  }

  for (let known = 0; known < dry.size;) {
    known = dry.size
    for (const bean of dry) {
      for (const { to } of bean.outputs) {
        if (isCombi(to) ? lacked.get(to)?.includes(bean) : !isHeldElsewhere(to)) dry.add(to)
      }
    }
  }
  return new Set([...dry].filter(isCombi))
}

/** Nothing leads to a source, or to a stock that is used up. */
function isSupply(bean: Bean, resource: Resource | undefined): boolean {
  // A stock that gets its rejects back passes for a resource that loses units, but has no rates.
  const dwindles =
    resource?.faults.some(({ kind }) => kind === 'lost') && !resource.homes.some(hasRates)
  return bean.inputs.length === 0 || Boolean(dwindles)
}
