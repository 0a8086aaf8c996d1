interface FormulaFunction {
  readonly fewest: number
  readonly most: number
  apply(values: number[]): number
}

/** Drops binary noise as a spreadsheet does, so that `ceil(0.1 * 30)` is 3 and not 4. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15))
}

/** A difference magnifies noise past what `tidy` drops: 10 * (8.3 - 8.2) is 1.0000000000000142. */
export function snapToWhole(value: number): number {
  const whole = Math.round(value)
  return whole !== 0 && Math.abs(value - whole) < 1e-10 ? whole : tidy(value)
}

/** Terms that cancel leave 0 and not their noise, so that `1 - 0.9 - 0.1` is not below zero. */
export function add(left: number, right: number): number {
  const sum = left + right
  return !Number.isInteger(sum) && Math.abs(sum) < 1e-14 * Math.abs(left) ? 0 : sum
}

export function remainder(left: number, right: number): number {
  return add(left, -right * Math.trunc(snapToWhole(left / right)))
}

/** Halves go away from zero. */
function round([value, decimals = 0]: number[]): number {
  const scale = 10 ** decimals
  const scaled = Math.abs(value) * scale
  const rounded = Number.isInteger(scaled) ? scaled : Math.floor(snapToWhole(scaled + 0.5))
  return (Math.sign(value) * rounded) / scale
}

function ofOne(apply: (value: number) => number): FormulaFunction {
  return { fewest: 1, most: 1, apply: ([value]) => apply(value) }
}

export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map([
  ['min', { fewest: 2, most: Infinity, apply: (values) => Math.min(...values) }],
  ['max', { fewest: 2, most: Infinity, apply: (values) => Math.max(...values) }],
  ['round', { fewest: 1, most: 2, apply: round }],
  ['ceil', ofOne((value) => Math.ceil(snapToWhole(value)))],
  ['floor', ofOne((value) => Math.floor(snapToWhole(value)))],
  ['abs', ofOne(Math.abs)],
  ['sqrt', ofOne(Math.sqrt)],
  ['exp', ofOne(Math.exp)],
  ['ln', ofOne(Math.log)],
  ['log10', ofOne(Math.log10)],
  ['pow', { fewest: 2, most: 2, apply: ([base, power]) => base ** power }],
  ['if', { fewest: 3, most: 3, apply: ([holds, then, otherwise]) => (holds ? then : otherwise) }],
  // Wright's curve: each doubling of the number multiplies the time by the rate.
  ['learning', { fewest: 2, most: 2, apply: ([rate, number]) => rate ** Math.log2(number) }],
])
