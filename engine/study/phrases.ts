// Figures and constraints as they stand in a sentence.
import { formatNumber, NO_FIGURE, quantityText, shownAsText, type Shown } from '../results/format'
import { moneyText } from '../results/money'
import type { Formula } from '../project/project'
import { joined } from '../project/wording'
import { dateWords } from '../results/wall-clock'
import { parseDay, parseMinute } from '../site/dates'
import type { ConstraintSpec } from './spec'
import type { FigureHeading } from './study-results'

const DIGITS = 10

export function inSentence({ label }: FigureHeading): string {
  const [, owner, figure = label] = /^(.*): (.*)$/s.exec(label) ?? []
  const lowered = figure.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase())
  return owner === undefined ? lowered : `${lowered} of "${owner}"`
}

/** Such as "311 ± 2 m³/h" or "$4.12 /m³ ± 0.03". A share has its sign already. */
export function withUnit(shown: Shown, { unit, measure, money }: FigureHeading): string {
  if (money && shown.value !== NO_FIGURE) {
    return shownAsText({ ...shown, value: moneyText(shown.value, money) })
  }
  return quantityText(shownAsText(shown), measure === 'share' ? '' : unit)
}

/** Such as "finishes by Fri 30 Apr 2027". */
export function boundClause(
  { of, atLeast, atMost }: ConstraintSpec,
  heading: FigureHeading,
): string {
  const [above, below] = of === 'endTime' ? ['after', 'by'] : ['at least', 'at most']
  const bounds = [
    ...(atLeast === undefined ? [] : [`${above} ${boundText(atLeast, heading)}`]),
    ...(atMost === undefined ? [] : [`${below} ${boundText(atMost, heading)}`]),
  ]
  return `${of === 'endTime' ? 'finishes' : `has ${inSentence(heading)}`} ${joined(bounds)}`
}

/** Such as "finishes by Fri 30 Apr 2027 with 90% confidence". */
export function constraintClause(constraint: ConstraintSpec, heading: FigureHeading): string {
  const { chance } = constraint
  const sureness = chance === undefined ? 'on average' : `with ${percent(chance)} confidence`
  return `${boundClause(constraint, heading)} ${sureness}`
}

/** The same, to begin a sentence. */
export function constraintText(constraint: ConstraintSpec, heading: FigureHeading): string {
  return constraintClause(constraint, heading).replace(/^./, (first) => first.toUpperCase())
}

function percent(share: number): string {
  return `${formatNumber(share * 100, DIGITS)}%`
}

function boundText(bound: Formula, heading: FigureHeading): string {
  if (typeof bound === 'string') return dateIn(bound) ?? (bound || '…')
  const value = heading.measure === 'share' ? percent(bound) : formatNumber(bound, DIGITS)
  return withUnit({ value }, heading)
}

function dateIn(text: string): string | undefined {
  const minute = parseMinute(text)
  if (minute === undefined) return undefined
  const { weekday, date, year, time } = dateWords(minute, true)
  return `${weekday} ${date} ${year}${parseDay(text) === undefined ? `, ${time}` : ''}`
}
