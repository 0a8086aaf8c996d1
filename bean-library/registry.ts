import { branch } from './beans/branch'
import { combi } from './beans/combi'
import { consolidate } from './beans/consolidate'
import { counter } from './beans/counter'
import { facility } from './beans/facility'
import { generate } from './beans/generate'
import { normal } from './beans/normal'
import { port } from './beans/port'
import { queue } from './beans/queue-descriptor'
import { signal } from './beans/signal'
import { sink } from './beans/sink'
import { source } from './beans/source'
import { submodel } from './beans/submodel'
import { transport } from './beans/transport'
import { isCustomType, standInFor } from './custom/kind'
import type { BeanDescriptor } from './descriptor'

/** Every kind of bean, in the palette's order. */
export const BEANS: readonly BeanDescriptor[] = [
  queue,
  combi,
  normal,
  counter,
  generate,
  consolidate,
  branch,
  source,
  sink,
  transport,
  facility,
  signal,
]

/** For a user's type this is a stand-in, which will do for drawing. `kindIn` knows the real one. */
export function descriptorOf(type: string): BeanDescriptor {
  const isIt = (bean: BeanDescriptor): boolean => bean.type === type
  const descriptor = BEANS.find(isIt) ?? [submodel, port].find(isIt)
  if (!descriptor && isCustomType(type)) return standInFor(type)
  if (!descriptor) throw new Error(`There is no bean of type "${type}".`)
  return descriptor
}
