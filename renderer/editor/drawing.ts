import type { BeanDescriptor } from '../../bean-library/descriptor'
import { refuseLink } from '../../bean-library/link-rules'
import { overlaps, boxAround, type Box, type Point } from '../../engine/diagram/geometry'
import { snapped } from '../../engine/diagram/layout'
import type { Model } from '../../engine/model/model'
import type { LinkSpec } from '../../engine/project/project'
import { addBean, addLink, newBean } from '../document/edits'
import { useMessages } from '../stores/messages'
import { useProject } from '../stores/project'
import { useSelection } from '../stores/selection'
import { useWorkspace } from '../stores/workspace'
import type { Port } from './wiring'

const CELL = { width: 180, height: 130 }

/** Adds a bean, ready to be named. With no place given, it takes the first free one in view. */
export function placeBean(descriptor: BeanDescriptor, place?: Point): void {
  const [document, workspace] = [useProject(), useWorkspace()]
  const { canvas } = workspace
  if (!canvas) return
  workspace.show('model')
  const at = snapped(place ?? freePlace(document.model, canvas.visibleBox()))
  const bean = newBean(document.project, descriptor, at)
  document.edit(addBean(bean))
  canvas.holdView()
  canvas.reveal(at)
  nameBean(bean.id)
}

export function nameBean(id: string): void {
  const selection = useSelection()
  selection.selectBean(id)
  useWorkspace().show('inspector')
  selection.isNaming = true
}

function freePlace({ project }: Model, view: Box): Point {
  const taken = project.beans.map(({ x = 0, y = 0 }) => boxAround([{ x, y }], CELL.height / 2))
  const columns = Math.max(1, Math.floor((view.right - view.left) / CELL.width))
  for (let cell = 0; ; cell++) {
    const x = view.left + ((cell % columns) + 0.5) * CELL.width
    const y = view.top + (Math.floor(cell / columns) + 0.6) * CELL.height
    const room = boxAround([{ x, y }], CELL.height / 2 - 10)
    if (!taken.some((box) => overlaps(box, room))) return { x, y }
  }
}

function linkBetween(from: Port, to: Port): LinkSpec {
  const link = { from: from.bean, to: to.bean }
  return from.name === 'overflow' ? { ...link, port: 'overflow' } : link
}

/** Why these ports cannot be joined, or undefined when they can. */
export function refuseWire(model: Model, fromPort: Port, toPort: Port): string | undefined {
  const link = linkBetween(fromPort, toPort)
  const port = link.port ?? 'out'
  const [from, to] = [link.from, link.to].map((id) => model.beans.find((bean) => bean.id === id))
  if (!from || !to) return 'That bean is no longer there.'
  const isDrawn = from.outputs.some((known) => known.to === to && known.port === port)
  return isDrawn ? `"${from.name}" already leads to "${to.name}".` : refuseLink(from, to, port)
}

export function wire(from: Port, to: Port): void {
  const [document, messages] = [useProject(), useMessages()]
  const refusal = refuseWire(document.model, from, to)
  if (refusal) return messages.tell(refusal)
  document.edit(addLink(linkBetween(from, to)))
  useSelection().selectLink(document.project.links.length - 1)
  if (!messages.notice?.isAlert) messages.dismiss()
}
