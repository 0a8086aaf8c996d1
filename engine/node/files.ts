import { open } from 'node:fs/promises'
import { refuseLargeFile } from '../project/decode'
import { error, InputError, messageOf } from '../project/problem'

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'you do not have permission',
  EPERM: 'you do not have permission',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EBUSY: 'another program is using it',
}

/** Why a file could not be read or written, in plain words. */
export function fileFault(thrown: unknown): string {
  return REASONS[(thrown as NodeJS.ErrnoException).code ?? ''] ?? messageOf(thrown)
}

/** Throws an `InputError` that says why, where the file cannot be had. */
export async function readProjectBytes(path: string): Promise<Uint8Array> {
  try {
    const file = await open(path)
    try {
      const chunks: Buffer[] = []
      let size = 0
      // Counted while reading, as a pipe or a device does not know its size.
      for await (const chunk of file.createReadStream({ autoClose: false })) {
        refuseLargeFile((size += (chunk as Buffer).length))
        chunks.push(chunk as Buffer)
      }
      return Buffer.concat(chunks)
    } finally {
      await file.close()
    }
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown
    throw new InputError([error(`"${path}" cannot be read: ${fileFault(thrown)}.`)])
  }
}
