import * as z from 'zod'
import type { BeanDescriptor, GroupProperty, Property } from '../../bean-library/descriptor'
import type { DistributionKind } from '../../bean-library/distributions/distribution'
import { DISTRIBUTIONS } from '../../bean-library/distributions/kinds'
import { DISCIPLINE } from '../../bean-library/beans/queue-descriptor'
import { WEEKDAYS } from '../site/dates'
import { TIME_UNITS } from './project'
import { RUN_PROPERTIES } from './run-properties'
import { quotedWords } from './wording'
import './zod-settings'

/** The fields that one object in a file may have. Their messages follow the field's name. */
export type Shape = Readonly<Record<string, z.ZodType>>

export const FARTHEST = 1e7

const text = z.string({ error: 'must be text, in quotes' })
const id = text.min(1, { error: 'cannot be empty' })
const TOO_FAR = { error: `must lie within ±${FARTHEST}` }
const position = z
  .number({ error: 'must be a number' })
  .min(-FARTHEST, TOO_FAR)
  .max(FARTHEST, TOO_FAR)
const object = z.looseObject({}, { error: 'must be an object, in braces' })
const list = z.array(z.unknown(), { error: 'must be a list, in square brackets' })
const NO_BENDS = { error: 'must be a list of points, such as [[100, 40], [100, 200]]' }

export const formula = z.union([z.number(), z.string()], {
  error: 'must be a number or a formula',
})

function oneOf(values: readonly string[]): z.ZodType {
  return z.enum(values, { error: `must be ${quotedWords(values, 'or')}` })
}

function schemaOf(property: Property): z.ZodType {
  switch (property.kind) {
    case 'number':
      return formula
    case 'duration':
      return z.union([formula, object], { error: 'must be a number, a formula or a distribution' })
    case 'choice':
      return oneOf(Object.keys(property.choices))
    case 'group':
      return object
    case 'name':
    case 'text':
      return text
    case 'flag':
      return z.boolean({ error: 'must be true or false' })
  }
}

function optionalFields<Field>(
  fields: Readonly<Record<string, Field>>,
  schema: (field: Field) => z.ZodType,
): Shape {
  const entries = Object.entries(fields)
  return Object.fromEntries(entries.map(([name, field]) => [name, schema(field).optional()]))
}

const CONTENT_SHAPE: Shape = {
  parameters: object.optional(),
  beans: list.optional(),
  links: list.optional(),
  notes: list.optional(),
  order: object.optional(),
}

export const PROJECT_SHAPE: Shape = {
  $schema: text.optional(),
  format: text,
  version: z.number(),
  name: text.optional(),
  description: text.optional(),
  timeUnit: oneOf(Object.keys(TIME_UNITS)),
  hoursPerDay: formula.optional(),
  currency: text.optional(),
  calendars: object.optional(),
  weather: object.optional(),
  submodels: object.optional(),
  ...CONTENT_SHAPE,
  run: object.optional(),
  policies: list.optional(),
  studies: list.optional(),
}

export const POLICY_SHAPE: Shape = {
  name: text,
  description: text.optional(),
  parameters: object.optional(),
  beans: object.optional(),
}

/** What a policy may set of one bean or another. */
export const POLICY_BEAN_SHAPE: Shape = {
  discipline: schemaOf(DISCIPLINE).optional(),
  priority: formula.optional(),
  units: formula.optional(),
  servers: formula.optional(),
}

export const STUDY_SHAPE: Shape = {
  name: text.optional(),
  vary: object.optional(),
  scenarios: list.optional(),
  replications: z.number({ error: 'must be a number' }).optional(),
  minimize: text.optional(),
  maximize: text.optional(),
  constraints: list.optional(),
  optimize: z.boolean({ error: 'must be true or false' }).optional(),
  budget: z.number({ error: 'must be a number' }).optional(),
}

export const SCENARIO_SHAPE: Shape = { name: text, parameters: object }

