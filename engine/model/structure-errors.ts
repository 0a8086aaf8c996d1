import { addsUpToOne } from '../../bean-library/distributions/weighted-choice'
import { error, type Problem } from '../project/problem'
import { quotedNames } from '../project/wording'
import { endlessLoops } from './graph'
import { idsOf, type Bean } from './model'

/** What is wrong with how the beans are joined, beyond single links. */
export function structureErrors(beans: readonly Bean[]): Problem[] {
  const problems = beans.flatMap((bean) => beanError(bean) ?? [])
  if (beans.length === 0) problems.push(error('The model has no beans yet.'))
  const loop = endlessLoops(beans)
  if (loop.length > 0) {
    const message = `A unit would go round the loop of ${quotedNames(loop)} for ever, with no time passing. Put a task in the loop.`
    problems.push(error(message, { beans: idsOf(loop) }))
  }
  return problems
}

function beanError(bean: Bean): Problem | undefined {
  const place = { beans: [bean.id] }
  const { role } = bean.descriptor
  if (role === 'combi' && bean.inputs.length === 0) {
    const message = `The combi "${bean.name}" has no queue before it. Link a queue to it, or use a normal.`
    return error(message, place)
  }
  if (bean.outputs.filter((link) => link.port === 'overflow').length > 1) {
    const message = `"${bean.name}" has more than one overflow link. Keep one, and put a branch after it.`
    return error(message, { ...place, property: 'port' })
  }
  if (role !== 'branch') return undefined
  const total = bean.outputs.reduce((sum, link) => sum + link.probability, 0)
  // NaN means that a link's own probability was refused, which says enough.
  if (Number.isNaN(total) || addsUpToOne(total)) return undefined
  const message = `The probabilities of the links out of "${bean.name}" add up to ${Number(total.toPrecision(10))}. They must add up to 1.`
  return error(message, { ...place, property: 'probability' })
}
