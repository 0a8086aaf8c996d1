import { expect, test } from 'vitest'
import { formatClock, formatNumber, labelWithUnit } from '../../../engine/results/format'
import { showEstimate, shownAsText, unitOf } from '../../../engine/results/format'
import { crewLoop, modelOf } from '../../support/models'

test.each([
  [0, '0'],
  [100, '100'],
  [1000, '1,000'],
  [2.5, '2.5'],
  [2 / 3, '0.6667'],
  [1234567.8, '1,234,568'],
  [9.99996, '10'],
  [0.00012345, '0.0001235'],
  [-12.345678, '-12.35'],
  [-1e-12, '0'],
])('%d is written %s', (value, text) => {
  expect(formatNumber(value)).toBe(text)
})

test.each([
  [null, null, undefined, '–'],
  [null, null, 'share', '–'],
  [12.5, null, undefined, '12.5'],
  [12.5, 0, undefined, '12.5'],
  // No more digits than the interval supports, and the interval is rounded up.
  [315.678, 0.712, undefined, '315.7 ± 0.8'],
  [315.678, 23.2, undefined, '316 ± 24'],
  [0.22817, 0.00981, undefined, '0.2282 ± 0.0099'],
  [2526.4, 0.02, undefined, '2,526 ± 1'],
  [0.60649, 0.0021, 'share', '60.6% ± 0.3'],
  [1, null, 'share', '100.0%'],
  [4.1749, null, 'money', '4.17'],
  [0.01234, null, 'money', '0.0123'],
  [10541.3, 5.2, 'money', '10,541 ± 6'],
  // 0.07 × 100 is a hair over 7 in binary, which is no reason to round up.
  [5, 0.07, 'money', '5.00 ± 0.07'],
])('a mean of %s ± %s (%s) is written %s', (mean, halfWidth, measure, text) => {
  expect(shownAsText(showEstimate({ mean, halfWidth }, measure))).toBe(text)
})

test.each([
  [0, 'min', '0 s'],
  [0.5, 's', '0.5 s'],
  [59.6, 's', '1 min'],
  [1.5, 'min', '1 min 30 s'],
  [3599.7, 's', '1 h'],
  [298, 'min', '4 h 58 min'],
  [1200.25, 'h', '1,200 h 15 min'],
  [2.5, 'd', '2.5 d'],
])('a time of %d %s is written %s', (time, timeUnit, text) => {
  expect(formatClock(time, modelOf(crewLoop({ timeUnit })))).toBe(text)
})

test.each([
  ['time', '€', 'Figure (min)'],
  ['money', '€', 'Figure (€)'],
  ['money', undefined, 'Figure'],
  ['moneyPerHour', '€', 'Figure (€/h)'],
  ['moneyPerHour', undefined, 'Figure (per hour)'],
  ['kgPerHour', '€', 'Figure (kg/h)'],
  ['share', '€', 'Figure'],
])('a label for %s with the currency %s is "%s"', (measure, currency, label) => {
  expect(labelWithUnit('Figure', unitOf(measure, crewLoop({ currency })))).toBe(label)
})
