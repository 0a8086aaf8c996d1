import { warning, type Problem } from '../project/problem'
import { isOpen } from './graph'
import type { Bean, Model } from './model'

/**
 * Only a resource's home clears a source time. A server that goes round without passing one keeps
 * that of its first job and hands it to every later job, which inflates their time in system.
 */
export function staleSourceTimes(model: Model): Problem[] {
  const homes = new Set(model.resources.flatMap((resource) => resource.homes))
  const onRoutes = new Set(model.resources.flatMap((resource) => [...resource.beans]))
  const keepsTime = (bean: Bean): boolean => !homes.has(bean)
  // What a branch sends round again is rework, and rightly keeps its time, unless it is a resource.
  const keepsGoingRound = (bean: Bean): boolean =>
    keepsTime(bean) && (bean.descriptor.role !== 'branch' || onRoutes.has(bean))
  const sources = model.beans.filter((bean) => bean.descriptor.role === 'source')
  const timed = downstream(sources, keepsTime)

  function staleAt(combi: Bean): Problem[] {
    const queues = combi.inputs.map((link) => link.from).filter((queue) => timed.has(queue))
    if (queues.length < 2) return []
    const after = downstream([combi], keepsGoingRound)
    const looping = queues.find((queue) => after.has(queue))
    if (!looping) return []
    const fresh = downstream(sources, (bean) => keepsTime(bean) && bean !== combi)
    if (!queues.some((queue) => queue !== looping && fresh.has(queue))) return []
    const sink = [...downstream([combi], keepsTime)].find((bean) => bean.descriptor.role === 'sink')
    if (!sink) return []
    const message = `The time in system at "${sink.name}" may be too long: units that go round through "${looping.name}" keep their earliest source time, and pass it on at "${combi.name}". Only the home of a resource clears it, so let them start in "${looping.name}", as a resource.`
    return [warning(message, { beans: [looping.id, combi.id, sink.id] })]
  }
  return model.beans.filter((bean) => bean.descriptor.role === 'combi').flatMap(staleAt)
}

/** `starts`, and the beans that units get to from there by way of those that they `mayEnter`. */
function downstream(starts: readonly Bean[], mayEnter: (bean: Bean) => boolean): Set<Bean> {
  const reached = new Set(starts)
  for (const bean of reached) {
    for (const link of bean.outputs) if (isOpen(link) && mayEnter(link.to)) reached.add(link.to)
  }
  return reached
}
