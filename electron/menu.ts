import { Menu, type MenuItemConstructorOptions } from 'electron'
import { COMMANDS, describe, type Command, type CommandStates } from '../engine/host/commands'
import type { RecentFile } from '../engine/host/host'
import { LINE, MENU_BAR, type MenuItem, type SystemItem } from '../engine/host/menus'

const IS_MAC = process.platform === 'darwin'
const TYPES = { switch: 'checkbox', choice: 'radio' } as const

const ROLES: Record<Exclude<SystemItem, 'recent'>, MenuItemConstructorOptions['role']> = {
  quit: IS_MAC ? 'close' : 'quit',
  cut: 'cut',
  copy: 'copy',
  paste: 'paste',
  fullScreen: 'togglefullscreen',
}

interface MenuActions {
  perform(command: Command): void
  openRecent(handle: number): void
  clearRecent(): void
}

/** The native menus, which follow the page's commands and the list of recent files. */
export class MenuBar {
  private states: CommandStates = { disabled: [], ticked: [] }
  private recent: readonly RecentFile[] = []

  constructor(private readonly actions: MenuActions) {
    this.build()
  }

  showStates(states: CommandStates): void {
    this.states = states
    const menu = Menu.getApplicationMenu()
    for (const command of COMMANDS) {
      const item = menu?.getMenuItemById(command)
      if (!item) continue
      item.enabled = !states.disabled.includes(command)
      const isTicked = states.ticked.includes(command)
      // A radio item is chosen by any value that it is given, even false.
      if (item.type === 'checkbox' || isTicked) item.checked = isTicked
    }
  }

  showRecent(recent: readonly RecentFile[]): void {
    // Building anew would close a menu that the user has open.
    if (JSON.stringify(recent) === JSON.stringify(this.recent)) return
    this.recent = recent
    this.build()
  }

  private build(): void {
    const appMenu = IS_MAC ? [{ role: 'appMenu' } as const] : []
    const menus = MENU_BAR.map((menu) => this.optionsOf(menu))
    Menu.setApplicationMenu(Menu.buildFromTemplate([...appMenu, ...menus]))
    this.showStates(this.states)
  }

  private optionsOf(item: MenuItem): MenuItemConstructorOptions {
    if (item === LINE) return { type: 'separator' }
    if (typeof item === 'string') return this.commandItem(item)
    if ('items' in item) {
      return { label: item.label, submenu: item.items.map((inner) => this.optionsOf(inner)) }
    }
    return item.system === 'recent' ? this.recentMenu() : { role: ROLES[item.system] }
  }

  /** The page takes a command's keys first. Only those that it lets pass reach the menu. */
  private commandItem(command: Command): MenuItemConstructorOptions {
    const { label, keys, isForDiagram, tick } = describe(command)
    return {
      id: command,
      label,
      type: tick ? TYPES[tick] : 'normal',
      accelerator: keys,
      // The page knows where the caret is, and lets these pass on purpose.
      registerAccelerator: !isForDiagram,
      click: () => {
        // A click moves the tick by itself, but the page has the last word.
        this.showStates(this.states)
        this.actions.perform(command)
      },
    }
  }

  private recentMenu(): MenuItemConstructorOptions {
    const files = this.recent.map(({ handle, name, folder }) => ({
      // A single & would mark the item's key.
      label: `${name}  –  ${folder}`.replaceAll('&', '&&'),
      click: () => this.actions.openRecent(handle),
    }))
    const clear = {
      id: 'clearRecent',
      label: '&Clear Recent Files',
      enabled: files.length > 0,
      click: () => this.actions.clearRecent(),
    }
    const submenu = files.length > 0 ? [...files, { type: 'separator' } as const, clear] : [clear]
    return { id: 'recent', label: 'Open &Recent', submenu }
  }
}
