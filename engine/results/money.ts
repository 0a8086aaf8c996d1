// How a sum of money is written, wherever it is shown.
import { oneOf } from './unit-words'

export interface Money {
  /** A sign such as "$", a code such as "CHF", or nothing. */
  readonly currency: string
  /** For a unit cost: what the output is counted in, as it was typed. It may be empty. */
  readonly per?: string
}

/** Such as "$5.95 /m³", "CHF 12.00 /lift", "€3.10 each" or "$4,300". */
export function moneyText(number: string, { currency, per }: Money): string {
  // With a no-break space, a code cannot end a line without its number.
  const sign = /\p{L}\.?$/u.test(currency) ? `${currency}\u00A0` : currency
  if (per === undefined) return sign + number
  return `${sign}${number} ${per ? `/${oneOf(per)}` : 'each'}`
}

/** For the head of a column or an axis, whose numbers are bare: "$/m³", "per lift" or "$". */
export function moneyUnit({ currency, per }: Money): string {
  if (!per) return currency
  return currency ? `${currency}/${oneOf(per)}` : `per ${oneOf(per)}`
}
