/** They differ in hue and in lightness, and all stand out on white. */
const SERIES = [
  '#c2570c',
  '#1f62cc',
  '#12805c',
  '#a23b9a',
  '#8a6d00',
  '#0e8ba3',
  '#c0314b',
  '#5b4fc4',
]

/** For units and links that belong to no resource. */
export const NEUTRAL = '#64748b'

export function seriesColour(index: number): string {
  return SERIES[index % SERIES.length]
}
