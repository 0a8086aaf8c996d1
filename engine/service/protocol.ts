import * as z from 'zod'
import type { Time } from '../../bean-library/time'
import type { Problem } from '../project/problem'
import type { Replication, Results } from '../results/results'
import '../project/zod-settings'

/** `fast` is as fast as possible, `animate` is against the wall clock. */
const pace = z.enum(['fast', 'animate', 'paused'])

/** Simulated seconds for each real second. */
const speed = z.number().positive()

/** What the studio may ask of the engine. All but `start` concern the latest session. */
export const REQUEST = z.discriminatedUnion('type', [
  z.object({ type: z.literal('start'), session: z.int(), project: z.unknown(), pace, speed }),
  z.object({ type: z.literal('pace'), pace }),
  z.object({ type: z.literal('speed'), speed }),
  z.object({ type: z.literal('step') }),
  z.object({ type: z.literal('stop') }),
  // The last frame has been drawn. A moving run sends no other until then.
  z.object({ type: z.literal('drawn') }),
  // These apply once the run has finished, and its session has become a replay.
  z.object({ type: z.literal('stepBack') }),
  z.object({ type: z.literal('seek'), time: z.number().min(0) }),
  z.object({ type: z.literal('replay'), replication: z.int().min(1) }),
])

export type Request = z.infer<typeof REQUEST>
export type Pace = z.infer<typeof pace>

/** Production per hour from the end of the warm-up to each time, for one counter. */
export interface Curve {
  readonly counter: string
  readonly points: readonly { readonly x: Time; readonly y: number }[]
}

/** One instant of one replication, with all that the studio shows of it. */
export interface Frame {
  readonly replication: number
  readonly pace: Pace
  /** Of the whole run, from 0 to 1. */
  readonly progress: number
  readonly warmingUp: boolean
  /** Each bean's level, by id. */
  readonly levels: ReadonlyMap<string, number>
  /** The figures so far. Their `endTime` is the clock. */
  readonly figures: Replication
  readonly curves: readonly Curve[]
}

export type News =
  | { readonly type: 'frame'; readonly frame: Frame }
  | { readonly type: 'finished'; readonly results: Results }
  | { readonly type: 'failed'; readonly problems: readonly Problem[] }

/** `session` is the number given to `start`, so that late news of an earlier run can be ignored. */
export type Reply = News & { readonly session: number }
