import type { DesktopBridge, Host } from '../../engine/host/host'
import { browserHost } from './browser-host'
import { desktopHost } from './desktop-host'

declare global {
  interface Window {
    sitecycleDesktop?: DesktopBridge
  }
}

export const host: Host = window.sitecycleDesktop
  ? desktopHost(window.sitecycleDesktop)
  : browserHost()
