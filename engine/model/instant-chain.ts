import { components } from './components'
import { nextBeans } from './graph'
import { isInstant, type Bean } from './model'

interface Chain {
  readonly first: Bean
  readonly length: number
}

/** The longest row of beans that take no time. One with a loop in it counts all of the loop. */
export function longestInstantChain(beans: readonly Bean[]): Chain | undefined {
  const onward = (bean: Bean): Bean[] => nextBeans(bean).filter(isInstant)
  const lengths = new Map<Bean, number>()
  let longest: Chain | undefined
  for (const component of components(beans.filter(isInstant), onward).reverse()) {
    const beyond = component.flatMap(onward).map((bean) => lengths.get(bean) ?? 0)
    const length = component.length + beyond.reduce((most, one) => Math.max(most, one), 0)
    for (const bean of component) lengths.set(bean, length)
    if (length > (longest?.length ?? 0)) longest = { first: component[0], length }
  }
  return longest
}
