import fs from 'node:fs'
import { expect, test } from 'vitest'
import { convertProject } from '../../../engine/formula/convert-project'
import { projectFrom, readProject } from '../../../engine/project/read'
import { writeProject } from '../../../engine/project/write'
import { fairMean } from '../../../engine/study/observations'
import { setParameter } from '../../../renderer/document/edits'
import { inLevel } from '../../../renderer/document/level-edits'
import { dissolveParameter, renameParameter } from '../../../renderer/document/parameter-edits'
import { about } from '../../support/matchers'
import { example, studied, twelveLoads } from './support.js'

const STUDY = {
  name: 'Fleets',
  vary: { trucks: '3, 5', haul: '10..20 by 10' },
  scenarios: [{ name: 'Far', parameters: { haul: 45, trucks: 'haul / 45' } }],
  minimize: 'cost',
  constraints: [
    { of: 'endTime', atMost: '50 + 2 * haul', chance: 0.9 },
    { of: 'cost', atMost: 600 },
  ],
}
const SAVED = projectFrom({ ...twelveLoads(), studies: [STUDY] })

test('a study is saved on a line of its own, and opens as it was', () => {
  const text = writeProject(SAVED)
  expect(text).toMatch(/\n {2}"studies": \[\n {4}\{ "name": "Fleets".*\n {2}\]\n\}\n$/)
  expect(readProject(text).studies).toEqual([STUDY])
  expect(writeProject(projectFrom(twelveLoads()))).not.toContain('studies')
})

test.each([
  [7, /Study number 1 must be an object/],
  [{ minimise: 'cost' }, /The nearest is "minimize"/],
  [{ vary: { trucks: [1, 2] } }, /values of "trucks" must be text/],
  [{ scenarios: [{ name: 'A' }] }, /scenario 1: "parameters" is missing/],
  [{ scenarios: [{ name: 'A', parameters: { trucks: [] } }] }, /must be a number or a formula/],
  [{ constraints: [{ of: 'cost', chance: '90%' }] }, /constraint 1: "chance" must be a number/],
])('a file with the study %j is refused', (study, reason) => {
  expect(() => projectFrom({ ...twelveLoads(), studies: [study] })).toThrow(reason)
})

test('a study follows a parameter that is renamed', () => {
  const [study] = renameParameter('haul', 'trip').apply(SAVED).studies
  expect(study).toEqual(JSON.parse(JSON.stringify(STUDY).replaceAll('haul', 'trip')))
})

test("a study follows a sub-model's parameter, and keeps the project's of that name", () => {
  const vary = { 'far/distance': '5, 9', distance: '1, 2' }
  const file = { ...example('two-pours'), studies: [{ vary }] }
  const [study] = renameParameter('distance', 'way', 'pour').apply(file).studies
  expect(study.vary).toEqual({ 'far/way': '5, 9', distance: '1, 2' })
  expect(inLevel('pour', setParameter('distance', undefined)).apply(file).studies).toEqual([
    { vary },
  ])
})

test('a study lets go of a parameter that is deleted', () => {
  const [dissolved] = dissolveParameter('haul').apply(SAVED).studies
  expect(dissolved.vary).toEqual({ trucks: '3, 5' })
  expect(dissolved.scenarios[0].parameters).toEqual({ trucks: '20 / 45' })
  expect(dissolved.constraints[0].atMost).toBe('50 + 2 * 20')
  const [deleted] = setParameter('trucks', undefined).apply(SAVED).studies
  expect(deleted.vary).toEqual({ haul: '10..20 by 10' })
})

test('a study asks the same in another unit of time', async () => {
  const inSeconds = convertProject(SAVED, 's', 8)
  const { scenarios } = await studied(inSeconds, inSeconds.studies[0])
  // Far, one truck takes 12 × 50 min. The bounds are 70, 90, 70, 90 and 140 min.
  const minutes = [70, 110, 70, 80, 600].map((time) => about(time * 60))
  expect(scenarios.map((one) => fairMean(one, 'endTime'))).toEqual(minutes)
  const kept = scenarios.map(({ judgement }) => judgement.isFeasible)
  expect(kept).toEqual([true, false, true, true, false])
})

test("a study's times for a sub-model are converted too", () => {
  const inner = twelveLoads()
  const { parameters, beans, links } = inner
  const file = projectFrom({
    ...inner,
    parameters: {},
    submodels: { fleet: { parameters, beans, links } },
    beans: [{ id: 'far', type: 'submodel', of: 'fleet' }],
    links: [],
    studies: [{ vary: { 'far/haul': '1..2', 'far/trucks': '1..2' } }],
  })
  const [{ vary }] = convertProject(file, 's', 8).studies
  expect(vary).toEqual({ 'far/haul': '60..120 by 60', 'far/trucks': '1..2' })
})

test("the manual's study runs on the manual's project", async () => {
  const blocks = fs.readFileSync('docs/project-file.md', 'utf8').matchAll(/```json\n(.*?)```/gs)
  const [file, ...others] = [...blocks].map(([, json]) => JSON.parse(json))
  const study = others.find(({ vary }) => vary)
  const { scenarios, best } = await studied(projectFrom({ ...file, studies: [study] }), study)
  // Three trucks on the short haul keep the loader busy, and bring 18 loads where five bring 16.
  expect(scenarios[best].name).toBe('Short haul')
})
