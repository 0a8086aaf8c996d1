import { describe, expect, test } from 'vitest'
import { problemLike } from '../../support/matchers'
import { branch, chance, combi, queue, sink, source } from '../../support/models'
import { runWithRoutes as run } from '../../support/routes'

describe('homes are pooled', () => {
  test('on one cycle, under the first in the file', () => {
    // The loader and the spotter never rest, so two of the five trucks are busy.
    const { resources, warnings } = run(
      {
        atDump: queue(2),
        atPit: queue(3),
        loader: queue(1),
        spotter: queue(1),
        load: combi(3),
        dump: combi(3),
      },
      [
        'atPit > load > atDump > dump > atPit',
        'loader > load > loader',
        'spotter > dump > spotter',
      ],
    )
    expect(Object.keys(resources)).toEqual(['atDump', 'loader', 'spotter'])
    expect(resources.atDump).toMatchObject({ units: 5, utilization: 0.4 })
    expect(warnings).toEqual([])
  })

  test('where they share a queue', () => {
    // Five trucks haul for 1, and then one at a time dumps for the remaining 9.
    const { resources } = run(
      {
        large: queue(2),
        small: queue(3),
        a: combi(1),
        b: combi(1),
        atDump: queue(0),
        spotter: queue(1),
        dump: combi(20),
        sort: branch(),
      },
      [
        'large > a > atDump',
        'small > b > atDump > dump > sort',
        'spotter > dump > spotter',
        chance('sort', 'large', 0.4),
        chance('sort', 'small', 0.6),
      ],
      10,
    )
    expect(Object.keys(resources)).toEqual(['large', 'spotter'])
    expect(resources.large).toMatchObject({ units: 5, utilization: (5 + 9) / 50 })
  })

  test('but not where they only share a loader', () => {
    const { routes } = run(
      { large: queue(2), small: queue(3), loader: queue(1), a: combi(1), b: combi(1) },
      ['large > a > large', 'small > b > small', 'loader > a > loader', 'loader > b > loader'],
    )
    expect(routes).toEqual({ large: 'a large', small: 'b small', loader: 'a b loader' })
  })

  describe('with a warning, where a stock would fit the cycle as well', () => {
    const beans = {
      tickets: queue(5),
      here: queue(1),
      there: queue(1),
      go: combi(2),
      come: combi(3),
    }
    const links = ['here > go > there > come > here', 'come > tickets > go']

    test('that names all three', () => {
      const guess = problemLike(/"tickets" and "there" .* but "here" would fit/)
      expect(run(beans, links).warnings).toEqual([guess])
    })

    test('that goes once the stock is marked', () => {
      const { resources, warnings } = run(
        { ...beans, tickets: queue(5, { resource: false }) },
        links,
      )
      expect(resources).toMatchObject({ here: { units: 2, utilization: 1 } })
      expect(warnings).toEqual([])
    })
  })
})

describe('a stock is no resource', () => {
  const crew = { crew: queue(1), use: combi(1) }
  const work = ['stock > use', 'crew > use > crew']

  test.each([
    ['used up', {}, []],
    ['refilled from outside', { supply: source(2) }, ['supply > stock']],
    [
      'refilled by the crew that uses it',
      { fetch: combi(2) },
      ['crew > fetch > crew', 'fetch > stock'],
    ],
    [
      'topped up, with rework',
      { supply: source(2), check: branch(), out: sink() },
      ['supply > stock', 'use > check', chance('check', 'stock', 0.2), chance('check', 'out', 0.8)],
    ],
  ])('when it is %s', (_, beans, links) => {
    const { routes, warnings } = run({ stock: queue(5), ...crew, ...beans }, [...work, ...links])
    expect(Object.keys(routes)).toEqual(['crew'])
    expect(warnings).toEqual([])
  })

  test('when the user says so', () => {
    const { routes } = run({ stock: queue(5, { resource: false }), ...crew }, [
      ...work,
      'use > stock',
    ])
    expect(routes).toEqual({ crew: 'crew use' })
  })
})
