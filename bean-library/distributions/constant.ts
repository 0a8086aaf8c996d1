import { brief, type Distribution } from './distribution'

export function constant(value: number): Distribution {
  return {
    mean: value,
    low: value,
    high: value,
    brief: brief(value),
    sample: () => value,
    below: (x) => (value < x ? 1 : 0),
    outcomes: [{ value, probability: 1 }],
  }
}
