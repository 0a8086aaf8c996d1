import type { Measure } from '../../bean-library/descriptor'
import type { Time } from '../../bean-library/time'
import { snapToWhole } from '../formula/functions'
import type { Model } from '../model/model'
import type { Project } from '../project/project'
import type { Estimate } from './results'
import { oneOf } from './unit-words'

/** Shown for a figure that has nothing to measure. */
export const NO_FIGURE = '–'

const MOST_DECIMALS = 8

const BY_DECIMALS = Array.from(
  { length: MOST_DECIMALS + 1 },
  (_, decimals) =>
    new Intl.NumberFormat('en-US', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    }),
)

function decimalsFor(value: number, digits: number): number {
  if (value === 0) return 0
  const leading = Math.floor(Math.log10(Math.abs(value))) + 1
  return Math.min(MOST_DECIMALS, Math.max(0, digits - leading))
}

/** Four significant digits, all whole digits, and no zeros at the end of the decimals. */
export function formatNumber(value: number, digits = 4): string {
  const text = BY_DECIMALS[decimalsFor(value, digits)].format(value)
  const trimmed = text.includes('.') ? text.replace(/\.?0+$/, '') : text
  return trimmed === '-0' ? '0' : trimmed
}

/** A figure's value and, where replications differ, the half width of its interval. */
export interface Shown {
  readonly value: string
  readonly interval?: string
}

export function showEstimate(
  { mean, halfWidth }: Pick<Estimate, 'mean' | 'halfWidth'>,
  measure?: Measure,
): Shown {
  if (mean === null) return { value: NO_FIGURE }
  const scale = measure === 'share' ? 100 : 1
  const sign = measure === 'share' ? '%' : ''
  const value = mean * scale
  const spread = (halfWidth ?? 0) * scale
  const hasFixedDecimals = measure === 'share' || measure === 'money'
  if (!spread && !hasFixedDecimals) return { value: formatNumber(value) }

  const decimals = decimalsOf(value, spread, measure)
  const shown = { value: BY_DECIMALS[decimals].format(value) + sign }
  if (!spread) return shown
  // Rounded up, so that an interval never looks narrower than it is.
  const roundedUp = Math.ceil(snapToWhole(spread * 10 ** decimals)) / 10 ** decimals
  return { ...shown, interval: `± ${BY_DECIMALS[decimals].format(roundedUp)}` }
}

/** No more digits than the interval supports. */
function decimalsOf(value: number, spread: number, measure?: Measure): number {
  if (measure === 'share') return 1
  if (measure !== 'money') return Math.min(decimalsFor(value, 4), decimalsFor(spread, 2))
  return Math.abs(value) >= 1000 ? 0 : Math.max(2, decimalsFor(value, 3))
}

export function shownAsText({ value, interval }: Shown): string {
  return interval ? `${value} ${interval}` : value
}

/** The unit that goes in brackets after a label, if it has one. */
export function unitOf(measure: Measure | undefined, project: Project): string {
  const currency = project.currency ?? ''
  switch (measure) {
    case 'time':
      return project.timeUnit
    case 'money':
      return currency
    case 'moneyPerHour':
      return currency ? `${currency}/h` : 'per hour'
    case 'kgPerHour':
      return 'kg/h'
    default:
      return ''
  }
}

/** Such as "3 lifts", "1 lift" or "62 m³/h". */
export function quantityText(number: string, unit: string): string {
  return `${number} ${number === '1' ? oneOf(unit) : unit}`.trim()
}

export function labelWithUnit(label: string, unit: string): string {
  return unit ? `${label} (${unit})` : label
}

/** A time as a planner would say it, such as "4 h 58 min". */
export function formatClock(time: Time, model: Model): string {
  if (model.project.timeUnit === 'd') return `${formatNumber(time)} d`
  const seconds = Math.round(time * model.hoursPerTimeUnit * 3600)
  if (seconds < 60) return `${formatNumber(time * model.hoursPerTimeUnit * 3600, 2)} s`
  const pair = (large: number, largeUnit: string, small: number, smallUnit: string): string =>
    `${formatNumber(large)} ${largeUnit}${small > 0 ? ` ${small} ${smallUnit}` : ''}`
  const minutes = Math.floor(seconds / 60)
  if (minutes < 60) return pair(minutes, 'min', seconds % 60, 's')
  return pair(Math.floor(minutes / 60), 'h', minutes % 60, 'min')
}

export function upToTwoDigits(value: number): number {
  if (value === 0) return 0
  const step = 10 ** (Math.floor(Math.log10(value)) - 1)
  return Number((Math.ceil(snapToWhole(value / step)) * step).toPrecision(2))
}
