import { createHash } from 'node:crypto'

/** 128 bits of SHA-256, in hex. Lengths are hashed too, so `('ab', 'c')` and `('a', 'bc')` differ. */
export function hash(...parts: Array<string | Uint8Array>): string {
  const digest = createHash('sha256')
  for (const part of parts) digest.update(`${Buffer.byteLength(part)}:`).update(part)
  return digest.digest('hex').slice(0, 32)
}
