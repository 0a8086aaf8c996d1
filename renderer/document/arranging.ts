import { descriptorOf } from '../../bean-library/registry'
import type { Point } from '../../engine/diagram/geometry'
import { laidOut } from '../../engine/diagram/layout'
import type { BeanSpec, LinkSpec, Project } from '../../engine/project/project'
import { withField, type Edit } from './edits'
import { bendsOf, placeOf, pointsOf, shifted, type Parts } from './parts'

type Axis = 'x' | 'y'

/** Which part of each bean is lined up: its left or top edge, its centre, or its other edge. */
type Edge = -1 | 0 | 1

/** A bean as the project has it, and how far it goes. */
interface Move {
  readonly bean: BeanSpec
  readonly by: Point
}

type Moves = ReadonlyMap<string, Move>

export function movesOf(beans: readonly BeanSpec[], by: (bean: BeanSpec) => Point): Moves {
  return new Map(beans.map((bean) => [bean.id, { bean, by: by(bean) }]))
}

/** A link's bends go along with both its beans. With one, the nearest bend keeps its leg square. */
export function bendsAfter(link: LinkSpec, moves: Moves): Point[] {
  const bends = pointsOf(link.bends)
  const [from, to] = [moves.get(link.from), moves.get(link.to)]
  if (from && to && from.by.x === to.by.x && from.by.y === to.by.y) {
    return bends.map((bend) => shifted(bend, from.by))
  }
  if (from && bends.length > 0) bends[0] = following(bends[0], from)
  if (to && bends.length > 0) bends[bends.length - 1] = following(bends[bends.length - 1], to)
  return bends
}

function following(bend: Point, { bean, by }: Move): Point {
  const isInLine = (axis: Axis): boolean =>
    Math.abs(bend[axis] - placeOf(bean)[axis]) < halfSize(bean, axis)
  if (isInLine('x')) return shifted(bend, { x: by.x, y: 0 })
  return isInLine('y') ? shifted(bend, { x: 0, y: by.y }) : bend
}

function halfSize({ type }: BeanSpec, axis: Axis): number {
  const { width, height } = descriptorOf(type).symbol
  return (axis === 'x' ? width : height) / 2
}

function withMoves(project: Project, moves: Moves): Project {
  const isStill = [...moves.values()].every(({ by }) => by.x === 0 && by.y === 0)
  if (isStill) return project
  const beans = project.beans.map((bean) => {
    const move = moves.get(bean.id)
    return move ? { ...bean, ...shifted(bean, move.by) } : bean
  })
  const links = project.links.map((link) => {
    const isMoved = link.bends && (moves.has(link.from) || moves.has(link.to))
    return isMoved ? withField(link, 'bends', bendsOf(bendsAfter(link, moves))) : link
  })
  return { ...project, beans, links }
}

function beansAmong(project: Project, ids: ReadonlySet<string>): BeanSpec[] {
  return project.beans.filter(({ id }) => ids.has(id))
}

export function moveParts(parts: Parts, by: Point): Edit {
  function apply(project: Project): Project {
    if (by.x === 0 && by.y === 0) return project
    const moves = movesOf(beansAmong(project, parts.beans), () => by)
    const moved = withMoves(project, moves)
    if (parts.notes.size === 0) return moved
    const notes = project.notes?.map((note, at) =>
      parts.notes.has(at) ? { ...note, ...shifted(note, by) } : note,
    )
    return withField(moved, 'notes', notes)
  }
  return { name: 'Move', apply }
}

function along(axis: Axis, length: number): Point {
  return { x: 0, y: 0, [axis]: Math.round(length) }
}

/** Edges line up with the outermost, and centres with the middle bean's, which is on the grid. */
export function alignBeans(ids: ReadonlySet<string>, axis: Axis, edge: Edge): Edit {
  function apply(project: Project): Project {
    const beans = beansAmong(project, ids)
    const lineOf = (bean: BeanSpec): number => placeOf(bean)[axis] + edge * halfSize(bean, axis)
    const lines = beans.map(lineOf).sort((a, b) => a - b)
    const line = lines[Math.floor(((edge + 1) / 2) * (lines.length - 1))]
    const moves = movesOf(beans, (bean) => along(axis, line - lineOf(bean)))
    return withMoves(project, moves)
  }
  return { name: 'Align', apply }
}

/** The outermost two stay, and the gaps between all of them become equal. */
export function spaceBeans(ids: ReadonlySet<string>, axis: Axis): Edit {
  function apply(project: Project): Project {
    const centre = (bean: BeanSpec): number => placeOf(bean)[axis]
    const beans = beansAmong(project, ids).sort((a, b) => centre(a) - centre(b))
    if (beans.length < 3) return project
    const [first, last] = [beans[0], beans[beans.length - 1]]
    let edge = centre(first) - halfSize(first, axis)
    const filled = beans.reduce((sum, bean) => sum + 2 * halfSize(bean, axis), 0)
    const gap = (centre(last) + halfSize(last, axis) - edge - filled) / (beans.length - 1)

    const moves = new Map<string, Move>()
    for (const bean of beans) {
      moves.set(bean.id, { bean, by: along(axis, edge + halfSize(bean, axis) - centre(bean)) })
      edge += 2 * halfSize(bean, axis) + gap
    }
    return withMoves(project, moves)
  }
  return { name: 'Space evenly', apply }
}

/** All beans, unless some are named. */
export function layOut(ids?: ReadonlySet<string>): Edit {
  return { name: 'Lay out', apply: (project) => laidOut(project, ids) }
}

export function bendLink(index: number, points: readonly Point[]): Edit {
  return {
    name: 'Bend link',
    apply: (project) => ({
      ...project,
      links: project.links.map((link, at) =>
        at === index ? withField(link, 'bends', bendsOf(points)) : link,
      ),
    }),
  }
}

export function clearBends(indices: ReadonlySet<number>): Edit {
  return {
    name: 'Clear bends',
    apply: (project) => ({
      ...project,
      links: project.links.map((link, at) =>
        indices.has(at) ? withField(link, 'bends', undefined) : link,
      ),
    }),
  }
}
