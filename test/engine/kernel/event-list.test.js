import fc from 'fast-check'
import { expect, test } from 'vitest'
import { PLAIN } from '../../../bean-library/entity'
import { EventList } from '../../../engine/kernel/event-list'
import { seeded } from '../../support/random-models'

test('gives events by time, and at equal times in the order they were scheduled', () => {
  // A number schedules an event with that delay, and null takes the next one.
  const steps = fc.array(fc.option(fc.nat(6), { freq: 3 }), { minLength: 300, maxLength: 600 })
  const ordered = fc.property(steps, (delays) => {
    const events = new EventList()
    const waiting = []
    const [given, wanted] = [[], []]
    let now = 0
    function takeNext() {
      wanted.push(waiting.sort((first, second) => first.time - second.time).shift())
      now = events.nextTime()
      const slot = events.removeNext()
      given.push({ time: now, bean: events.beanAt(slot), start: events.startAt(slot) })
    }

    delays.forEach((delay, bean) => {
      if (delay !== null) {
        events.add(now, delay, bean, PLAIN)
        waiting.push({ time: now + delay, bean, start: now })
      } else if (waiting.length > 0) takeNext()
    })
    while (waiting.length > 0) takeNext()
    expect(given).toEqual(wanted)
    expect(events.nextTime()).toBe(Infinity)
  })
  fc.assert(ordered, seeded(30))
})
