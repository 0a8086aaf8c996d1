import path from 'node:path'
import type { StoreNews } from '../../store/store-requests'
import type { ModuleIdentity } from '../module-fingerprint'
import { DiskStore } from './disk-store'

const FILE = 'results.sqlite'

/** The desktop app's store, in the folder that its main process names to the engine's. */
export function appStore(
  modules: readonly ModuleIdentity[],
  send: (news: StoreNews) => void,
): DiskStore | undefined {
  const folder = process.env.SITECYCLE_USER_DATA
  if (!folder) return undefined
  const warn = (message: string): void => send({ type: 'storeWarning', message })
  return new DiskStore({ file: path.join(folder, FILE), modules, warn })
}
