import fs from 'node:fs'
import { expect, test } from 'vitest'
import { laidOut, withLayout } from '../../../engine/diagram/layout'
import { readProject } from '../../../engine/project/read'
import { diagramSvg } from '../../../engine/report/diagram-svg'
import { truckCycle } from '../../projects/truck-cycle.js'
import { beansCrossed, drawn, EARTHMOVING } from './drawings.js'
import { EXAMPLE_FILES } from '../../support/example-files.js'

test.each(EXAMPLE_FILES)('links go round the beans of %s, as it is and laid out afresh', (name) => {
  const example = readProject(fs.readFileSync(`examples/${name}`))
  expect(beansCrossed(drawn(example))).toEqual([])
  expect(beansCrossed(drawn(laidOut(example)))).toEqual([])
})

test('links take the colour of their resource', () => {
  const { links, legend } = drawn(withLayout(truckCycle()))
  const [trucks, loader] = legend.map(({ colour }) => colour)
  expect(legend.map(({ text }) => text)).toEqual(['Trucks (3)', 'Loader (1)'])
  expect(links.map(({ colour }) => colour)).toEqual([
    trucks,
    trucks,
    trucks,
    trucks,
    loader,
    loader,
  ])
  expect(trucks).not.toBe(loader)
})

test("a report's diagram draws notes, with their text escaped", () => {
  const notes = [{ text: 'Trucks < 12\nTry more', x: -300, y: 20 }]
  const diagram = drawn({ ...EARTHMOVING, notes })
  const svg = diagramSvg(diagram).text
  // Two lines of 16, with 10 of padding above and beneath.
  expect(svg).toContain('<rect class="note" width="200" height="52"')
  expect(svg).toContain('y="18">Trucks &lt; 12</text>')
  expect(svg).toContain('y="34">Try more</text>')
  expect(diagram.bounds.left).toBe(-300)
})
