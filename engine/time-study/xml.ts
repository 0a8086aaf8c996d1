import { DecodeUTF8 } from 'fflate'
import { SaxesParser } from 'saxes'
import { InputError } from '../project/problem'
import { refuseDamaged } from './unpack'

export type Attributes = Readonly<Record<string, string | undefined>>

/** Names come without their prefix. */
interface XmlReader {
  open?(name: string, attributes: Attributes, parent: string | undefined): void
  close?(name: string, text: string, parent: string | undefined): void
}

const DEEPEST = 100
const MOST_ATTRIBUTES = 1000

export function readXml(pieces: readonly Uint8Array[] | undefined, reader: XmlReader): void {
  if (!pieces) return
  const parser = new SaxesParser({ position: false, xmlns: false } as const)
  const path: string[] = []
  let text = ''
  let attributeCount = 0
  parser.on('attribute', () => ++attributeCount > MOST_ATTRIBUTES && refuseDamaged())
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1)
    reader.open?.(name, tag.attributes, path.at(-1))
    if (path.push(name) > DEEPEST) refuseDamaged()
    text = ''
    attributeCount = 0
  })
  parser.on('text', (more) => (text += more))
  parser.on('cdata', (more) => (text += more))
  parser.on('closetag', () => {
    const name = path.pop() ?? ''
    reader.close?.(name, text, path.at(-1))
    text = ''
  })
  try {
    const decoder = new DecodeUTF8((chunk) => void parser.write(chunk))
    for (const piece of pieces) decoder.push(piece)
    parser.close()
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown
    refuseDamaged()
  }
}
