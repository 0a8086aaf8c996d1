// What passes between a study and its workers. It is JSON, and each side checks what it is sent.
import * as z from 'zod'
import type { Model } from '../../model/model'
import '../../project/zod-settings'
import type { Ending } from '../../results/experiment'
import { fromExactJson, toExactJson } from '../../store/exact-json'

export const MOST_IN_A_JOB = 500

export const JOB = z.strictObject({
  study: z.uuid(),
  needs: z.strictObject({ engine: z.string(), modules: z.array(z.string()) }),
  /** The text of a project file. */
  project: z.string(),
  replications: z.array(z.int().min(1)).min(1).max(MOST_IN_A_JOB),
})

export type JobData = z.infer<typeof JOB>

/** Either the endings, in the job's order and up to any failure, or why the worker would not run it. */
export type Reply = { endings: readonly Ending[]; milliseconds: number } | { refusal: string }
type Answer = Reply & { job: string; worker: string }

const anyNumber = z.custom<number>((value) => typeof value === 'number')
const figure = anyNumber.nullable()
const group = z.record(z.string(), z.record(z.string(), figure))

const change = z.union([
  z.strictObject({
    kind: z.literal('set'),
    path: z.array(z.union([z.string(), z.int()])),
    value: z.union([z.string(), z.number(), z.boolean()]).optional(),
  }),
  z.strictObject({
    kind: z.literal('addLink'),
    link: z.looseObject({ from: z.string(), to: z.string() }),
  }),
  z.strictObject({ kind: z.enum(['removeLink', 'insertQueue']), link: z.int() }),
  z.strictObject({ kind: z.enum(['removeBean', 'addResource']), bean: z.string() }),
])

const fix = z.strictObject({
  label: z.string(),
  changes: z.array(change),
  within: z.string().optional(),
})

const problem = z.strictObject({
  severity: z.enum(['error', 'warning']),
  message: z.string(),
  beans: z.array(z.string()).optional(),
  link: z.int().optional(),
  property: z.string().optional(),
  fixes: z.array(fix).optional(),
})

const outcome = z.strictObject({
  figures: z.strictObject({
    endTime: z.number().min(0),
    endDate: z.string().nullable().optional(),
    stopReason: z.enum(['count', 'time', 'idle']),
    events: z.int().min(0),
    cost: figure,
    co2: figure,
    beans: group,
    resources: group,
    products: group,
  }),
  warnings: z.array(z.strictObject({ topic: z.string(), problem })),
})

const signed = { job: z.string(), worker: z.string().max(300) }

const ANSWER = z.union([
  z.strictObject({ ...signed, refusal: z.string() }),
  z.strictObject({
    ...signed,
    endings: z.array(z.union([outcome, z.strictObject({ failure: problem })])).min(1),
    milliseconds: z.number().min(0),
  }),
])

export function encoded(answer: Answer): string {
  return toExactJson(answer)
}

/** Undefined for what is not JSON. */
export function decoded(text: string): unknown {
  try {
    return fromExactJson(text)
  } catch {
    return undefined
  }
}

/** Undefined where it is not of the right form. */
export function readAnswer(text: string): Answer | undefined {
  const given = decoded(text)
  // The checker's own copy would have its keys in another order.
  return ANSWER.safeParse(given).success ? (given as Answer) : undefined
}

/** Whether these can be the endings of so many replications of this model. */
export function areEndingsOf(endings: readonly Ending[], model: Model, count: number): boolean {
  const failed = endings.findIndex((ending) => 'failure' in ending)
  if (endings.length !== (failed < 0 ? count : failed + 1) || endings.length > count) return false
  return endings.every((ending) => {
    if ('failure' in ending) return true
    const { beans, resources } = ending.figures
    return hasJust(beans, model.beans) && hasJust(resources, model.resources)
  })
}

function hasJust(figures: object, owners: readonly { readonly id: string }[]): boolean {
  const hasEach = owners.every(({ id }) => Object.hasOwn(figures, id))
  return hasEach && Object.keys(figures).length === owners.length
}
