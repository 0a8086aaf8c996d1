import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf } from '../../project/problem'
import { Feed, type FeedOptions } from './emulate-feed'

const STEP_MS = 500

interface RunningEmulator {
  /** Settles when the job has ended, the emulator is stopped, or it has failed and said why. */
  readonly done: Promise<void>
  stop(): Promise<void>
}

/** Throws an `InputError` for options that are at fault. All later news goes to `onNews`. */
export function startEmulator(options: FeedOptions): RunningEmulator {
  const stopping = new AbortController()
  const { signal } = stopping
  const say = (text: string): void => {
    if (!signal.aborted) options.onNews?.(text)
  }
  const feed = new Feed({ ...options, onNews: say })

  async function run(): Promise<void> {
    await feed.step()
    while (!feed.isOver) {
      await sleep(STEP_MS, undefined, { signal })
      await feed.step()
    }
    say('The emulated job has ended.')
  }

  const done = run().catch((thrown) => say(`The emulator has stopped. ${messageOf(thrown)}`))
  return {
    done,
    stop() {
      stopping.abort()
      feed.abort()
      return done
    },
  }
}
