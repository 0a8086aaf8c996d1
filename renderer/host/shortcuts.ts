import { COMMANDS, SHORTCUTS, type Command } from '../../engine/host/host'

/** The command that a key press stands for, where there is no menu bar to say. */
export function commandFor(event: KeyboardEvent): Command | undefined {
  if (event.altKey) return undefined
  const keys = [
    ...(event.ctrlKey || event.metaKey ? ['CmdOrCtrl'] : []),
    ...(event.shiftKey ? ['Shift'] : []),
    event.key.toUpperCase(),
  ]
  return COMMANDS.find((command) => SHORTCUTS[command] === keys.join('+'))
}

/** A command's name with its keys, for a tooltip. */
export function withShortcut(label: string, command: Command): string {
  const modifier = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl'
  const keys = SHORTCUTS[command]?.replace('CmdOrCtrl', modifier)
  return keys ? `${label} (${keys})` : label
}
