// What a file is, told from its first bytes: SQLite may write to a file merely by opening it.
import fs from 'node:fs'

/** "SCyc", in the header's field for the application. */
export const APPLICATION_ID = 0x53437963
export const SCHEMA_VERSION = 1
/** It stands in the schema's text, and so marks a store that has lost its header. */
export const MARK = 'SiteCycle result store'

const MAGIC = 'SQLite format 3\0'
const HEADER = { size: 100, userVersion: 60, applicationId: 68 }
const FIRST_PAGE = 4096
const DATABASE_ENDING = /\.(db|sqlite3?|store)$/i

type Recognised = 'none' | 'store' | 'damaged' | 'newer' | 'foreign'

export function recognise(file: string): Recognised {
  const found = fs.statSync(file, { throwIfNoEntry: false })
  if (!found) return 'none'
  if (!found.isFile()) return 'foreign'
  if (found.size === 0) return 'none'
  const page = firstPageOf(file)
  const isSqlite = page.length >= HEADER.size && page.toString('latin1', 0, MAGIC.length) === MAGIC
  if (isSqlite && page.readUInt32BE(HEADER.applicationId) === APPLICATION_ID) {
    const version = page.readUInt32BE(HEADER.userVersion)
    if (version === SCHEMA_VERSION) return 'store'
    return version > SCHEMA_VERSION ? 'newer' : 'damaged'
  }
  if (isSqlite) return page.includes(MARK) ? 'damaged' : 'foreign'
  // A project or a workbook that was named by mistake must stay where it is.
  const isMarked = page.includes(MARK) && page.includes(0)
  return isMarked || DATABASE_ENDING.test(file) ? 'damaged' : 'foreign'
}

function firstPageOf(file: string): Buffer {
  const page = Buffer.alloc(FIRST_PAGE)
  const handle = fs.openSync(file, 'r')
  try {
    return page.subarray(0, fs.readSync(handle, page, 0, FIRST_PAGE, 0))
  } finally {
    fs.closeSync(handle)
  }
}
