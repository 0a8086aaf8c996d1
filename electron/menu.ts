import { Menu, type MenuItemConstructorOptions } from 'electron'
import { SHORTCUTS, type Command } from '../engine/host/host'

export function buildMenu(send: (command: Command) => void): Menu {
  const item = (label: string, command: Command): MenuItemConstructorOptions => ({
    id: command,
    label,
    accelerator: SHORTCUTS[command],
    click: () => send(command),
  })
  const line: MenuItemConstructorOptions = { type: 'separator' }
  const isMac = process.platform === 'darwin'

  return Menu.buildFromTemplate([
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('&New', 'new'),
        item('&Open…', 'open'),
        item('Open the &Example', 'openExample'),
        line,
        item('&Save', 'save'),
        item('Save &As…', 'saveAs'),
        line,
        item('&Print Report…', 'print'),
        item('Save Report as P&DF…', 'savePdf'),
        line,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('&Undo', 'undo'),
        item('&Redo', 'redo'),
        line,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&View',
      submenu: [
        item('Zoom to &Fit', 'zoomToFit'),
        item('&Reset Panels', 'resetLayout'),
        line,
        { role: 'togglefullscreen' },
      ],
    },
    {
      label: '&Run',
      submenu: [
        item('&Run', 'run'),
        item('&Animate', 'animate'),
        item('&Pause', 'pause'),
        item('S&tep', 'step'),
        item('&Stop', 'stop'),
      ],
    },
  ])
}