export const CONSTRAINT_SHAPE: Shape = {
  of: text,
  atMost: formula.optional(),
  atLeast: formula.optional(),
  chance: z.number({ error: 'must be a number, such as 0.9' }).optional(),
}

export const SUBMODEL_SHAPE: Shape = {
  name: text.optional(),
  description: text.optional(),
  inputs: object.optional(),
  outputs: object.optional(),
  ...CONTENT_SHAPE,
}

export const INNER_PORT_SHAPE: Shape = { bean: id, port: id }

export const port = z.union([id, z.strictObject(INNER_PORT_SHAPE)])

const NO_IDS = { error: 'must be a list of bean ids' }
const NO_PAIRS = { error: 'must be a list of pairs of bean ids' }

export const ORDER_SHAPE: Shape = {
  beans: z.array(z.string(NO_IDS), NO_IDS).optional(),
  links: z.array(z.tuple([z.string(NO_PAIRS), z.string(NO_PAIRS)], NO_PAIRS), NO_PAIRS).optional(),
}

export const INSTANCE_SHAPE: Shape = {
  id,
  type: text,
  name: text.optional(),
  of: id,
  parameters: object.optional(),
  x: position.optional(),
  y: position.optional(),
}

export const RUN_SHAPE = optionalFields(RUN_PROPERTIES, schemaOf)

export const LINK_SHAPE: Shape = {
  from: id,
  fromPort: id.optional(),
  to: id,
  toPort: id.optional(),
  port: oneOf(['out', 'overflow']).optional(),
  amount: formula.optional(),
  probability: formula.optional(),
  when: formula.optional(),
  carries: z.array(text, { error: 'must be a list of bean ids' }).optional(),
  bends: z.array(z.tuple([position, position], NO_BENDS), NO_BENDS).optional(),
}

const texts = (example: string): z.ZodType => {
  const fault = { error: `must be a list of texts, such as ["${example}"]` }
  return z.array(z.string(fault), fault).optional()
}

export const CALENDAR_SHAPE: Shape = { week: object.optional(), holidays: texts('2027-03-03') }

export const WEEK_SHAPE: Shape = Object.fromEntries(
  WEEKDAYS.map((day) => [day, texts('07:00-15:30')]),
)

export const WEATHER_SHAPE: Shape = {
  odds: z.union([formula, z.array(formula)], { error: 'must be a number, or a list of twelve' }),
}

export function groupShape(group: GroupProperty): Shape {
  return optionalFields(group.properties, schemaOf)
}

export const NOTE_SHAPE: Shape = { text, x: position, y: position }

export function beanShape(descriptor: BeanDescriptor): Shape {
  return {
    id,
    type: text,
    name: text.optional(),
    ...optionalFields(descriptor.properties, schemaOf),
    x: position.optional(),
    y: position.optional(),
  }
}

const NO_SOURCE = { error: 'is not a record of a fit. Take it out, which changes no result' }
const sourceText = z.string(NO_SOURCE).optional()

export const fitSource = z.strictObject(
  {
    file: sourceText,
    sheet: sourceText,
    column: sourceText,
    count: z.int(NO_SOURCE).min(1, NO_SOURCE),
    date: z.string(NO_SOURCE).regex(/^\d{4}-\d\d-\d\d$/, NO_SOURCE),
    family: z.enum(
      DISTRIBUTIONS.map(({ type }) => type),
      NO_SOURCE,
    ),
    unit: z.enum(Object.keys(TIME_UNITS), NO_SOURCE),
    mean: z.number(NO_SOURCE),
    deviation: z.number(NO_SOURCE),
  },
  NO_SOURCE,
)

export function distributionShape(kind: DistributionKind): Shape {
  const formulas = z.array(formula, { error: 'must be a list of numbers, in square brackets' })
  return {
    type: text,
    ...optionalFields(kind.parameters, (parameter) => (parameter.list ? formulas : formula)),
    fittedTo: fitSource.optional(),
  }
}
