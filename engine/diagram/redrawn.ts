import { withLine, type Diagram, type DrawnBean, type DrawnLink } from './diagram'
import { distance, shifted, shiftedBox, type Point } from './geometry'
import { shiftedPath } from './line-paths'
import { labelBox } from './link-labels'
import { linkLines } from './link-lines'
import { Scene } from './scene'

/** A drag in progress. */
interface Change {
  /** The new centres of beans, by id. */
  readonly beans?: ReadonlyMap<string, Point>
  /** The new bends of links, by their place in the project's links. */
  readonly bends?: ReadonlyMap<number, readonly Point[]>
}

/** Moves that differ by less than this differ only by rounding. */
const SAME_MOVE = 1e-6
/** A drag must keep up with the pointer, even that of a bean with hundreds of links. */
const PATIENCE = 0.05

/**
 * The beans and links that a drag changes, as they look for now. A link whose two ends move alike
 * moves with them, bends and all. Links that a moved bean comes to lie on stay until the drop.
 */
export function redrawn(
  diagram: Diagram,
  change: Change,
): { beans: DrawnBean[]; links: DrawnLink[] } {
  const moved = movedBeans(diagram, change)
  const now = (bean: DrawnBean): DrawnBean => moved.get(bean) ?? bean
  const moveOf = (bean: DrawnBean): Point => ({ x: now(bean).x - bean.x, y: now(bean).y - bean.y })
  const touched = touchedLinks(diagram, change, moved.keys())

  const carried: DrawnLink[] = []
  const loose: DrawnLink[] = []
  for (const link of touched) {
    const by = moveOf(link.from)
    const bends = change.bends?.get(link.index)
    const movesWhole = moved.has(link.from) && distance(by, moveOf(link.to)) < SAME_MOVE
    const rejoined = { ...link, from: now(link.from), to: now(link.to) }
    if (movesWhole && !bends) carried.push(shiftedLink(rejoined, by))
    else loose.push({ ...rejoined, bends: bends ?? link.bends })
  }

  const beans = [...moved.values()]
  if (loose.length === 0) return { beans, links: carried }
  const scene = new Scene(beans, [], {
    scene: diagram.lookup.scene,
    hiddenShapes: new Set(moved.keys()),
    hiddenLinks: new Set(touched.map(({ index }) => index)),
  })
  for (const { index, points, label, middle } of carried) {
    scene.lay(index, 0, points)
    if (label) scene.addLabel(index, labelBox(label, middle))
  }
  const lines = linkLines(loose, scene, { patience: PATIENCE })
  return { beans, links: [...carried, ...loose.map((link, at) => withLine(link, lines[at]))] }
}

function movedBeans({ lookup }: Diagram, change: Change): Map<DrawnBean, DrawnBean> {
  const moved = new Map<DrawnBean, DrawnBean>()
  for (const [id, { x, y }] of change.beans ?? []) {
    const bean = lookup.beanById.get(id)
    if (!bean) continue
    moved.set(bean, { ...bean, x, y, box: shiftedBox(bean.box, { x: x - bean.x, y: y - bean.y }) })
  }
  return moved
}

/** Bending one link of a there-and-back pair changes the other, which is an arc no longer. */
function touchedLinks(
  { lookup }: Diagram,
  change: Change,
  moved: Iterable<DrawnBean>,
): DrawnLink[] {
  const linksAt = (bean: DrawnBean): readonly DrawnLink[] => lookup.linksAt.get(bean) ?? []
  const touched = new Set([...moved].flatMap(linksAt))
  for (const index of change.bends?.keys() ?? []) {
    const bent = lookup.linkByIndex.get(index)
    if (!bent) continue
    for (const link of linksAt(bent.from)) {
      const farEnd = link.from === bent.from ? link.to : link.from
      if (farEnd === bent.to) touched.add(link)
    }
  }
  return [...touched].sort((a, b) => a.index - b.index)
}

function shiftedLink(link: DrawnLink, by: Point): DrawnLink {
  const shift = (point: Point): Point => shifted(point, by)
  return {
    ...link,
    path: shiftedPath(link.path, by),
    arrowhead: shiftedPath(link.arrowhead, by),
    middle: shift(link.middle),
    points: link.points.map(shift),
    course: link.course.map(shift),
    bends: link.bends.map(shift),
  }
}
