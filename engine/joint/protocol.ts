// What a coordinator and a member say to each other. Times are in the member's own unit.
import * as z from 'zod'
import { LIMITS } from '../../bean-library/limits'
import '../project/zod-settings'

export const PROTOCOL = 1

export const JOINT_LIMITS = {
  requestBytes: 1_000_000,
  answerBytes: 16_000_000,
  actionsInStep: 100_000,
  unitsAtOnce: 1_000_000,
  /** How often one thing may lead to another across members, with no time passing. */
  crossingsInARow: 500,
  stepsAtOneInstant: 50_000,
  events: 10_000_000,
  eventsWithoutStop: 50_000,
}

const TIME_UNIT = z.enum(['s', 'min', 'h', 'd'])

/** Other languages write null for what is not there. */
function optional<Value>(schema: z.ZodType<Value>): z.ZodOptional<z.ZodType<Value | undefined>> {
  return schema
    .nullable()
    .transform((value) => value ?? undefined)
    .optional()
}

const time = z.number().min(0).max(LIMITS.clock)
const id = z.int()
const count = z.int().min(1).max(JOINT_LIMITS.unitsAtOnce)
const phase = z.enum(['start', 'review', 'overflow'])
const unit = z.object({
  born: optional(time),
  due: optional(time),
  priority: optional(z.number()),
})
const inRun = { run: z.string(), time }

export const REQUESTS = {
  describe: z.object({ protocol: z.literal(PROTOCOL) }),
  begin: z.object({
    run: z.string(),
    replication: z.int().min(1),
    replications: z.int().min(1),
    seed: z.int(),
    events: z.array(z.object({ name: z.string(), returnsBy: z.array(z.string()) })),
    inputs: z.array(z.string()),
    stopTime: optional(time),
    warmUp: optional(time),
    dueDates: z.boolean(),
  }),
  finish: z.object({ ...inRun, id }),
  receive: z.object({ ...inRun, name: z.string(), count, unit }),
  proceed: z.object({ ...inRun, phase }),
  end: z.object({ ...inRun, reason: z.enum(['count', 'time', 'idle']) }),
}

const action = z.discriminatedUnion('do', [
  z.object({
    do: z.literal('schedule'),
    id,
    after: optional(z.number().min(0).max(1e100)),
    at: optional(z.number().min(0).max(1e100)),
    background: optional(z.boolean()),
    rank: optional(z.tuple([z.number(), time])),
  }),
  z.object({ do: z.literal('cancel'), id }),
  z.object({
    do: z.literal('send'),
    event: z.string(),
    count: optional(count),
    unit: optional(unit),
  }),
])

const step = z.object({
  actions: optional(z.array(action).max(JOINT_LIMITS.actionsInStep)),
  next: optional(phase),
  stop: optional(z.boolean()),
})

const figure = z.number().nullable()
const group = optional(z.record(z.string(), z.record(z.string(), figure)))
const table = z.object({
  heading: z.string(),
  columns: z.array(
    z.object({ figure: z.string(), label: z.string(), isShare: optional(z.boolean()) }),
  ),
  rows: z.array(
    z.object({
      name: z.string(),
      group: optional(z.enum(['beans', 'resources', 'products'])),
      id: optional(z.string()),
    }),
  ),
})

export const ANSWERS = {
  describe: z.object({
    protocol: z.literal(PROTOCOL),
    timeUnit: TIME_UNIT,
    hoursPerDay: optional(z.number().positive()),
    stopTime: optional(time),
    hasLimit: optional(z.boolean()),
    start: optional(z.string()),
    hasCalendar: optional(z.boolean()),
    warmUp: optional(time),
    dueDates: optional(z.boolean()),
  }),
  begin: step,
  finish: step,
  receive: step,
  proceed: step,
  end: z.object({
    figures: optional(
      z.object({
        endDate: optional(z.string()),
        events: optional(z.number()),
        cost: optional(z.number()),
        co2: optional(z.number()),
        beans: group,
        resources: group,
        products: group,
      }),
    ),
    warnings: optional(z.array(z.object({ message: z.string(), topic: optional(z.string()) }))),
    tables: optional(z.array(table)),
  }),
}

export type Path = keyof typeof REQUESTS
export type Requests = { [P in Path]: z.infer<(typeof REQUESTS)[P]> }
export type Answers = { [P in Path]: z.infer<(typeof ANSWERS)[P]> }
export type Step = z.infer<typeof step>
export type Action = z.infer<typeof action>
export type Phase = z.infer<typeof phase>
export type Unit = z.infer<typeof unit>
export type TableSpec = z.infer<typeof table>

/** The first thing that is wrong with a message, such as `actions.0.id: Invalid input…`. */
export function firstFault({ issues: [{ path, message }] }: z.ZodError): string {
  return path.length > 0 ? `${path.join('.')}: ${message}` : message
}
