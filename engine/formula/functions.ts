export interface FormulaFunction {
  readonly fewest: number
  readonly most: number
  apply(values: number[]): number
}

/** Drops binary noise as a spreadsheet does, so that `ceil(0.1 * 30)` is 3 and not 4. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15))
}

function round([value, decimals = 0]: number[]): number {
  const scale = 10 ** decimals
  return (Math.sign(value) * Math.round(tidy(Math.abs(value) * scale))) / scale
}

function ofOne(apply: (value: number) => number): FormulaFunction {
  return { fewest: 1, most: 1, apply: ([value]) => apply(value) }
}

export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map([
  ['min', { fewest: 2, most: Infinity, apply: (values) => Math.min(...values) }],
  ['max', { fewest: 2, most: Infinity, apply: (values) => Math.max(...values) }],
  ['round', { fewest: 1, most: 2, apply: round }],
  ['ceil', ofOne((value) => Math.ceil(tidy(value)))],
  ['floor', ofOne((value) => Math.floor(tidy(value)))],
  ['abs', ofOne(Math.abs)],
  ['sqrt', ofOne(Math.sqrt)],
  ['exp', ofOne(Math.exp)],
  ['ln', ofOne(Math.log)],
  ['log10', ofOne(Math.log10)],
  ['pow', { fewest: 2, most: 2, apply: ([base, power]) => base ** power }],
])
