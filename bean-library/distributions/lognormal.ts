import jStat from 'jstat'
import { constant } from './constant'
import { brief, refuseNegative, refuseUnlessPositive, type DistributionKind } from './distribution'
import { normal, standardNormal } from './normal'

/** `mean` and `sd` are those of the duration itself, as a stopwatch gives them. */
export const lognormal: DistributionKind = {
  type: 'lognormal',
  label: 'Lognormal',
  parameters: normal.parameters,
  around: (mean) => ({ mean, sd: mean * 0.3 }),
  refuse: (values) => refuseUnlessPositive(values, 'mean') ?? refuseNegative(values, 'sd'),
  create(values) {
    const mean = values.number('mean')
    const sd = values.number('sd')
    if (sd === 0) return constant(mean)
    const sigma = Math.sqrt(Math.log1p((sd / mean) ** 2))
    const mu = Math.log(mean) - sigma ** 2 / 2
    return {
      mean,
      low: Math.exp(mu - 3.5 * sigma),
      high: Math.exp(mu + 3 * sigma),
      brief: `${brief(mean)} ± ${brief(sd)}`,
      sample: (stream) => Math.exp(mu + sigma * standardNormal(stream)),
      below: (x) => (x <= 0 ? 0 : jStat.normal.cdf(Math.log(x), mu, sigma)),
      density: (x) => (x <= 0 ? 0 : jStat.normal.pdf(Math.log(x), mu, sigma) / x),
    }
  },
}
