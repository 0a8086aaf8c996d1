import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bornAt, PLAIN } from '../../bean-library/entity'
import { WaitingLine } from '../../bean-library/waiting-line'
import { seeded } from '../support/random-models'

test('equal units that arrive together are one group', () => {
  const line = new WaitingLine()
  line.add(PLAIN, 1e9, 0)
  line.add(PLAIN, 5, 0)
  expect([line.groups, line.countAt(line.oldestSlot())]).toEqual([1, 1e9 + 5])
  line.add(PLAIN, 1, 1)
  line.add(bornAt(1), 1, 1)
  expect(line.groups).toBe(3)
})

test('behaves like a plain list as it wraps round and grows', () => {
  const step = fc.constantFrom('add', 'add', 'add', 'oldestSlot', 'newestSlot')
  const alike = fc.property(fc.array(step, { minLength: 60, maxLength: 200 }), (steps) => {
    const line = new WaitingLine()
    const list = []
    steps.forEach((action, now) => {
      if (action === 'add') {
        line.add(bornAt(now), 2, now)
        list.push(now, now)
      } else if (list.length > 0) {
        const slot = line[action]()
        const wanted = action === 'oldestSlot' ? list.shift() : list.pop()
        expect([line.arrivalAt(slot), line.entityAt(slot).born]).toEqual([wanted, wanted])
        line.remove(slot, 1)
      }
    })
    expect(line.groups).toBe(new Set(list).size)
  })
  fc.assert(alike, seeded(50))
})
