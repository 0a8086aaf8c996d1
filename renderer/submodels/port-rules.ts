// Judging links where either end may be a sub-model's port. Such a link is judged as it will run.
import { submodel } from '../../bean-library/beans/submodel'
import { kindsFor } from '../../engine/custom/loaded-beans'
import type { Bean } from '../../engine/model/model'
import { portEnd } from '../../engine/submodels/level'
import { judgeWire, offersAt, type Offer, type Verdict } from '../editor/wire-rules'
import type { Port } from '../editor/wiring'
import { useEditor } from '../stores/editor'
import { useLevel } from '../stores/level'
import { useProject } from '../stores/project'
import { useSheet, type Sheet } from '../stores/sheets'

/** The verdict on one way to end a link at a bean. A sub-model has one for each of its ports. */
interface Ending extends Verdict {
  readonly named?: string
}

interface End {
  readonly bean: Bean
  readonly name: Port['name']
}

export function isSubmodel({ descriptor }: Bean): boolean {
  return descriptor.type === submodel.type
}

export function namedPorts(bean: Bean, name: 'in' | 'out'): Port[] {
  const side = name === 'in' ? 'input' : 'output'
  const ports = (bean.descriptor.symbol.ports ?? []).filter((port) => port.side === side)
  return ports.map((port) => ({ bean: bean.id, name, named: port.name }))
}

/** There is always one, if only to say why the link cannot be. */
export function endingsAt(start: Port, other: Bean, sheet = useSheet()): Ending[] {
  const bean = useEditor(sheet).beansById.get(start.bean)?.bean
  if (!bean) return [{ refusal: 'That bean is no longer there.' }]
  if (!isSubmodel(bean) && !isSubmodel(other)) return [judgeWire(bean, start.name, other)]

  const facing = start.name === 'in' ? 'out' : 'in'
  const ports = isSubmodel(other)
    ? namedPorts(other, facing)
    : [{ bean: other.id, name: facing } as Port]
  if (ports.length === 0) {
    const lack = facing === 'in' ? 'input' : 'output'
    return [
      { refusal: `"${other.name}" has no ${lack}. Open it, select a bean and make that one.` },
    ]
  }
  const near = endOf(start, sheet)
  return ports.map((port) => {
    const far = endOf(port, sheet)
    if (!near || !far) return { named: port.named, refusal: 'That port leads to no bean.' }
    const [from, to] = facing === 'in' ? [near, far] : [far, near]
    return { named: port.named, ...judgeWire(from.bean, from.name, to.bean) }
  })
}

/** What would come of letting go of a link on a bean. */
export function verdictOn(start: Port, other: Bean, sheet = useSheet()): Verdict {
  const endings = endingsAt(start, other, sheet)
  return endings.find(({ refusal }) => !refusal) ?? endings[0]
}

/** The kinds of bean that may be linked to a port. */
export function offersFrom(start: Port, bean: Bean): Offer[] {
  const end = isSubmodel(bean) ? endOf(start, useSheet()) : { bean, name: start.name }
  return end ? offersAt(end.bean, end.name, kindsFor(useProject().project)) : []
}

function endOf({ bean: id, name, named }: Port, sheet: Sheet): End | undefined {
  const { model } = useProject()
  const level = useLevel(sheet)
  if (named === undefined) {
    const local = useEditor(sheet).beansById.get(id)?.bean
    const bean = local && level.flatBean(local)
    return bean && { bean, name }
  }
  const end = portEnd(model, level.flatId(id), name === 'in' ? 'input' : 'output', named)
  return end && { bean: end.bean, name: name === 'in' ? name : end.port }
}
