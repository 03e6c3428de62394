import { hash as digest } from 'node:crypto'

/** 128 bits of SHA-256, in hex. Lengths are hashed too, so `('ab', 'c')` and `('a', 'bc')` differ. */
export function hash(...parts: Array<string | Uint8Array>): string {
  const framed = parts.flatMap((part) => [`${Buffer.byteLength(part)}:`, part])
  // One call on one string is several times as fast as a Hash object, for a short block of code.
  const whole = parts.every((part) => typeof part === 'string')
    ? framed.join('')
    : Buffer.concat(framed.map((part) => (typeof part === 'string' ? Buffer.from(part) : part)))
  return digest('sha256', whole).slice(0, 32)
}
