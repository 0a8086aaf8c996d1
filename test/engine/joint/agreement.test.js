import { expect, test } from 'vitest'
import { readControl } from '../../../engine/joint/control'
import { coordinate } from '../../../engine/joint/coordinate'
import { jointSentence } from '../../../engine/joint/joint-tables'
import { Member } from '../../../engine/joint/member/member'
import { controlFor, joinAll, joinOnce } from '../../support/joint'
import { combi, counter, messagesOf, modelOf, project } from '../../support/models'
import { queue, sink, source } from '../../support/models'

const MORNING = ['07:00-12:00']
const calendars = { day: { week: { mon: MORNING, tue: MORNING } } }
const LINKS = ['plant.out > site.comes']
const shifts = (start) => ({ calendars, run: { start } })
const crewUnder = (more) => queue(1, more.calendars && { calendar: 'day' })

/** The plant makes four panels in 2 h each, and the site fixes each in 30 min. */
function members(ofPlant = {}, ofSite = {}) {
  const plant = project({
    timeUnit: 'h',
    beans: { stock: queue(4), crew: crewUnder(ofPlant), make: combi(2), out: sink() },
    links: ['stock > make > out', 'crew > make > crew'],
    ...ofPlant,
  })
  const site = project({
    beans: {
      comes: source(1),
      panels: queue(0),
      gang: crewUnder(ofSite),
      fix: combi(30),
      fixed: counter({ limit: 4 }),
      gone: sink(),
    },
    links: ['comes > panels > fix > gang', 'gang > fix > fixed > gone'],
    ...ofSite,
  })
  return { plant, site }
}

// Five hours on Monday and three on Tuesday make the last panel at 10:00. It is fixed by 10:30.
test.each([
  ['2027-03-01T07:00', '2027-03-01T07:00', 27.5],
  ['2027-03-01T00:00', undefined, 34.5],
  [undefined, undefined, 34.5],
])('shifts that start at %s and %s are in step', async (first, second, hours) => {
  const { endTime, warnings } = await joinOnce(members(shifts(first), shifts(second)), LINKS)
  expect(endTime).toBe(hours * 60)
  expect(messagesOf(warnings)).not.toMatch(/no calendar|control file/)
})

test.each([
  [shifts('2027-03-01T07:00'), shifts(), 'site'],
  [shifts(), shifts('2027-03-02T00:00'), 'plant'],
])('shifts with no start are refused beside a date: %#', async (plant, site, name) => {
  await expect(joinOnce(members(plant, site), LINKS)).rejects.toThrow(
    `"${name}" has no start date, so it starts on a Monday at 00:00`,
  )
})

test('a member with no calendar is said to work through the nights', async () => {
  const { warnings } = await joinOnce(members(shifts('2027-03-01T07:00')), LINKS)
  expect(messagesOf(warnings)).toContain('There is no calendar in "site"')
})

test('days of 8 hours are doubted beside calendars', async () => {
  const files = members(shifts(), shifts())
  async function inDays(hoursPerDay) {
    const text = JSON.stringify({ ...controlFor(files, LINKS), timeUnit: 'd', hoursPerDay })
    function lineTo({ name }) {
      const member = new Member(modelOf(files[name]))
      return async (path, body) => member.answer(path, body)
    }
    const tally = await coordinate(readControl(text), { lineTo, newId: () => 'run' })
    const { summary, warnings } = tally.results()
    return [summary.endTime.mean, messagesOf(warnings).includes('days of 8 hours')]
  }
  expect(await inDays()).toEqual([34.5 / 8, true])
  expect(await inDays(24)).toEqual([34.5 / 24, false])
})

test("a warm-up is told of, whether it is a member's or the control file's", async () => {
  const files = members({ run: { warmUp: 3 } })
  const own = await joinOnce(files, LINKS)
  // Panels are made at 2, 4, 6 and 8 h.
  expect([own.members.plant.beans.out.count, own.members.site.beans.fixed.count]).toEqual([3, 4])
  expect(messagesOf(own.warnings)).toContain('"plant" leave out its own warm-up of 3 h')

  const run = { warmUp: 300 }
  const results = await joinAll(files, LINKS, run)
  const control = readControl(JSON.stringify(controlFor(files, LINKS, run)))
  expect(messagesOf(results.warnings)).not.toContain('warm-up')
  expect(jointSentence(control, results)).toContain('The first 300 min are a warm-up')
})
