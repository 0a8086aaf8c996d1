// Writes that are on the disk by the time they return. They are synchronous, so that nothing can
// come between accepting an event and keeping it.
import fs from 'node:fs'
import path from 'node:path'
import writeFileAtomic from 'write-file-atomic'

const OWNER_ONLY = 0o600

export function appendDurably(file: string, text: string): void {
  // Without O_CREAT, as a file that has gone must not come back holding only its end.
  const descriptor = fs.openSync(file, fs.constants.O_WRONLY | fs.constants.O_APPEND)
  flushed(descriptor, () => fs.writeFileSync(descriptor, text))
}

/** A failure at any point leaves the old file whole. */
export function replaceDurably(file: string, text: string): void {
  // By the hook, for the reason that `writeWhole` gives.
  const tmpfileCreated = (beside: string): void => fs.writeFileSync(beside, text)
  writeFileAtomic.sync(file, '', { mode: OWNER_ONLY, tmpfileCreated })
  try {
    // The library leaves the rename unflushed, and what is appended next depends on it.
    flushed(fs.openSync(path.dirname(file), 'r'))
  } catch {
    // Windows and some network disks cannot flush a folder.
  }
}

function flushed(descriptor: number, write?: () => void): void {
  try {
    write?.()
    fs.fsyncSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}
