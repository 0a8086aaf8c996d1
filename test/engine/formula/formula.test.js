import { describe, expect, test } from 'vitest'
import { FormulaError } from '../../../engine/formula/formula'
import { Parameters, withParameters } from '../../../engine/formula/parameters'
import { InputError } from '../../../engine/project/problem'
import { problemLike } from '../../support/matchers'
import { crewLoop, problemsIn, thrownBy } from '../../support/models'

const value = (formula) => new Parameters({ distance: 6, speed: 30, größe: 2 }).evaluate(formula)

test.each([
  ['distance / speed * 60', 12],
  ['2 + 3 * 4', 14],
  ['(2 + 3) * 4', 20],
  ['10 - 4 - 3', 3],
  ['24 / 4 / 2', 3],
  ['2 ^ 3 ^ 2', 512],
  ['2 * 3 ** 2', 18],
  ['-2 ^ 2', -4],
  ['(-2) ^ 2', 4],
  ['2 ^ -1', 0.5],
  ['3 - -größe', 5],
  ['7 % 4', 3],
  [' 1e3 + .5 ', 1000.5],
  ['min(4, distance, 5)', 4],
  ['MAX(4,distance)', 6],
  ['max(1,0)', 1],
  ['ceil(2.1) + floor (2.9)', 5],
  ['floor(-0.5)', -1],
  ['ceil(1e-12)', 1],
  ['round(2.5)', 3],
  ['round(-2.5)', -3],
  ['round(2.4999)', 2],
  ['round(1250, -2)', 1300],
  ['sqrt(16) + abs(-1) + pow(2, 3)', 13],
  ['ln(exp(2)) + log10(1000)', 5],
])('%s is %d', (formula, wanted) => {
  expect(value(formula)).toBe(wanted)
})

test.each([
  ['ceil(0.1 * 3 * 10)', 3],
  ['floor(4.35 * 100)', 435],
  ['floor((1 / 3 + 0) * 30)', 10],
  ['ceil(10 * (8.3 - 8.2))', 1],
  ['floor(10 * (8.2 - 8.1))', 1],
  ['round(5 * (8.2 - 8.1))', 1],
  ['round(1.005, 2)', 1.01],
  ['1 - 0.9 - 0.1', 0],
  ['0.3 % 0.1', 0],
  ['1e15 + 1 - 1e15', 1],
])('%s is %d, as on paper', (formula, wanted) => {
  expect(value(formula)).toBe(wanted)
})

test.each([
  ['', /is empty/],
  ['distanse / 2', /"distanse", which is not a parameter. The nearest is "distance"/],
  ['ten', /"ten", which is not a parameter\.$/],
  ['sqr(4)', /"sqr", which is not a function. The nearest is "sqrt"/],
  ['sqrt(4, 2)', /takes at most 1/],
  ['min(4)', /takes at least 2/],
  ['1 / 0', /has no value/],
  ['5 % 0', /has no value/],
  ['min(1 / 0, 3)', /has no value/],
  ['sqrt(-1)', /has no value/],
  ['1,5', /decimals with a point/],
  ['max(speed, 1,000)', /thousands without a comma/],
  ['min(speed 2)', /cannot be read/],
  ['min(1 500)', /cannot be read/],
  ['2 +', /cannot be read/],
  ['(2', /cannot be read/],
  ['2 speed', /cannot be read/],
  ['2(3)', /cannot be read/],
  ['1+'.repeat(600) + '1', /limit of 1,000 characters/],
])('a faulty formula is refused, with the reason (%#)', (formula, reason) => {
  const thrown = thrownBy(() => value(formula))
  expect(thrown).toBeInstanceOf(FormulaError)
  expect(thrown.message).toMatch(reason)
})

test.each([
  'Math.PI',
  'constructor',
  'toString()',
  'speed.constructor',
  'this',
  'true',
  '"6"',
  '[6]',
  'speed > 1 ? 1 : 2',
  'speed = 1',
  '1 | 2',
  '!1',
])('%s is code, and no formula', (formula) => {
  expect(() => value(formula)).toThrow(FormulaError)
})

describe('parameters', () => {
  const problemsWith = (parameters) => problemsIn(crewLoop({ parameters }))

  test('may build on each other, in any order', () => {
    const parameters = new Parameters({ cycle: '2 * haul', haul: 'km * 3', km: 4 })
    expect([parameters.valueOf('cycle'), parameters.faults.size]).toEqual([24, 0])
  })

  test('may not depend on themselves', () => {
    const problems = problemsWith({ a: 'b + 1', b: 'a + 1' })
    expect(problems).toContainEqual(problemLike(/depends on itself/, { property: 'parameters.b' }))
  })

  test('have names that a formula can spell', () => {
    const problems = problemsWith({ 'haul-time': 1, '2nd': 1, ok_2: 1 })
    const properties = problems.map((problem) => problem.property)
    expect(properties).toEqual(['parameters.haul-time', 'parameters.2nd'])
  })

  test('in a very long chain are refused, and do not overflow the stack', () => {
    const chain = Array.from({ length: 20_000 }, (_, at) => [`p${at}`, `p${at + 1}`])
    const problems = problemsWith({ ...Object.fromEntries(chain), p20000: 1 })
    expect(problems[0].message).toMatch(/chain of more than the limit of 1,000/)
  })

  test('can be changed for a run, leaving the project as it was', () => {
    const saved = crewLoop({ parameters: { trucks: 2, km: 3 } })
    expect(withParameters(saved, new Map([['km', 9]])).parameters).toEqual({ trucks: 2, km: 9 })
    expect(saved.parameters.km).toBe(3)

    const thrown = thrownBy(() => withParameters(saved, new Map([['truck', 9]])))
    expect(thrown).toBeInstanceOf(InputError)
    expect(thrown.message).toMatch(/no parameter "truck". The nearest is "trucks"/)
  })
})

test.each([
  ['speed > distance', 1],
  ['0.1 + 0.2 == 0.3', 1],
  ['0.1 * 3 > 0.3', 0],
  ['1 + 1 != 2', 0],
  ['1 or 0 and 0', 1],
  ['not 1 > 2 AND not (0 or 0)', 1],
  ['not not 2 <= 2', 1],
  ['0 and 1 / 0', 0],
  ['if(speed >= 30, 5, 1 / 0)', 5],
  ['learning(0.8, 8) * 1000', 512],
])('the condition or choice %s is %d', (formula, wanted) => {
  expect(value(formula)).toBeCloseTo(wanted, 9)
})

test.each(['2 * not 1', '1 not 1', '1 and', '1 && 1', 'if(1, 2, typo)', 'length()'])(
  '%s is refused',
  (formula) => {
    expect(() => value(formula)).toThrow(FormulaError)
  },
)
