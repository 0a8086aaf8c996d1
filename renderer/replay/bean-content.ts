// The dots and bars inside a queue or a task.
import { NEUTRAL, seriesColour } from '../../engine/diagram/colours'
import type { Model } from '../../engine/model/model'
import type { Unit } from '../../engine/replay/units'
import type { Hindrance, UnitIndex, Work } from '../../engine/replay/view'
import type { Cause } from '../../engine/site/site-observer'

const DOT_SPACING = 11
const MOST_DOTS = { inQueue: 4, inTask: 10 }
const MOST_BARS = 12
/** The room along the foot of a task, and the most of it that one instance takes. */
const TASK_WIDTH = 112
const WIDEST_SLOT = 56
const BAR_GAP = 3

export const HINDERED: Readonly<Record<Hindrance, string>> = {
  offDuty: 'off duty',
  down: 'broken down',
  weather: 'stopped by weather',
  heldUp: 'held up',
}

const PAUSES: Readonly<Record<Cause, string>> = {
  offDuty: 'Paused until the next shift',
  down: 'Paused for a repair',
  weather: 'Paused for the weather',
  preempted: 'Paused for more urgent work',
}

interface Figure {
  readonly colour: string
  /** Missing where units are only counted. */
  readonly unit?: UnitIndex
}

interface Dot extends Figure {
  readonly x: number
}

interface Bar {
  readonly x: number
  readonly width: number
  readonly colour: string
  /** From 0 to 1. */
  readonly done: number
  /** Set while the work stands still: why, in words. */
  readonly pause?: string
}

export interface Content {
  /** Missing where they would not fit, and a number stands in their place. */
  readonly dots?: readonly Dot[]
  readonly bars: readonly Bar[]
}

interface Colours {
  readonly ofUnit: (unit: UnitIndex) => string
  /** Of the units in one entity that the frame does not name. */
  readonly unnamed: readonly string[]
}

/** By bean: the colours of the units in one entity there whose resources are not followed. */
export function coloursOfUnfollowed(model: Model, units: readonly Unit[]): Map<string, string[]> {
  const followed = new Set(units.map(({ resource }) => resource))
  const colours = new Map<string, string[]>()
  model.resources.forEach((resource, at) => {
    if (followed.has(resource)) return
    for (const bean of resource.beans) {
      const weight = Math.max(1, Math.round(resource.weights.get(bean) ?? 1))
      const added = Array<string>(Math.min(weight, MOST_DOTS.inTask + 1)).fill(seriesColour(at))
      colours.set(bean.id, [...(colours.get(bean.id) ?? []), ...added])
    }
  })
  return colours
}

export function queueContent(
  level: number,
  units: readonly UnitIndex[],
  colours: Colours,
): Content {
  if (level > MOST_DOTS.inQueue) return { bars: [] }
  const figures = figuresOf(level, units, colours)
  return { dots: figures.length > MOST_DOTS.inQueue ? undefined : inRow(figures, 0), bars: [] }
}

/** Each instance has a place of its own, with its units above and its progress beneath. */
export function taskContent(
  level: number,
  work: readonly Work[],
  now: number,
  colours: Colours,
): Content {
  const crews = Array.from({ length: Math.min(level, MOST_BARS) }, (_, at) =>
    figuresOf(1, work.at(at)?.units ?? [], colours),
  )
  const dotCount = crews.flat().length
  const hasDots = dotCount <= MOST_DOTS.inTask
  const barCount = Math.min(work.length, crews.length)
  const widths = hasDots
    ? crews.map(({ length }) => slotWidth(length / dotCount, length))
    : Array<number>(barCount).fill(slotWidth(1 / barCount, 0))

  const dots: Dot[] = []
  const bars: Bar[] = []
  let left = -widths.reduce((sum, width) => sum + width, 0) / 2
  widths.forEach((width, at) => {
    dots.push(...inRow(crews[at], left + width / 2))
    if (at < barCount) {
      const { start, end, heldBy } = work[at]
      const done = end > start ? (now - start) / (end - start) : 1
      bars.push({
        x: left + BAR_GAP / 2,
        width: width - BAR_GAP,
        colour: crews[at][0].colour,
        done,
        ...(heldBy && { pause: PAUSES[heldBy] }),
      })
    }
    left += width
  })
  return { dots: hasDots ? dots : undefined, bars }
}

function slotWidth(share: number, dots: number): number {
  return Math.min(TASK_WIDTH * share, Math.max(WIDEST_SLOT, dots * DOT_SPACING))
}

/** Every entity has at least one dot, even if it is only a part of a unit, or of no resource. */
function figuresOf(entities: number, units: readonly UnitIndex[], colours: Colours): Figure[] {
  const figures: Figure[] = units.map((unit) => ({ unit, colour: colours.ofUnit(unit) }))
  for (let entity = 0; entity < entities; entity++) {
    figures.push(...colours.unnamed.map((colour) => ({ colour })))
  }
  while (figures.length < entities) figures.push({ colour: figures.at(0)?.colour ?? NEUTRAL })
  return figures
}

function inRow(figures: readonly Figure[], middle: number): Dot[] {
  const first = middle - ((figures.length - 1) * DOT_SPACING) / 2
  return figures.map((figure, at) => ({ ...figure, x: first + at * DOT_SPACING }))
}
