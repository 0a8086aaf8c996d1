import { boxAround, contains, distance, overlaps, segmentHits, segmentsCross } from './geometry'
import type { Box, Point, Shape } from './geometry'

/** A link's way from the centre of one bean to the centre of another. */
export type Course = readonly Point[]

type Segment = readonly [Point, Point]

const CLEARANCE = 8
/** How far from a bean a link runs when it goes round it. The second is for when the first is taken. */
const LANES = [32, 48]
const REACH = 200
const NEAREST_OBSTACLES = 12

/** What a course is charged, in pixels of detour that would be as bad. */
const PENALTY = {
  bean: 3000,
  sharedLine: 400,
  sharedSide: 60,
  crossing: 90,
  bend: 45,
  ownName: 120,
  /** For each pixel by which a straight link is off level or upright. */
  slant: 1.6,
}

export function segmentsOf(course: Course): Segment[] {
  return course.slice(1).map((point, at) => [course[at], point])
}

/** Plans links one after another, each avoiding the beans and the links planned before it. */
export class CoursePlanner {
  private readonly laid: Segment[] = []

  constructor(private readonly shapes: readonly Shape[]) {}

  isClear(from: Shape, to: Shape): boolean {
    const blocks = (shape: Shape): boolean =>
      shape !== from && shape !== to && segmentHits(from, to, shape.box, CLEARANCE)
    return !this.shapes.some(blocks)
  }

  lay(course: Course): Course {
    this.laid.push(...segmentsOf(course))
    return course
  }

  plan(from: Shape, to: Shape): Course {
    const area = boxAround([from, to], REACH)
    const near = this.shapes.filter((shape) => overlaps(shape.box, area))
    const laid = this.laid.filter((segment) => overlaps(boxAround(segment, 1), area))
    const others = near.filter((shape) => shape !== from && shape !== to)

    let best: Course = [from, to]
    let least = Infinity
    for (const course of candidates(from, to, others)) {
      const own = ownCost(course, from, to)
      if (own >= least) continue
      const cost = own + segmentsOf(course).reduce((sum, s) => sum + costOf(s, others, laid), 0)
      if (cost < least) [best, least] = [course, cost]
    }
    return this.lay(best)
  }
}

/** Straight, with one bend, or by way of a lane that runs between or past the beans. */
function candidates(from: Shape, to: Shape, others: readonly Shape[]): Course[] {
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }
  const nearest = [...others].sort((a, b) => distance(a, middle) - distance(b, middle))
  const boxes = [from, to, ...nearest.slice(0, NEAREST_OBSTACLES)].map((shape) => shape.box)
  const lanes = (between: number, low: keyof Box, high: keyof Box): number[] => [
    ...new Set([
      between,
      ...boxes.flatMap((box) => LANES.flatMap((gap) => [box[high] + gap, box[low] - gap])),
    ]),
  ]
  const bends: Point[][] = [
    [],
    [{ x: from.x, y: to.y }],
    [{ x: to.x, y: from.y }],
    ...lanes(middle.y, 'top', 'bottom').map((y) => [from, to].map(({ x }) => ({ x, y }))),
    ...lanes(middle.x, 'left', 'right').map((x) => [from, to].map(({ y }) => ({ x, y }))),
  ]
  return bends.map((points) => [from, ...points, to])
}

/** Length and bends, and what it does to the two beans that it joins. */
function ownCost(course: Course, from: Shape, to: Shape): number {
  const bends = course.slice(1, -1)
  const crowds = (shape: Shape): boolean =>
    bends.some((bend) => overlaps(boxAround([bend], 2 * CLEARANCE), shape.box))
  const segments = segmentsOf(course)
  const isCramped = bends.length > 0 && segments.some(([a, b]) => distance(a, b) < 2 * CLEARANCE)
  const doublesBack =
    segments.slice(1).some(([a, b]) => segmentHits(a, b, from.box, 0)) ||
    segments.slice(0, -1).some(([a, b]) => segmentHits(a, b, to.box, 0))
  if (crowds(from) || crowds(to) || isCramped || doublesBack) return Infinity

  const length = segments.reduce((sum, [a, b]) => sum + distance(a, b), 0)
  const slant = bends.length > 0 ? 0 : Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y))
  const overNames =
    Number(passesName(from, course[1])) + Number(passesName(to, course[course.length - 2]))
  return length + bends.length * PENALTY.bend + slant * PENALTY.slant + overNames * PENALTY.ownName
}

/** Small symbols have their name beneath them, and a counter has its flag above. */
function passesName(shape: Shape, toward: Point): boolean {
  const isUpright = Math.abs(toward.y - shape.y) > Math.abs(toward.x - shape.x)
  const edge = toward.y > shape.y ? shape.box.bottom : shape.box.top
  const inward = Math.sign(shape.y - edge) * 2
  return isUpright && !contains(shape, { x: shape.x, y: edge + inward })
}

function costOf([a, b]: Segment, others: readonly Shape[], laid: readonly Segment[]): number {
  let cost = 0
  for (const shape of others) if (segmentHits(a, b, shape.box, CLEARANCE)) cost += PENALTY.bean
  for (const [c, d] of laid) {
    if (segmentsCross(a, b, c, d)) cost += PENALTY.crossing
    if (!runTogether([a, b], [c, d])) continue
    cost += sharesEnd([a, b], [c, d]) ? PENALTY.sharedSide : PENALTY.sharedLine
  }
  return cost
}

function runTogether(first: Segment, second: Segment): boolean {
  const [a, b] = [boxAround(first), boxAround(second)]
  const shared = (low: keyof Box, high: keyof Box): number =>
    Math.min(a[high], b[high]) - Math.max(a[low], b[low])
  const bothLevel = a.top === a.bottom && b.top === b.bottom
  const bothUpright = a.left === a.right && b.left === b.right
  if (bothLevel) return Math.abs(a.top - b.top) < CLEARANCE && shared('left', 'right') > 0
  return bothUpright && Math.abs(a.left - b.left) < CLEARANCE && shared('top', 'bottom') > 0
}

/** Links that meet the same side of a bean are spread out afterwards, so that matters less. */
function sharesEnd(first: Segment, second: Segment): boolean {
  return first.some((end) => second.includes(end))
}
