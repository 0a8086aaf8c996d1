import { describe, expect, test } from 'vitest'
import { expectWithin, problemLike } from '../../support/matchers'
import {
  combi,
  counter,
  crewLoop,
  gaussian,
  link,
  overflow,
  problemsIn,
} from '../../support/models'
import { project, queue, runAll, runOnce, sink, source } from '../../support/models'

const warningLike = (pattern, place) => problemLike(pattern, { severity: 'warning', ...place })
const warningsOf = (beans, links) =>
  runOnce(project({ beans, links, run: { stopTime: 10 } })).warnings

test('a sound model has none', () => {
  expect(runOnce(crewLoop()).warnings).toEqual([])
})

test('a model with no stop condition runs until nothing is left to do', () => {
  const run = runOnce(project({ beans: { made: source(2, { limit: 3 }) } }))
  expect(run).toMatchObject({ endTime: 4, warnings: [warningLike(/no stop condition/)] })
})

test('a warm-up that lasts until the stop time is pointed out before the run', () => {
  const problems = problemsIn(crewLoop({ run: { warmUp: 10, stopTime: 10 } }))
  expect(problems).toEqual([warningLike(/nothing will be measured/, { property: 'run.warmUp' })])
})

test('a limit on a counter that no unit gets to is pointed out', () => {
  const warnings = warningsOf({ made: source(1), done: counter({ limit: 3 }) })
  expect(warnings).toEqual([warningLike(/No unit ever gets to "done"/, { property: 'limit' })])
})

test('an overflow link needs a capacity', () => {
  const warnings = warningsOf({ line: queue(1), out: sink() }, [overflow('line', 'out')])
  expect(warnings).toEqual([warningLike(/no capacity/, { beans: ['line'] })])
})

test('a duration of a few ticks is pointed out', () => {
  const problems = problemsIn(crewLoop({ work: combi(0.0000014) }))
  expect(problems).toEqual([warningLike(/rounding/, { beans: ['work'], property: 'duration' })])
})

describe('a combi that never starts', () => {
  test('is named once, with the queue that stays empty', () => {
    const warnings = warningsOf({ crew: queue(1), jobs: queue(0), work: combi(1) }, [
      'crew > work',
      'jobs > work',
    ])
    expect(warnings).toEqual([warningLike(/"work" can never start.*"jobs"/)])
  })

  test('is named where only the run shows it', () => {
    const warnings = warningsOf({ crew: queue(1), a: combi(1), b: combi(1) }, [
      'crew > a > crew',
      'crew > b > crew',
    ])
    expect(warnings).toEqual([warningLike(/"b" never started/, { beans: ['b'] })])
  })

  test('is not one that started only in the warm-up', () => {
    expect(
      runOnce(crewLoop({ work: combi(20), run: { warmUp: 5, stopTime: 10 } })).warnings,
    ).toEqual([])
  })
})

test('a standstill short of a limit says which combi lacks what', () => {
  // 70 t of gravel make four loads of 16, each taking 9 km / 45 km/h = 12 minutes.
  const run = runOnce(
    project({
      parameters: { payload: 16, km: 9, speed: 45 },
      beans: {
        gravel: queue(70),
        truck: queue(1),
        haul: combi('60 * km / speed'),
        loads: counter({ limit: 5 }),
      },
      links: [link('gravel', 'haul', { amount: 'payload' }), 'truck > haul > loads > truck'],
    }),
  )
  expect(run).toMatchObject({ endTime: 48, stopReason: 'idle', beans: { gravel: { final: 6 } } })
  expect(run.warnings).toEqual([
    warningLike(
      /at 48 min, with "loads" at 4 of 5. "haul" needs 16 from "gravel" \(which holds 6\)\.$/,
    ),
  ])
})

describe('draws below zero', () => {
  test('are warned of with the mean that results, which the run bears out', () => {
    // Φ(-0.5) = 31% are drawn again, and the truncated mean is 1 + 2 φ(0.5) / Φ(0.5) = 2.018.
    const file = crewLoop({
      work: combi(gaussian(1, 2)),
      done: counter({ limit: 200_000 }),
      run: {},
    })
    const { beans, warnings } = runOnce(file)
    expect(warnings).toEqual([
      warningLike(/31% .* mean 2.018 min and not 1\./, { beans: ['work'] }),
    ])
    expectWithin(beans.work.meanDuration, 2.018, 0.015)
  })

  test('are warned of only above 1%', () => {
    // Φ(-2.3) is 1.07%, and Φ(-2.35) is 0.94%.
    expect(problemsIn(crewLoop({ work: combi(gaussian(2.3, 1)) }))).toHaveLength(1)
    expect(problemsIn(crewLoop({ work: combi(gaussian(2.35, 1)) }))).toEqual([])
  })

  test("are warned of in a source's interval too", () => {
    const warnings = warningsOf({ made: source(gaussian(1, 2)) })
    expect(warnings).toEqual([warningLike(/31%/, { property: 'interval' })])
  })
})

test('a warning from many replications is given once, with how often it came up', () => {
  const { warnings } = runAll(
    crewLoop({ done: counter({ limit: 2 }), run: { warmUp: 5, replications: 3 } }),
  )
  expect(warnings).toEqual([warningLike(/within its warm-up.* 3 of 3/)])
})
