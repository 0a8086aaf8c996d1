/** Blackman and Vigna's xoshiro128** generator, started from a text key. */
export class RandomStream {
  private words = new Int32Array(4)

  constructor(key: string) {
    // Each word is its own hash of the key, so that two keys share a stream once in 2^128.
    for (let word = 0; word < 4; word++) this.words[word] = hash(key, word + 1)
  }

  /** A uniform number strictly between 0 and 1. */
  next(): number {
    const words = this.words
    const a = words[0]
    const b = words[1]
    const c = words[2] ^ a
    const d = words[3] ^ b
    words[0] = a ^ d
    words[1] = b ^ c
    words[2] = c ^ (b << 9)
    words[3] = rotate(d, 11)
    const bits = Math.imul(rotate(Math.imul(b, 5), 7), 9) >>> 0
    return (bits + 0.5) / 0x1_0000_0000
  }
}

function rotate(bits: number, by: number): number {
  return (bits << by) | (bits >>> (32 - by))
}

function hash(key: string, salt: number): number {
  let bits = scramble(Math.imul(salt, 0x9e3779b9))
  for (let at = 0; at < key.length; at++) bits = scramble(bits + key.charCodeAt(at) + salt)
  return bits
}

/** MurmurHash3's finalizer: every input bit changes about half of the output bits. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return bits ^ (bits >>> 16)
}
