// Random construction sites whose resource routes are known.
import fc from 'fast-check'
import * as write from './models'

const oneOf = fc.constantFrom
const durations = oneOf(2, 0.7, write.uniform(1, 3), write.exponential(2), write.gaussian(3, 0.5))

const TRUCK_RATES = { costBusy: 90, costIdle: 30 }

const stages = fc.record({
  kind: oneOf('served', 'travel', 'detour', 'inPairs', 'inParts', 'oneByOne'),
  duration: durations,
  /** Trucks that start in this stage's queue. */
  parked: oneOf(0, 0, 0, 2),
  crew: oneOf('crewA', 'crewB'),
  hands: oneOf(1, 2),
  walksBack: fc.boolean(),
})

/** Each adds its beans and links, and returns the ids by which trucks enter and leave it. */
const STAGES = {
  travel(site, id, { duration }) {
    site.beans[id] = write.normal(duration)
    site.atWork.trucks[id] = 1
    return [id, id]
  },
  detour(site, id, stage) {
    Object.assign(site.beans, { [`${id}Fork`]: write.branch(), [`${id}Join`]: write.counter() })
    STAGES.travel(site, id, stage)
    site.links.push(
      write.link(`${id}Fork`, id, { probability: 0.3 }),
      write.link(`${id}Fork`, `${id}Join`, { probability: 0.7 }),
      `${id} > ${id}Join`,
    )
    return [`${id}Fork`, `${id}Join`]
  },
  served(site, id, { duration, parked, crew, hands, walksBack }) {
    site.beans[`${id}Line`] = write.queue(parked, parked > 0 && TRUCK_RATES)
    site.beans[id] = write.combi(duration)
    site.trucks += parked
    site.atWork.trucks[id] = 1
    site.atWork[crew][id] = hands
    site.links.push(`${id}Line > ${id}`, write.link(crew, id, { amount: hands }))
    if (walksBack) {
      site.beans[`${id}Walk`] = write.normal(1)
      site.atWork[crew][`${id}Walk`] = hands
      site.links.push(`${id} > ${id}Walk`)
    }
    site.links.push(write.link(walksBack ? `${id}Walk` : id, crew, { amount: hands }))
    return [`${id}Line`, id]
  },
  inPairs(site, id, stage) {
    Object.assign(site.beans, {
      [`${id}In`]: write.consolidate(2),
      [`${id}Out`]: write.generate(2),
    })
    STAGES.travel(site, id, stage)
    site.atWork.trucks[id] = 2
    site.links.push(`${id}In > ${id} > ${id}Out`)
    return [`${id}In`, `${id}Out`]
  },
  // Three parts start and end together, so a truck is busy for as long as each of them.
  inParts(site, id) {
    Object.assign(site.beans, {
      [`${id}In`]: write.generate(3),
      [`${id}Out`]: write.consolidate(3),
    })
    STAGES.travel(site, id, { duration: 2 })
    site.atWork.trucks[id] = 1 / 3
    site.links.push(`${id}In > ${id} > ${id}Out`)
    return [`${id}In`, `${id}Out`]
  },
  // One hoist takes one part at a time, so one truck is busy while it works.
  oneByOne(site, id, { duration }) {
    Object.assign(site.beans, {
      [`${id}In`]: write.generate(3),
      [`${id}Line`]: write.queue(0),
      [`${id}Hoist`]: write.queue(1),
      [id]: write.combi(duration),
      [`${id}Out`]: write.consolidate(3),
    })
    site.atWork.trucks[id] = 1
    site.atWork[`${id}Hoist`] = { [id]: 1 }
    site.links.push(`${id}In > ${id}Line > ${id} > ${id}Out`, `${id}Hoist > ${id} > ${id}Hoist`)
    return [`${id}In`, `${id}Out`]
  },
}

function buildSite({ trucks, crewA, crewB, stageList, run }) {
  const site = {
    trucks,
    beans: {
      trucks: write.queue(trucks, TRUCK_RATES),
      crewA: write.queue(crewA),
      crewB: write.queue(crewB),
      leave: write.combi(write.triangular(1, 2, 4)),
    },
    links: ['trucks > leave'],
    atWork: { trucks: { leave: 1 }, crewA: {}, crewB: {} },
  }
  let last = 'leave'
  stageList.forEach((stage, at) => {
    const [entry, exit] = STAGES[stage.kind](site, `${stage.kind}${at}`, stage)
    site.links.push(`${last} > ${entry}`)
    last = exit
  })
  const file = write.project({ beans: site.beans, links: [...site.links, `${last} > trucks`], run })
  return { file, trucks: site.trucks, atWork: site.atWork }
}

/**
 * A truck cycle through random stages, with random durations. Its routes are known by construction:
 * `atWork[home][task]` is how many of a resource's units one instance of the task keeps busy.
 */
export const sites = fc
  .record({
    trucks: fc.integer({ min: 2, max: 7 }),
    crewA: oneOf(2, 3),
    crewB: oneOf(2, 5),
    stageList: fc.array(stages, { minLength: 1, maxLength: 6 }),
    run: fc.record({ stopTime: fc.constant(150), warmUp: oneOf(0, 1), seed: fc.nat() }),
  })
  .map(buildSite)
