import { queue } from '../../bean-library/beans/queue-descriptor'
import type { BeanDescriptor } from '../../bean-library/descriptor'
import type { PortName } from '../../bean-library/output-port'
import { descriptorOf } from '../../bean-library/registry'
import { freePlaceNear } from '../../engine/diagram/free-place'
import { nameOf, type BeanSpec, type LinkSpec, type Project } from '../../engine/project/project'
import { withoutUndefined } from '../../engine/submodels/levels'
import { addLink, newBean, setBeanProperty, type Edit } from './edits'

function waitingName(combi: BeanSpec): string {
  return `Waiting for ${nameOf(combi)}`
}

/** A queue that was named after its combi keeps up with it, until it has a name of its own. */
export function renameBean(id: string, name: string | undefined): Edit {
  const renaming = setBeanProperty(id, 'name', name)
  function apply(project: Project): Project {
    const renamed = renaming.apply(project)
    const [old, now] = [project, renamed].map((version) => waitingName(beanIn(version, id)))
    const before = new Set(project.links.filter(({ to }) => to === id).map(({ from }) => from))
    const follows = (bean: BeanSpec): boolean => before.has(bean.id) && bean.name === old
    const beans = renamed.beans.map((bean) => (follows(bean) ? { ...bean, name: now } : bean))
    return { ...renamed, beans }
  }
  return { ...renaming, name: 'Rename', apply }
}

/** Puts a queue into a link that leads to a combi from something that is no queue. */
export function insertQueue(index: number): Edit {
  function apply(project: Project): Project {
    const link = project.links[index]
    const [from, to] = [link.from, link.to].map((id) => beanIn(project, id))
    const [a, b] = [from, to].map(({ x = 0, y = 0 }) => ({ x, y }))
    const place = freePlaceNear(project, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 })
    const waiting = { ...newBean(project, queue, place), name: waitingName(to) }
    // The amount is what the combi needs, so it stays on the link into the combi.
    const { amount, toPort } = link
    const cleared = { amount: undefined, toPort: undefined, bends: undefined }
    const into = withoutUndefined({ ...link, to: waiting.id, ...cleared })
    const onward: LinkSpec = withoutUndefined({ from: waiting.id, to: to.id, toPort, amount })
    return {
      ...project,
      beans: [...project.beans, waiting],
      links: [...project.links.map((known) => (known === link ? into : known)), onward],
    }
  }
  return { name: 'Insert queue', apply }
}

/** Whether such a link would be legal with a queue in it, and is not without. */
export function needsQueue(from: BeanDescriptor, to: BeanDescriptor, port: PortName): boolean {
  const waits = from.role === 'queue' && port === 'out'
  return to.role === 'combi' && !waits && from.outputs.includes(port)
}

/** Adds the link, by way of a new queue where the method wants one. */
export function joinBeans(link: LinkSpec): Edit {
  function apply(project: Project): Project {
    const [from, to] = [link.from, link.to].map((id) => descriptorOf(beanIn(project, id).type))
    const linked = addLink(link).apply(project)
    if (!needsQueue(from, to, link.port ?? 'out')) return linked
    return insertQueue(project.links.length).apply(linked)
  }
  return { name: 'Add link', apply }
}

/** A queue of one unit that the combi borrows and gives back. */
export function newResource(project: Project, combi: string): BeanSpec {
  const { x = 0, y = 0 } = beanIn(project, combi)
  const around = [
    { x, y: y - 140 },
    { x, y: y + 140 },
    { x: x - 120, y: y - 140 },
    { x: x + 120, y: y - 140 },
    { x: x - 120, y: y + 140 },
    { x: x + 120, y: y + 140 },
  ]
  const bean = newBean(project, queue, freePlaceNear(project, ...around))
  return { ...bean, name: bean.name?.replace(queue.label, 'Resource'), units: 1 }
}

export function addResource(home: BeanSpec, combi: string): Edit {
  const links = [
    { from: home.id, to: combi },
    { from: combi, to: home.id },
  ]
  return {
    name: 'Add resource',
    apply: (project) => ({
      ...project,
      beans: [...project.beans, home],
      links: [...project.links, ...links],
    }),
  }
}

function beanIn(project: Project, id: string): BeanSpec {
  const bean = project.beans.find((known) => known.id === id)
  if (!bean) throw new Error('That bean is no longer there.')
  return bean
}
