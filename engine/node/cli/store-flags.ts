import { InvalidArgumentError, type Command } from 'commander'
import { error, InputError, warning, type Problem } from '../../project/problem'
import { MEGABYTE, STORE_SIZE } from '../../store/result-store'
import type { ModuleIdentity } from '../module-fingerprint'
import { DiskStore } from '../store/disk-store'
import { fileSuchAs } from './flag-values'

export interface StoreFlags {
  readonly store?: string
  /** In megabytes. */
  readonly storeSize?: number
}

function megabytes(text: string): number {
  const { least, most } = STORE_SIZE
  const size = Number(text)
  if (size >= least && size <= most) return size
  throw new InvalidArgumentError(`It must be a number of megabytes from ${least} to ${most}.`)
}

export function withStoreOptions(command: Command): Command {
  return command
    .option(
      '--store <file>',
      'keep results there, and simulate only what it lacks',
      fileSuchAs('results.sqlite'),
    )
    .option(
      '--store-size <MB>',
      `the most that it may hold from now on; ${STORE_SIZE.usual} at first`,
      megabytes,
    )
}

/** Its faults are only warnings. */
export async function openStore(
  { store: file, storeSize }: StoreFlags,
  modules: readonly ModuleIdentity[],
  warn: (problem: Problem) => void,
): Promise<DiskStore | undefined> {
  if (file === undefined) {
    if (storeSize === undefined) return undefined
    throw new InputError([error('--store-size needs a store, such as --store results.sqlite.')])
  }
  const store = new DiskStore({ file, modules, warn: (message) => warn(warning(message)) })
  if (storeSize !== undefined) await store.setCap(storeSize * MEGABYTE)
  return store
}
