import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Simulation } from '../../../engine/kernel/simulation'
import { replicate } from '../../../engine/results/experiment'
import { measure } from '../../../engine/results/measure'
import { combi, crewLoop, exponential, link, modelOf, project, queue } from '../../support/models'
import { runAll, runOnce, sink, source, uniform } from '../../support/models'
import { anyModel, seeded } from '../../support/random-models'
import { sites } from '../../support/random-sites'

const withoutWarmUp = anyModel.map((file) => ({ ...file, run: { ...file.run, warmUp: 0 } }))

function finished(simulation) {
  simulation.advance()
  return measure(simulation)
}

test('every unit that a bean sends arrives, and a queue accounts for all of them', () => {
  const conserved = fc.property(withoutWarmUp, (file) => {
    const { beans } = runOnce(file)
    const sentBy = ({ id, type, count }) => {
      if (type === 'generate') return beans[id].count * count
      if (type === 'consolidate') return Math.floor(beans[id].count / count)
      return beans[id].rejected ?? beans[id].finished ?? beans[id].count
    }
    const specOf = (id) => file.beans.find((bean) => bean.id === id)
    const total = (links, times) =>
      links.reduce((sum, one) => sum + (one.amount ?? 1) * times(one), 0)

    for (const { id, units = 0 } of file.beans.filter((bean) => bean.type === 'queue')) {
      const { arrived, departed, rejected, final } = beans[id]
      const inputs = file.links.filter((one) => one.to === id)
      const takers = file.links.filter((one) => one.from === id && !one.port)
      expect(units + arrived).toBe(departed + rejected + final)
      expect(departed).toBe(total(takers, (one) => beans[one.to].started))
      if (inputs.some((one) => specOf(one.from).type === 'branch')) continue
      expect(arrived).toBe(total(inputs, (one) => sentBy(specOf(one.from))))
    }
  })
  fc.assert(conserved, seeded(300))
})

test('the clock rises with every instant, and never passes the stop time', () => {
  const rises = fc.property(anyModel, (file) => {
    const simulation = new Simulation(modelOf(file), 1)
    const times = [simulation.now]
    while (simulation.stopReason === null) {
      simulation.advance(Infinity, 1)
      times.push(simulation.now)
    }
    expect(times.every((time, at) => at === 0 || time > times[at - 1])).toBe(true)
    expect(times.every(Number.isInteger)).toBe(true)
    expect(simulation.now).toBeLessThanOrEqual(simulation.model.run.stopTime)
  })
  fc.assert(rises, seeded(200))
})

test("Little's law holds exactly for a system that starts and ends empty", () => {
  const shops = fc.record({
    seed: fc.nat(),
    servers: fc.integer({ min: 1, max: 4 }),
    mean: fc.integer({ min: 1, max: 6 }),
    discipline: fc.constantFrom('fifo', 'lifo'),
  })
  const holds = fc.property(shops, ({ seed, servers, mean, discipline }) => {
    const { beans, endTime } = runOnce(
      project({
        beans: {
          jobs: source(exponential(2), { limit: 200 }),
          line: queue(0, { discipline }),
          crew: queue(servers),
          work: combi(exponential(mean)),
          out: sink(),
        },
        links: ['jobs > line > work > out', 'crew > work > crew'],
        run: { seed },
      }),
    )
    const { line, work, out } = beans
    const rate = 200 / endTime
    expect(line.meanLength).toBeCloseTo(rate * line.meanWait, 9)
    expect(work.meanActive).toBeCloseTo(rate * work.meanDuration, 9)
    expect(line.meanLength + work.meanActive).toBeCloseTo(rate * out.meanTimeInSystem, 9)
  })
  fc.assert(holds, seeded(100))
})

test('no figure is NaN or negative, and no share is above 1', () => {
  const sane = fc.property(anyModel, (file) => {
    const { beans, resources } = runOnce(file)
    const figures = [...Object.values(beans), ...Object.values(resources)].flatMap(Object.entries)
    const most = (name) => (['occupied', 'busy', 'utilization'].includes(name) ? 1 : 1e9)
    const isSane = ([name, value]) => value === null || (value >= 0 && value <= most(name))
    expect(figures.filter((figure) => !isSane(figure))).toEqual([])
  })
  fc.assert(sane, seeded(300))
})

describe('a result does not depend on', () => {
  const pauses = fc.array(fc.nat(160_000_000), { maxLength: 5 })

  test('where the run was paused and looked at', () => {
    const same = fc.property(anyModel, pauses, (file, times) => {
      const model = modelOf(file)
      const paused = new Simulation(model, 1)
      for (const time of times) {
        paused.advance(time % (model.run.stopTime + 1))
        measure(paused)
      }
      expect(finished(paused)).toEqual(finished(new Simulation(model, 1)))
    })
    fc.assert(same, seeded(200))
  })

  test('being saved and restored, here or in another simulation', () => {
    const same = fc.property(anyModel, fc.nat(100), (file, percent) => {
      const model = modelOf(file)
      const first = new Simulation(model, 1)
      first.advance(Math.round((model.run.stopTime * percent) / 100))
      const [snapshot, then] = [first.save(), measure(first)]
      const wanted = finished(first)

      const other = new Simulation(model, 2)
      other.restore(structuredClone(snapshot))
      expect(finished(other)).toEqual(wanted)
      // Twice, as running on must not change the snapshot.
      for (let again = 0; again < 2; again++) {
        first.restore(snapshot)
        expect(measure(first)).toEqual(then)
        expect(finished(first)).toEqual(wanted)
      }
    })
    fc.assert(same, seeded(200))
  })

  test('an unconnected bean', () => {
    const same = fc.property(sites, ({ file }) => {
      const alone = runOnce(file)
      // Otherwise the other bean would keep the run going after a standstill.
      fc.pre(alone.stopReason === 'time')
      const extra = [
        { id: 'rain', ...source(exponential(1)) },
        { id: 'puddle', ...queue(3) },
      ]
      const joined = runOnce({
        ...file,
        beans: [...extra, ...file.beans],
        links: [link('rain', 'puddle'), ...file.links],
      })
      expect(joined).toMatchObject({ beans: alone.beans, resources: alone.resources })
    })
    fc.assert(same, seeded(100))
  })

  test('earlier replications', () => {
    const file = crewLoop({ work: combi(uniform(1, 2)), run: { stopTime: 50, replications: 4 } })
    expect(replicate(modelOf(file), 4).figures).toEqual(runAll(file).replications[3])
  })
})

describe('random streams', () => {
  const meanOf = (id, run, crews = 1) => {
    const beans = { jobs: queue(20), crew: queue(crews), [id]: combi(uniform(1, 2)) }
    const links = [`jobs > ${id}`, `crew > ${id} > crew`]
    return runAll(project({ beans, links, run })).replications.at(-1).beans[id].meanDuration
  }

  test('differ by seed, replication and bean id', () => {
    const means = [
      meanOf('a', {}),
      meanOf('a', { seed: 2 }),
      meanOf('a', { replications: 2 }),
      meanOf('b', {}),
    ]
    expect(new Set(means).size).toBe(4)
    expect(meanOf('a', { seed: 1 })).toBe(means[0])
  })

  test('are common to scenarios', () => {
    expect(meanOf('a', {}, 5)).toBe(meanOf('a', {}, 1))
  })
})
