import { expect, test } from 'vitest'
import { RunError } from '../../../engine/project/problem'
import { combi, counter, crewLoop, generate, link, normal, oneAt } from '../../support/models'
import { overflow, project, queue, runOnce, source, thrownBy } from '../../support/models'

function failureOf(file) {
  const thrown = thrownBy(() => runOnce(file))
  expect(thrown).toBeInstanceOf(RunError)
  return thrown.problem
}

const STEPS = /cannot get past 3:.* limit of 20,000,000 steps/

test.each([
  ['a normal of zero duration', { spin: normal(0) }, ['go > spin > spin']],
  [
    'a queue that overflows into itself',
    { spin: queue(0, { capacity: 0 }) },
    ['go > spin', overflow('spin', 'spin')],
  ],
  ['a generate', { spin: generate(1e12) }, ['go > spin']],
])('the clock is held up by %s, which is named with the limit', (_, beans, links) => {
  const bystander = source(1)
  const { message, beans: named } = failureOf(
    project({ beans: { go: oneAt(3), bystander, ...beans }, links }),
  )
  expect(message).toMatch(STEPS)
  expect(named).toEqual(['spin'])
})

test('units that double at each of a row of counters are stopped too', () => {
  const ids = Array.from({ length: 50 }, (_, at) => `counter${at}`)
  const beans = { go: oneAt(3), ...Object.fromEntries(ids.map((id) => [id, counter()])) }
  const row = ids.join(' > ')
  const { message, beans: named } = failureOf(
    project({ beans, links: ['go > counter0', row, row] }),
  )
  expect(message).toMatch(STEPS)
  expect(named).toContain('counter48')
})

test('a combi that nothing holds back is named, with the limit', () => {
  const file = project({ beans: { soil: queue(1e9), dig: combi(1) }, links: ['soil > dig'] })
  expect(failureOf(file)).toMatchObject({
    message: expect.stringMatching(/3,000,000 tasks/),
    beans: ['dig'],
  })
})

test('a stock that grows past exact counting is named, with the limit', () => {
  const links = [link('barges', 'sand', { amount: 4e14 })]
  const { message, beans } = failureOf(
    project({ beans: { barges: source(1), sand: queue(0) }, links }),
  )
  expect(message).toContain('1,000,000,000,000,000')
  expect(beans).toEqual(['sand'])
})

test('a line that grows without end is named, with the limit', () => {
  const file = project({ beans: { jobs: source(1), line: queue(0) }, links: ['jobs > line'] })
  expect(failureOf(file)).toMatchObject({
    message: expect.stringMatching(/5,000,000/),
    beans: ['line'],
  })
})

test('the clock stops before it would lose ticks', () => {
  const { message, beans } = failureOf(crewLoop({ work: combi(4e9), run: {} }))
  expect(message).toContain("the clock's limit of 9,000,000,000")
  expect(beans).toEqual(['work'])
})

test('a run whose only limit is out of reach is stopped as soon as one with none', () => {
  const file = project({ beans: { tick: source(1), done: counter({ limit: 1 }) } })
  expect(failureOf(file).message).toMatch(/limit of 50,000,000 events with "tick"/)
})

test('a burst of a million tasks at one instant is fine', () => {
  const { endTime, beans } = runOnce(
    project({
      beans: { go: oneAt(2), many: generate(1e6), line: queue(0), crew: queue(1), sign: combi(0) },
      links: ['go > many > line > sign', 'crew > sign > crew'],
    }),
  )
  expect([endTime, beans.sign.finished]).toEqual([2, 1e6])
})

test('a million tasks under way at once are fine', () => {
  const file = project({ beans: { bolts: queue(1e6), cure: combi(3) }, links: ['bolts > cure'] })
  expect(runOnce(file).beans.cure).toMatchObject({ finished: 1e6, meanActive: 1e6 })
})
