import type { BeanSymbol } from '../../bean-library/symbols'

export interface Point {
  readonly x: number
  readonly y: number
}

export interface Box {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

/** A symbol at its place in a diagram. */
export interface Shape extends Point {
  readonly symbol: BeanSymbol
  /** All that is drawn for it, a name beneath included. */
  readonly box: Box
}

export function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y)
}

/** The point `length` along the way from one point to another, and `aside` to the left of it. */
export function along(from: Point, to: Point, length: number, aside = 0): Point {
  const span = distance(from, to) || 1
  const dx = (to.x - from.x) / span
  const dy = (to.y - from.y) / span
  return { x: from.x + dx * length + dy * aside, y: from.y + dy * length - dx * aside }
}

export function boxAround(points: readonly Point[], margin = 0): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x - margin)
    box.top = Math.min(box.top, y - margin)
    box.right = Math.max(box.right, x + margin)
    box.bottom = Math.max(box.bottom, y + margin)
  }
  return box
}

export function cornersOf(box: Box): Point[] {
  return [
    { x: box.left, y: box.top },
    { x: box.right, y: box.bottom },
  ]
}

export function overlaps(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
}

/** Positive on one side of the line from `from` to `to`, negative on the other. */
function sideOf(from: Point, to: Point, point: Point): number {
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x)
}

export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  return sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0
}

export function segmentHits(from: Point, to: Point, box: Box, margin: number): boolean {
  if (!overlaps(boxAround([from, to], margin), box)) return false
  const sides = [box.left - margin, box.right + margin].flatMap((x) =>
    [box.top - margin, box.bottom + margin].map((y) => sideOf(from, to, { x, y })),
  )
  return sides.some((side) => side > 0) && sides.some((side) => side < 0)
}

export function contains({ x, y, symbol }: Shape, point: Point): boolean {
  const local = { x: point.x - x, y: point.y - y }
  const corners = symbol.corners?.map(([cornerX, cornerY]) => ({ x: cornerX, y: cornerY }))
  if (!corners) return Math.hypot(local.x, local.y) <= symbol.width / 2
  return corners.every((at, index) => sideOf(at, corners[(index + 1) % corners.length], local) >= 0)
}

/** Where the line from a point inside the shape to one outside crosses its border. */
export function borderPoint(shape: Shape, inside: Point, outside: Point): Point {
  for (let halving = 0; halving < 16; halving++) {
    const middle = { x: (inside.x + outside.x) / 2, y: (inside.y + outside.y) / 2 }
    if (contains(shape, middle)) inside = middle
    else outside = middle
  }
  return outside
}
