import { linesOf } from '../../engine/diagram/bean-text'
import { BoxIndex } from '../../engine/diagram/box-index'
import type { Diagram, DrawnBean } from '../../engine/diagram/diagram'
import {
  borderPoint,
  grown,
  overlaps,
  segmentHits,
  segmentsOf,
} from '../../engine/diagram/geometry'
import type { Box, Point, Segment } from '../../engine/diagram/geometry'
import { fitting, widthOf } from '../../engine/diagram/text-width'
import type { Need, Wait } from '../../engine/explain/standstill'
import { formatNumber } from '../../engine/results/format'

/** What a stuck combi lacks, in a box beside it. */
interface Callout {
  readonly combi: DrawnBean
  readonly lines: readonly { readonly text: string; readonly y: number }[]
  readonly box: Box
  /** From the box to the combi's border. */
  readonly leader: Segment
}

const LINE_HEIGHT = 16
const PADDING = { x: 8, y: 4 }
const WIDEST_NAME = 130
const MOST_LACKS = 4
/** From the combi to its box, the nearest first. */
const GAPS = [12, 32, 56, 90, 130, 180]
const SIDES = [
  [0, 1],
  [0, -1],
  [0.5, 1],
  [-0.5, 1],
  [0.5, -1],
  [-0.5, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
]
/** What it is worth to avoid these, in pixels of distance from the combi. */
const PENALTIES = { covering: 10_000, crossingBean: 150, link: 45, outside: 25 }

export function calloutsFor(waits: readonly Wait[], diagram: Diagram): Callout[] {
  const taken = new BoxIndex<{ box: Box }>([...diagram.beans, ...diagram.notes])
  return waits.flatMap(({ combi: { id }, lacks, condition }) => {
    const combi = diagram.lookup.beanById.get(id)
    if (!combi) return []
    const texts = condition
      ? ['Starts only when', ...linesOf(condition, 2 * WIDEST_NAME, 'note')]
      : textsOf(lacks)
    const width = Math.max(...texts.map((text) => widthOf({ text, kind: 'note' }))) + 2 * PADDING.x
    const height = texts.length * LINE_HEIGHT + 2 * PADDING.y
    const box = bestPlace(combi, { x: width, y: height }, diagram, taken)
    taken.add({ box })
    const lines = texts.map((text, at) => {
      return { text, y: box.top + PADDING.y + (at + 0.5) * LINE_HEIGHT }
    })
    return { combi, lines, box, leader: leaderOf(box, combi) }
  })
}

function textsOf(lacks: readonly Need[]): string[] {
  if (lacks.length === 0) return ['Shifts or weather', 'never let it start']
  const texts = lacks.slice(0, MOST_LACKS).map(({ queue, amount, held }, at) => {
    const start = fitting(queue.name, WIDEST_NAME, 'note')
    // Isolated, so that a name written from the right does not carry the numbers with it.
    const name = `\u2068${start === queue.name ? start : `${start}…`}\u2069`
    const need = `${at === 0 ? 'Needs' : 'and'} ${formatNumber(amount)} from ${name}`
    return held > 0 ? `${need} (has ${formatNumber(held)})` : need
  })
  const more = lacks.length - texts.length
  return more > 0 ? [...texts, `and ${more} more`] : texts
}

function bestPlace(
  combi: DrawnBean,
  size: Point,
  diagram: Diagram,
  taken: BoxIndex<{ box: Box }>,
): Box {
  const reach = grown(combi.box, Math.max(...GAPS) + Math.max(size.x, size.y))
  const links = diagram.links
    .map(({ points }) => segmentsOf(points))
    .filter((segments) => segments.some(([from, to]) => segmentHits(from, to, reach, 0)))
  const others = taken.within(reach).filter((other) => other !== combi)

  function penaltyOf(box: Box): number {
    const [from, to] = leaderOf(box, combi)
    const covered = others.filter((other) => overlaps(grown(box, 6), other.box))
    const crossed = others.filter((other) => segmentHits(from, to, other.box, 0))
    const hidden = links.filter((link) => link.some(([a, b]) => segmentHits(a, b, box, 2)))
    const { left, top, right, bottom } = diagram.bounds
    const isOutside = box.left < left || box.top < top || box.right > right || box.bottom > bottom
    return (
      PENALTIES.covering * covered.length +
      PENALTIES.crossingBean * crossed.length +
      PENALTIES.link * hidden.length +
      (isOutside ? PENALTIES.outside : 0)
    )
  }

  const places = GAPS.flatMap((gap) =>
    SIDES.map(([across, down]) => {
      const left = combi.x + across * (combi.box.right - combi.x + gap + size.x / 2) - size.x / 2
      const top = combi.y + down * (combi.box.bottom - combi.y + gap + size.y / 2) - size.y / 2
      const box = { left, top, right: left + size.x, bottom: top + size.y }
      return { box, cost: gap + penaltyOf(box) }
    }),
  )
  return places.reduce((best, place) => (place.cost < best.cost ? place : best)).box
}

function leaderOf({ left, top, right, bottom }: Box, combi: DrawnBean): Segment {
  const nearest = {
    x: Math.min(Math.max(combi.x, left + PADDING.x), right - PADDING.x),
    y: Math.min(Math.max(combi.y, top), bottom),
  }
  return [nearest, borderPoint(combi, combi, nearest)]
}
