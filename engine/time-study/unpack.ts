import { Unzip, UnzipInflate } from 'fflate'
import { LIMITS } from '../../bean-library/limits'
import { InputError, refuse } from '../project/problem'
import { refusePast } from './rows'

/** A piece grows at most about a thousandfold, so the limit is never passed by much. */
const PIECE = 4096
/** What unpacking a part takes, however small it is. */
const PART_OVERHEAD = 16_384

export function refuseDamaged(): never {
  refuse('The workbook is damaged or incomplete. Open it in a spreadsheet, and save it again.')
}

/** The wanted parts of a zip file, in pieces. The sizes that it states are not believed. */
export function unpack(
  bytes: Uint8Array,
  isWanted: (name: string) => boolean,
): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>()
  let size = 0
  let unfinished = 0
  const count = (more: number): void => {
    size += more
    if (size <= LIMITS.unpackedMegabytes * 1024 * 1024) return
    refusePast(LIMITS.unpackedMegabytes, 'MB when the workbook is unpacked')
  }
  const zip = new Unzip((file) => {
    count(PART_OVERHEAD)
    const name = file.name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase()
    const pieces: Uint8Array[] = []
    parts.set(name, pieces)
    if (!isWanted(name)) return
    unfinished++
    file.ondata = (failure, piece, isLast) => {
      if (failure) throw failure
      count(piece.length)
      pieces.push(piece)
      if (isLast) unfinished--
    }
    file.start()
  })
  zip.register(UnzipInflate)
  try {
    for (let at = 0; at < bytes.length; at += PIECE) {
      zip.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length)
    }
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown
    refuseDamaged()
  }
  if (unfinished > 0) refuseDamaged()
  return parts
}
