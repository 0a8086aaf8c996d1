// The units of a resource that breaks down, one by one: where each is, and how worn or how long down.
import { toTicks, type Ticks } from '../../bean-library/time'
import type { Bean } from '../model/model'
import { counted } from '../project/wording'
import { piecesOfAUnit } from '../replay/units'
import type { Resource } from '../resources/resource'
import type { Breakdowns } from '../site/site-plan'
import { weightOf, type Layout, type Spot } from './layout'
import { beansWithParts, holdsParts } from './parts'
import type { Reading } from './reading'
import type { RollCall } from './roll-call'
import type { DownUnits, Wear } from './state'
import { waitFor, type Wait } from './waits'

/** The wait is for the end of the repair, or else for the next breakdown. */
interface Condition extends Wait {
  readonly isDown: boolean
  readonly hasFailed: boolean
}

export class Machines {
  readonly resource: Resource
  readonly count: number
  /** By unit. */
  readonly conditions = new Map<number, Condition>()

  constructor(
    private readonly roll: RollCall,
    private readonly rules: Breakdowns,
    private readonly reading: Reading,
    private readonly layout: Layout,
  ) {
    const resource = (this.resource = roll.resource)
    const piecesEach = piecesOfAUnit(resource)
    const wholes = [...resource.beans].filter((bean) => !holdsParts(bean, resource))
    let pieces = 0
    for (const bean of [...wholes, ...beansWithParts(resource)]) {
      for (const spot of layout.spotsAt(bean)) {
        const length = Math.round(weightOf(spot, resource) * piecesEach)
        spot.pieces.set(
          resource,
          Array.from({ length }, () => Math.floor(pieces++ / piecesEach)),
        )
      }
    }
    this.count = pieces / piecesEach
    const told = Object.entries(reading.state.pieces ?? {}).find(([id]) => id === resource.id)
    if (told) this.regroup(new Map(Object.entries(told[1])), piecesEach)
  }

  /** Gives the pieces to the units that the state says they belong to. */
  private regroup(told: ReadonlyMap<string, readonly number[]>, piecesEach: number): void {
    const { resource, layout } = this
    const beans = beansWithParts(resource)
    const lists = (bean: Bean): number[][] =>
      layout.spotsAt(bean).map(({ pieces }) => pieces.get(resource) ?? [])
    const labels = beans.flatMap(({ id }) => told.get(id) ?? [])
    const sizes = new Map<number, number>()
    for (const label of labels) sizes.set(label, (sizes.get(label) ?? 0) + 1)
    const fits = (bean: Bean): boolean =>
      lists(bean).flat().length === (told.get(bean.id)?.length ?? 0)
    if (!beans.every(fits) || [...sizes.values()].some((size) => size !== piecesEach)) {
      const message = `The "pieces" of "${resource.name}" do not match its parts in the state. Each unit has ${piecesEach}.`
      return this.reading.refuse(message, resource.homes[0])
    }
    const units = new Map([...sizes.keys()].map((label, at) => [label, this.count - 1 - at]))
    let next = 0
    for (const pieces of beans.flatMap(lists)) {
      pieces.forEach((_, at) => (pieces[at] = units.get(labels[next++]) ?? 0))
    }
  }

  read(down: readonly DownUnits[], wear: readonly Wear[]): void {
    for (const [entry, spot] of this.roll.repairs) {
      for (const unit of this.unitsOf([spot])) this.conditions.set(unit, this.downAs(entry))
    }
    const placed = [...down.filter(({ at }) => at !== undefined), ...wear]
    // Those that name their places have them first.
    placed.sort((first, second) => Number(!first.place) - Number(!second.place))
    for (const entry of placed) {
      const condition = 'worn' in entry ? this.wornAs(entry) : this.downAs(entry)
      for (const unit of this.choose(entry)) this.conditions.set(unit, condition)
    }
    for (let unit = 0; unit < this.count; unit++) {
      if (!this.conditions.has(unit)) this.conditions.set(unit, this.unknownWear())
    }
  }

  /** Forgets the units that have left. */
  keepThoseOnRoute(): void {
    const spots = [...this.resource.beans].flatMap((bean) => this.layout.spotsAt(bean))
    const onRoute = new Set(this.unitsOf(spots))
    for (const unit of this.conditions.keys()) if (!onRoute.has(unit)) this.conditions.delete(unit)
  }

  private unitsOf(spots: readonly Spot[]): number[] {
    return [...new Set(spots.flatMap(({ pieces }) => pieces.get(this.resource) ?? []))]
  }

  private choose({ at, place, count = 1 }: DownUnits): number[] {
    const { resource, reading } = this
    const kind = `bean on the route of "${resource.name}"`
    const isOnRoute = (bean: Bean): boolean => resource.beans.has(bean)
    const bean = at === undefined ? resource.homes[0] : reading.bean(at, kind, isOnRoute)
    if (!bean) return []
    const there = this.unitsOf(this.layout.spotsAt(bean))
    const named = place === undefined ? there : there.slice(place - 1, place - 1 + count)
    const free = named.filter((unit) => !this.conditions.has(unit))
    if (free.length < count) {
      const message = `The state has ${counted(there.length, 'unit')} of "${resource.name}" in "${bean.name}", and names others there as down or worn, or one of them twice.`
      reading.refuse(message, bean)
    }
    return free.slice(0, count)
  }

  private downAs({ since = 0, until }: DownUnits): Condition {
    const { reading, resource } = this
    const what = `The repair of a unit of "${resource.name}" has taken`
    const wait =
      until === undefined
        ? waitFor(this.rules.repair, reading.now - toTicks(since), what, resource.homes[0], reading)
        : { elapsed: 0, rest: Math.max(0, toTicks(until) - reading.now) }
    return { ...wait, isDown: true, hasFailed: true }
  }

  private wornAs({ worn, neverFailed = false }: Wear): Condition {
    const { reading, resource } = this
    const elapsed = toTicks(worn)
    if (neverFailed && this.rules.first !== undefined)
      return this.beforeFirst(elapsed, this.rules.first)
    const what = `A unit's spell without a breakdown in "${resource.name}" has lasted`
    const wait = waitFor(this.rules.every, elapsed, what, resource.homes[0], reading)
    return { ...wait, isDown: false, hasFailed: true }
  }

  private beforeFirst(elapsed: Ticks, first: Ticks): Condition {
    return { elapsed, rest: Math.max(0, first - elapsed), isDown: false, hasFailed: false }
  }

  private unknownWear(): Condition {
    const { reading, resource } = this
    const { first, every, wearsOnlyAtWork } = this.rules
    const unsaid = `The state does not say how worn all units of "${resource.name}" are.`
    const warn = (assumed: string): void => {
      if (reading.now > 0) reading.warn(`${unsaid} ${assumed}`, resource.homes[0])
    }
    if (first !== undefined && first >= reading.now) {
      if (wearsOnlyAtWork) warn('They are taken to have worked ever since the job began.')
      return this.beforeFirst(reading.now, first)
    }
    if (!every.distribution.isMemoryless) warn('They are taken to have just been repaired.')
    return { elapsed: 0, rest: every, isDown: false, hasFailed: true }
  }
}
