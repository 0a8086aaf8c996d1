// How a sum of money is written, wherever it is shown.
import { singular } from '../project/singular'

export interface Money {
  /** A sign such as "$", a code such as "CHF", or nothing. */
  readonly currency: string
  /** For a unit cost: what the output is counted in, as it was typed. It may be empty. */
  readonly per?: string
}

/** Such as "$5.95 /m³", "CHF 12.00 /lift", "€3.10 each" or "$4,300". */
export function moneyText(number: string, { currency, per }: Money): string {
  const sign = /\p{L}\.?$/u.test(currency) ? `${currency} ` : currency
  if (per === undefined) return sign + number
  return `${sign}${number} ${per ? `/${oneOf(per)}` : 'each'}`
}

/** For the head of a column or an axis, whose numbers are bare: "$/m³", "per lift" or "$". */
export function moneyUnit({ currency, per }: Money): string {
  if (!per) return currency
  return currency ? `${currency}/${oneOf(per)}` : `per ${oneOf(per)}`
}

/** A cost is for one lift, but for "1000 bricks". */
function oneOf(unit: string): string {
  return /^\d/.test(unit) ? unit : singular(unit)
}
