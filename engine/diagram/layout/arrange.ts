// Lays out one connected group: a main line, folded, with the other beans fitted in round it.
import { boxAround, type Point } from '../geometry'
import { Board, type Cell } from './board'
import { foldsOf } from './folds'
import type { Node } from './graph'
import { ASPECT } from './packing'
import { placeStrand } from './place-strand'
import { mainLines, strandsOff, type MainLine } from './strands'

/** From one bean's centre to the next. It holds the largest symbol with its name and flag. */
export const CELL = { width: 180, height: 150 }
/** What is left of a row with no beans in it, for links to run along. */
const EMPTY_ROW = 30
/** A cycle reads best with the work on the way out. */
const COMBI_ON_WAY_BACK = 2.2
/** For each bean by which the line is shorter than the longest. */
const SHORTER_LINE = 0.5

/** For each cell of width of the 16:9 window that would hold the drawing. */
const WINDOW_WIDTH = 1

interface Trial {
  readonly cells: ReadonlyMap<Node, Cell>
  readonly cost: number
}

/** How hard to look for a good layout, which depends on how many beans there are in all. */
interface Effort {
  readonly lines: number
  readonly passes: number
}

export function arranged(group: readonly Node[], effort: Effort): Map<string, Point> {
  const lines = mainLines(group).slice(0, effort.lines)
  let best: Trial = { cells: new Map(), cost: Infinity }
  for (const line of lines) {
    const strands = strandsOff(line)
    const shortfall = SHORTER_LINE * (lines[0].nodes.length - line.nodes.length)
    for (const fold of foldsOf(line, group.length - line.nodes.length)) {
      const { cells, cost } = trial(line, fold, strands, effort.passes)
      if (cost + shortfall < best.cost) best = { cells, cost: cost + shortfall }
    }
  }
  return inPixels(best.cells)
}

function trial(
  line: MainLine,
  fold: readonly Cell[],
  strands: readonly Node[][],
  passes: number,
): Trial {
  const board = new Board()
  line.nodes.forEach((node, at) => board.put(node, fold[at]))
  for (const strand of strands) placeStrand(board, strand)

  // The first were placed without knowing where the later ones would go.
  const singles = strands
    .filter(({ length }) => length > 1)
    .flatMap((strand) => strand.map((node) => [node]))
  for (let pass = 0; pass < passes; pass++) {
    for (const strand of [...strands, ...singles]) {
      for (const node of strand) board.lift(node)
      placeStrand(board, strand)
    }
  }

  const late = line.nodes.filter(
    ({ role }, at) => line.isCycle && role === 'combi' && fold[at].row > 0,
  )
  const looks = COMBI_ON_WAY_BACK * late.length + WINDOW_WIDTH * windowWidth(board.cells)
  return { cells: board.cells, cost: costOf(board.cells) + looks }
}

function windowWidth(cells: ReadonlyMap<Node, Cell>): number {
  const { right, bottom } = boxAround([...inPixels(cells).values()])
  return Math.max(right + CELL.width, (bottom + CELL.height) * ASPECT) / CELL.width
}

function costOf(cells: ReadonlyMap<Node, Cell>): number {
  const board = new Board()
  return [...cells].reduce((sum, [node, cell]) => sum + board.put(node, cell), 0)
}

function inPixels(cells: ReadonlyMap<Node, Cell>): Map<string, Point> {
  const used = (axis: keyof Cell): number[] =>
    [...new Set([...cells.values()].map((cell) => cell[axis]))].sort((a, b) => a - b)
  const xs = new Map(used('column').map((column, at) => [column, at * CELL.width]))
  const ys = new Map(
    used('row').map((row, at, rows) => [row, at * CELL.height + (row - rows[0] - at) * EMPTY_ROW]),
  )
  return new Map(
    [...cells].map(([{ id }, { column, row }]) => [
      id,
      { x: xs.get(column) ?? 0, y: ys.get(row) ?? 0 },
    ]),
  )
}
