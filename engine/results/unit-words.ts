// A unit is typed in any language, so only those that are known to be English plurals are changed.
import { singular } from '../project/singular'

const PLURALS = wordsIn(`
  acres anchors bags barrels bars batches bays beams blocks bolts boxes bricks buckets bundles
  buses cages calls castings columns containers courses cycles days deliveries drums elements feet
  floors footings frames gallons girders hectares holes hours houses hrs inches items jobs joints
  kgs kilograms kilometers kilometres layers lbs lengths lifts liters litres loads meters metres
  miles mixes modules orders pallets panels parts passes pcs pieces piles pipes poles posts pounds
  pours rails repairs rings rolls rounds sections segments sets sheets shifts skips slabs sleepers
  spans storeys ties tiles tonnes tons tranches trips truckloads trucks units walls welds yards yds
`)

/** Any other word before it may be a number, as in "thousand bricks". */
const QUALIFIERS = wordsIn(`
  bank bored compacted concrete crane cu cubic finished floor lineal linear long loose lorry metric
  precast running short sq square steel truck tunnel wall
`)

function wordsIn(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/))
}

/** "cubic yards" gives "cubic yard", and "loads of soil" gives "load of soil". */
export function oneOf(unit: string): string {
  const [counted] = unit.split(' of ')
  const words = counted.toLowerCase().split(' ')
  const isKnown = PLURALS.has(words.pop() ?? '') && words.every((word) => QUALIFIERS.has(word))
  // "PCS" would be left as it is, but "FEET" would come out as "Foot".
  if (!isKnown || counted === counted.toUpperCase()) return unit
  return singular(counted) + unit.slice(counted.length)
}
