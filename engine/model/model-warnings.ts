import { brief } from '../../bean-library/distributions/distribution'
import { toTicks } from '../../bean-library/time'
import { warning, type Problem } from '../project/problem'
import { quotedNames } from '../project/wording'
import { resourceWarnings } from '../resources/resource-warnings'
import { liveBeans } from './graph'
import {
  countersOf,
  hasStopCondition,
  idsOf,
  limitedCounters,
  type Bean,
  type Model,
} from './model'
import { staleSourceTimes } from './source-times'

const REDRAWN_TO_WARN = 0.01

/** What looks unintended in a model that can run. */
export function modelWarnings(model: Model): Problem[] {
  const live = liveBeans(model.beans)
  return [
    ...stopWarnings(model),
    ...unreachableLimits(model, live),
    ...resourceWarnings(model),
    ...mixedProducts(model),
    ...staleSourceTimes(model),
    ...model.beans.flatMap((bean) => [
      ...neverStarts(bean, live),
      ...idleOverflow(bean),
      ...durationWarnings(bean, model.project.timeUnit),
    ]),
  ]
}

function stopWarnings(model: Model): Problem[] {
  if (!hasStopCondition(model)) {
    const message =
      'There is no stop condition, so the run goes on until nothing is left to do. Set a stop time, or a limit on a counter.'
    return [warning(message, { property: 'run.stopTime' })]
  }
  if (model.run.warmUp > 0 && model.run.warmUp >= model.run.stopTime) {
    const message = 'The warm-up lasts until the stop time, so nothing will be measured.'
    return [warning(message, { property: 'run.warmUp' })]
  }
  return []
}

function unreachableLimits(model: Model, live: ReadonlySet<Bean>): Problem[] {
  return limitedCounters(model)
    .filter((counter) => !live.has(counter))
    .map(({ id, name }) => {
      const message = `No unit ever gets to "${name}", so its limit cannot end the run.`
      return warning(message, { beans: [id], property: 'limit' })
    })
}

function mixedProducts(model: Model): Problem[] {
  const firstOfProduct = new Map<string, Bean>()
  return countersOf(model).flatMap((counter) => {
    const product = counter.settings.text('product')
    const unit = counter.settings.text('unit')
    if (product === '' || unit === '') return []
    const first = firstOfProduct.get(product) ?? counter
    firstOfProduct.set(product, first)
    const firstUnit = first.settings.text('unit')
    if (unit === firstUnit) return []
    const message = `The product "${product}" adds up unlike quantities: "${first.name}" counts ${firstUnit}, and "${counter.name}" counts ${unit}.`
    return [warning(message, { beans: [counter.id, first.id], property: 'unit' })]
  })
}

function neverStarts(bean: Bean, live: ReadonlySet<Bean>): Problem[] {
  if (bean.descriptor.role !== 'combi' || live.has(bean)) return []
  const empty = bean.inputs.map((link) => link.from).filter((queue) => !live.has(queue))
  const message = `"${bean.name}" can never start, as no unit ever gets to ${quotedNames(empty)}.`
  return [warning(message, { beans: [bean.id, ...idsOf(empty)] })]
}

function idleOverflow(bean: Bean): Problem[] {
  const overflows = bean.outputs.some((link) => link.port === 'overflow')
  if (!overflows || bean.settings.has('capacity')) return []
  const message = `"${bean.name}" has an overflow link but no capacity, so nothing overflows.`
  return [warning(message, { beans: [bean.id], property: 'capacity' })]
}

function durationWarnings(bean: Bean, timeUnit: string): Problem[] {
  return Object.entries(bean.descriptor.properties).flatMap(([property, { kind, label }]) => {
    if (kind !== 'duration') return []
    const duration = bean.settings.duration(property)
    const mean = duration.mean()
    const subject = `"${bean.name}": ${label}`
    const place = { beans: [bean.id], property }
    if (duration.redrawn > REDRAWN_TO_WARN) {
      const percent = Number((duration.redrawn * 100).toPrecision(2))
      const message = `${subject} is below zero in ${percent}% of its draws. Those are drawn again, which makes the mean ${brief(mean)} ${timeUnit} and not ${brief(duration.distribution.mean)}.`
      return [warning(message, place)]
    }
    if (mean > 0 && toTicks(mean) < 100) {
      const message = `${subject} is so short that rounding it to a millionth of the time unit matters. Choose a smaller time unit.`
      return [warning(message, place)]
    }
    return []
  })
}
