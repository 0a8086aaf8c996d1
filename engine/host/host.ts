import type { Paper } from '../report/paper'
import type { EngineRequest } from '../service/protocol'
import type { ModuleServices } from './bean-modules'
import type { Command, CommandStates } from './commands'
import type { ExportRequest } from './exports'
import type { QueueServices } from './queue'

/**
 * A file that the user chose, as it was when it was read or written. The studio knows it by a
 * handle, and never by its path.
 */
export interface FileRef {
  /** There is none where the host has no way back to the file, as in a browser. */
  readonly handle?: number
  readonly name: string
}

export interface OpenedFile extends FileRef {
  readonly bytes: Uint8Array
}

export interface RecentFile extends FileRef {
  readonly handle: number
  /** Only to be shown: no request takes a path. */
  readonly folder: string
}

/** As much of the DOM's `File` as a host needs. */
export interface PageFile {
  readonly name: string
  readonly size: number
  arrayBuffer(): Promise<ArrayBuffer>
}

/** A file no longer holds what the studio last read or wrote. */
export interface DiskChange {
  readonly status: 'changed'
  readonly isDeleted: boolean
  /** The file as it is now. Saving to this handle overwrites the change. */
  readonly file: FileRef
}

/** A project with unsaved changes, kept apart from the user's file. */
export interface RecoveryCopy {
  readonly id: string
  readonly title: string
  readonly text: string
  /** In milliseconds since 1970. */
  readonly keptAt: number
  readonly file?: FileRef
}

export interface FoundCopy {
  readonly id: string
  /** Only to be shown. */
  readonly place: string
  /** Missing where it is damaged. */
  readonly copy?: RecoveryCopy
}

/** How a request that may show a dialog came out. A failure's message is in the user's words. */
export type Answer<Value> =
  | { readonly status: 'done'; readonly value: Value }
  | { readonly status: 'cancelled' }
  | { readonly status: 'failed'; readonly message: string }

export interface SaveRequest {
  readonly text: string
  /** The file to write over. Without one, the user is asked where to save. */
  readonly handle?: number
  /** Offered in the dialog, without an extension. */
  readonly name: string
}

export interface PrintRequest {
  /** For the pages' footer, and offered as a PDF's name. */
  readonly title: string
  readonly paper: Paper
  /** Set where the page's own style sheet cannot number the pages, as before Chrome 131. */
  readonly needsFooter: boolean
}

/** An entry of the user's library: its text, or else why that could not be read. */
export interface LibraryFile {
  readonly name: string
  /** Only to be shown. */
  readonly place: string
  readonly text?: string
  readonly fault?: string
}

/** A failure's message is only the reason, such as "the disk is full". */
export interface LibraryServices {
  readLibrary(): Promise<Answer<LibraryFile[]>>
  /** Takes the place of any entry of that name. */
  saveToLibrary(entry: { readonly name: string; readonly text: string }): Promise<Answer<null>>
  removeFromLibrary(name: string): Promise<Answer<null>>
}

/** Files, printing and the window, as the desktop app and the browser each provide them. */
interface HostServices extends LibraryServices {
  /** The file that the studio was started with. There is none if this is `cancelled`. */
  startingFile(): Promise<Answer<OpenedFile>>
  openFile(): Promise<Answer<OpenedFile>>
  /** Reads a known file as it is now. */
  reopenFile(handle: number): Promise<Answer<OpenedFile>>
  openDropped(file: PageFile): Promise<Answer<OpenedFile>>
  /** Writes nothing over a file that has changed on disk. */
  saveFile(request: SaveRequest): Promise<Answer<FileRef> | DiskChange>
  diskChange(handle: number): Promise<DiskChange | undefined>
  /** Saves the page as it would print. The value is the file's name. */
  savePdf(request: PrintRequest): Promise<Answer<string>>
  /** Prints the page with numbers of the host's own. A browser leaves that to its print dialog. */
  printNumbered?(request: PrintRequest): Promise<Answer<null>>
  /** The value is the file's name. */
  saveExport(request: ExportRequest): Promise<Answer<string>>
  /** Says which file the open project belongs to. That makes it the most recent one. */
  setFile(handle: number | undefined): void
  /** The listener is given the list soon, and again whenever it changes. */
  onRecentFiles(listener: (files: readonly RecentFile[]) => void): void
  /** The user has picked a file outside the page, such as in a native menu. */
  onFilePicked(listener: (handle: number) => void): void
  /** The user has come back to the window. */
  onFocus(listener: () => void): void
  /** A failure's message is only the reason, such as "the disk is full". */
  keepCopy(copy: RecoveryCopy): Promise<Answer<null>>
  removeCopy(id: string): Promise<void>
  /** The copies that no running studio owns. They are this one's until removed or released. */
  claimCopies(): Promise<FoundCopy[]>
  releaseCopy(id: string): Promise<void>
  /** While there are unsaved changes, closing the window asks first. */
  setEdited(edited: boolean): void
  setCommandStates(states: CommandStates): void
  closeWindow(): void
  /** Only the desktop app loads code. */
  readonly beanModules?: ModuleServices
  /** Only the desktop app reaches other computers. */
  readonly queue?: QueueServices
  onCommand(listener: (command: Command) => void): void
}

export interface EngineListener {
  onMessage(message: unknown): void
  /** The engine has died. The connection is of no more use. */
  onLost(): void
}

export interface EngineConnection {
  send(request: EngineRequest): void
}

export interface Host extends HostServices {
  connectEngine(listener: EngineListener): EngineConnection
}

/** What the desktop app's preload puts on the window. The engine's port follows as a window message. */
export interface DesktopBridge extends HostServices {
  requestEnginePort(): void
  onEngineLost(listener: () => void): void
}

export const ENGINE_PORT_MESSAGE = 'sitecycle-engine-port'

/** A name that every system accepts for a file. */
export function safeFileName(name: string): string {
  const safe = name.replace(/[<>:"/\\|?*\p{Cc}]/gu, '_').slice(0, 100)
  return safe.replace(/^[. ]+|[. ]+$/g, '') || 'Untitled'
}
