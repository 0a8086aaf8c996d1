// Turning a plain number into a parameter of the project, so that a study can vary it.
import { LIVE_NAMES } from '../../engine/formula/readings'
import { mapSlots, slotsOf, type Slot } from '../../engine/formula/slots'
import { usesIn } from '../../engine/formula/uses'
import { refuseParameterName } from '../../engine/formula/parameters'
import type { Project } from '../../engine/project/project'
import { levelKeys, levelProject } from '../../engine/submodels/levels'
import type { Edit } from './edits'

const LONGEST_STEM = 30

/** Where a number is: its place, and the sub-model's definition that the place is in. */
export type Spot = Pick<Slot, 'place' | 'within'>

function isAt(slot: Slot, { place, within }: Spot): boolean {
  const { beans, link, property } = slot.place
  const isOwner = link === place.link && (link !== undefined || beans?.[0] === place.beans?.[0])
  return slot.within === within && property === place.property && isOwner
}

/** The costs when idle that equal their cost at work, by that one's slot: each pair is one rate. */
export function hireRatesIn(slots: readonly Slot[]): Map<Slot, Slot> {
  const ownerOf = ({ within, place }: Slot): string => JSON.stringify([within, place.beans])
  const rates = (key: string): Slot[] => slots.filter(({ place }) => place.property === key)
  const idleRates = new Map(rates('costIdle').map((slot) => [ownerOf(slot), slot]))
  const pairs = new Map<Slot, Slot>()
  for (const busy of rates('costBusy')) {
    const idle = idleRates.get(ownerOf(busy))
    if (idle?.formula === busy.formula) pairs.set(busy, idle)
  }
  return pairs
}

/** Such as `curingBays` for "Curing bays". No formula of the project knows it yet. */
export function freeParameterName(project: Project, words: string): string {
  const typed = words.replace(/^\P{L}+/u, '').match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  // An abbreviation keeps its capitals, as a study's headings are read back from this name.
  const isAbbreviation = (word: string): boolean => /\p{Lu}{2}/u.test(word) && /\p{Ll}/u.test(words)
  const parts = typed.map((word) => (isAbbreviation(word) ? word : word.toLowerCase()))
  const joined = parts.map((part, at) => (at > 0 ? part.replace(/^./u, capital) : part)).join('')
  const letters = [...joined].slice(0, LONGEST_STEM)
  const stem = letters.join('') || 'value'
  const declared = levelKeys(project).flatMap((key) =>
    Object.keys(levelProject(project, key).parameters),
  )
  const taken = new Set([...declared, ...usesIn(project).keys()])
  const isFree = (name: string): boolean =>
    !taken.has(name) && !LIVE_NAMES.has(name) && !refuseParameterName(name)
  let name = stem
  for (let number = 2; !isFree(name); number++) name = `${stem}${number}`
  return name
}

function capital(letter: string): string {
  return letter.toUpperCase()
}

/** The parameter takes the number's value, so no result changes. */
export function makeParameter(spot: Spot, name: string): Edit {
  function apply(project: Project): Project {
    const values: number[] = []
    const hire = [...hireRatesIn(slotsOf(project))].find(([busy]) => isAt(busy, spot))
    const named = mapSlots(project, (slot) => {
      // What is paid the same while it waits stays so, whatever value a study tries.
      if (hire && isAt(slot, hire[1])) return name
      if (typeof slot.formula !== 'number' || !isAt(slot, spot)) return slot.formula
      values.push(slot.formula)
      return name
    })
    // The entries of a table of values share one place, and cannot become one parameter.
    if (values.length !== 1) return project
    return { ...named, parameters: { ...named.parameters, [name]: values[0] } }
  }
  return { name: 'Make a parameter', apply }
}
