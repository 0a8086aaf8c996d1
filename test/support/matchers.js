import { expect } from 'vitest'

/** For `toMatchObject`: equal but for the rounding of the last few binary digits. */
export const about = (value) => expect.closeTo(value, 9)

export function expectWithin(actual, wanted, tolerance) {
  expect(actual).toBeGreaterThanOrEqual(wanted - tolerance)
  expect(actual).toBeLessThanOrEqual(wanted + tolerance)
}

/** A problem whose message fits `pattern`, at the given place. */
export function problemLike(pattern, place = {}) {
  return expect.objectContaining({ message: expect.stringMatching(pattern), ...place })
}
