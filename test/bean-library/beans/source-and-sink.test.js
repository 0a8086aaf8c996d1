import { describe, expect, test } from 'vitest'
import { problemLike } from '../../support/matchers'
import { branch, combi, consolidate, generate, link, normal } from '../../support/models'
import { oneAt, project, queue, runOnce, sink, source } from '../../support/models'

describe('a source', () => {
  test.each([
    // At 0, 5, 10, 15 and 20.
    [source(5), { endTime: 20, count: 5 }],
    [source(5, { first: 7 }), { endTime: 20, count: 3 }],
    [source(5, { limit: 2 }), { endTime: 5, count: 2 }],
    [source(5, { limit: 0 }), { endTime: 0, count: 0 }],
    [source(0, { first: 3, limit: 50 }), { endTime: 3, count: 50 }],
  ])('%j gives %j', (made, { endTime, count }) => {
    const run = runOnce(project({ beans: { made }, run: { stopTime: 20 } }))
    expect(run).toMatchObject({ endTime, events: count, beans: { made: { count } } })
  })
})

describe('time in system', () => {
  const run = (beans, links) => runOnce(project({ beans: { ...beans, out: sink() }, links }))

  test('runs from the earliest of the units that a combi merged', () => {
    const { beans } = run(
      { early: oneAt(2), late: oneAt(5), a: queue(0), b: queue(0), join: combi(1) },
      ['late > a > join > out', 'early > b > join'],
    )
    expect(beans.out.meanTimeInSystem).toBe(4)
  })

  test('runs from the earliest of each batch that a consolidate made', () => {
    // The batches are 0, 2, 4 and 6, 8, 10.
    const { beans } = run({ made: source(2, { limit: 6 }), batch: consolidate(3) }, [
      'made > batch > out',
    ])
    expect(beans.out).toEqual({ count: 2, meanTimeInSystem: 4 })
  })

  test('is kept by every copy that a generate makes', () => {
    const { beans } = run({ made: oneAt(1), copy: generate(3), cure: normal(6) }, [
      'made > copy > cure > out',
    ])
    expect(beans.out).toEqual({ count: 3, meanTimeInSystem: 6 })
  })

  test('leaves out units from no source, which still count', () => {
    // The initial job is done at 4, and the one that came at 1 is done at 8.
    const { beans } = run({ made: oneAt(1), line: queue(1), crew: queue(1), work: combi(4) }, [
      'made > line > work > out',
      'crew > work > crew',
    ])
    expect(beans.out).toEqual({ count: 2, meanTimeInSystem: 7 })
  })

  test('is null where no unit came from a source', () => {
    const { beans } = run({ line: queue(2), work: combi(4) }, ['line > work > out'])
    expect(beans.out).toEqual({ count: 2, meanTimeInSystem: null })
  })

  describe('with a server', () => {
    const jobs = { made: source(10, { limit: 3 }), line: queue(0), work: combi(2), walk: normal(1) }
    const links = ['made > line > work > out', 'crew > work > walk > crew']
    const stale = problemLike(/time in system at "out" may be too long/, {
      beans: ['crew', 'work', 'out'],
    })

    test('is not carried home by a resource', () => {
      const { beans, warnings } = run({ ...jobs, crew: queue(1) }, links)
      expect(beans.out.meanTimeInSystem).toBe(2)
      expect(warnings).not.toContainEqual(stale)
    })

    test('is carried round by what is no resource, with a warning', () => {
      // Jobs end at 2, 12 and 22, each merged with the one that came at 0.
      const { beans, warnings } = run({ ...jobs, crew: queue(1, { resource: false }) }, links)
      expect(beans.out.meanTimeInSystem).toBe(12)
      expect(warnings).toContainEqual(stale)
    })

    test('has the same warning where the server came from a source', () => {
      const { warnings } = run({ ...jobs, hire: oneAt(0), crew: queue(0) }, [
        ...links,
        'hire > crew',
      ])
      expect(warnings).toContainEqual(stale)
    })
  })

  test('rightly goes round with rework, with no warning', () => {
    const { warnings } = run(
      {
        frames: oneAt(0),
        panes: source(1, { limit: 9 }),
        a: queue(0),
        b: queue(0),
        glaze: combi(1),
        check: branch(),
      },
      [
        'frames > a > glaze > check',
        'panes > b > glaze',
        link('check', 'a', { probability: 0.5 }),
        link('check', 'out', { probability: 0.5 }),
      ],
    )
    expect(warnings).toEqual([problemLike(/no stop condition/)])
  })
})
