import fs from 'node:fs'
import { expect, test } from 'vitest'
import { SiteTracker } from '../../engine/live/site/site-tracker'
import { runnable } from '../../engine/model/check'
import { modelUnder } from '../../engine/policies/under'
import { projectFrom, readProject } from '../../engine/project/read'
import { replicate } from '../../engine/results/experiment'
import { blocksIn, PAGES } from './pages'

const jsonIn = (file) => blocksIn(file, 'json').map((text) => JSON.parse(text))
const example = (name) => fs.readFileSync(`examples/${name}`, 'utf8')

test.for(PAGES.filter((file) => blocksIn(file, 'json').length > 0))(
  'the JSON in %s parses, and its projects run',
  (file) => {
    for (const project of jsonIn(file).filter(({ format }) => format === 'sitecycle')) {
      const { model } = runnable(projectFrom(project))
      expect(replicate(model, 1).figures.endTime).toBeGreaterThan(0)
    }
  },
)

test("the manual's control file is the example's", () => {
  const [control] = jsonIn('docs/joint-protocol.md')
  expect(JSON.parse(example('joint/pour.joint.json'))).toMatchObject(control)
})

test("the manual's policies suit the dispatch example", () => {
  const { policies } = jsonIn('docs/project-file.md').find((json) => json.policies)
  const project = projectFrom({ ...JSON.parse(example('dispatch.sitecycle')), policies })
  for (const { name } of policies) expect(() => modelUnder(project, name)).not.toThrow()
})

test("the manual's events can happen in the earthmoving example", () => {
  const site = new SiteTracker(runnable(readProject(example('earthmoving.sitecycle'))).model)
  const [events] = jsonIn('docs/site-events.md')
  expect(events.map((event) => site.accept(event).outcome)).toEqual(Array(3).fill('accepted'))
})
