import fc from 'fast-check'
import { expect, test } from 'vitest'
import { about } from '../../support/matchers'
import { runOnce } from '../../support/models'
import { referenceRun, seeded, tameTangles } from '../../support/random-models'

/** The two simulators divide in a different order, which can change the last binary digit. */
function nearly(expected) {
  if (typeof expected === 'number') return about(expected)
  if (expected === null || typeof expected === 'string') return expected
  return Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, nearly(value)]))
}

test('the engine and a naive simulator agree on every figure of random models', () => {
  const endings = { count: 0, time: 0, idle: 0 }
  const agree = fc.property(tameTangles, (file) => {
    const expected = referenceRun(file)
    endings[expected.stopReason]++
    expect(runOnce(file)).toMatchObject(nearly(expected))
  })
  fc.assert(agree, seeded(1000))
  // The models are varied enough to end in each way.
  expect(Math.min(...Object.values(endings))).toBeGreaterThan(20)
})
