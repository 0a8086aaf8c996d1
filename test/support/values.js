/** The whole numbers from `first` on, `count` of them. */
export const upTo = (count, first = 1) => Array.from({ length: count }, (_, at) => first + at)

export const listOf = (count, make) => Array.from({ length: count }, (_, at) => make(at))

/** As a value arrives after it has been sent or saved. */
export const viaJson = (value) => JSON.parse(JSON.stringify(value))

/** Every object and list within a value, and the value itself if it is one. */
export function objectsIn(value) {
  if (typeof value !== 'object' || value === null) return []
  return [value, ...Object.values(value).flatMap(objectsIn)]
}
