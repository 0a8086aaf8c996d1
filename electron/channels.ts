/** The only channels between the main process and the preload. */
export const CHANNEL = {
  startingFile: 'starting-file',
  openFile: 'open-file',
  saveFile: 'save-file',
  savePdf: 'save-pdf',
  setEdited: 'set-edited',
  closeWindow: 'close-window',
  command: 'command',
  enginePort: 'engine-port',
  engineLost: 'engine-lost',
} as const
